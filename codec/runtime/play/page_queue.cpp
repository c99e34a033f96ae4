#include "page_queue.h"

#include "../texture/texels.h"

namespace lmc::rt {

/// Room for about what one worker decodes in a frame of 30 ms, so that it seldom waits for the uploads.
constexpr size_t texelsKeptForAWorker = 1 << 18;

bool PageQueue::open(const PageSource& source, const MipChain& chain, int workers) {
    m_source = &source;
    m_chain = &chain;
    m_begun = size_t(source.pages.count());
    const size_t jobs = 1 + size_t(workers) * (1 + texelsKeptForAWorker / areaOf(source.pages.box(0)));
    if (!m_jobs.resize(std::min(jobs, m_begun)) || !m_benches.resize(std::min(1 + size_t(workers), m_begun)) ||
        !m_order.resize(m_begun))
        return false;
    for (size_t page = 0; page < m_order.size(); ++page)
        m_order[page] = int(page);
    return std::all_of(m_jobs.begin(), m_jobs.end(), [&](Job& job) { return job.pieces.resize(chain.pageBytes()); }) &&
           std::all_of(m_benches.begin(), m_benches.end(), [&](Bench& bench) {
               return bench.scratch.resize(uint64_t(pageScratchBytes(source)) + Scratch::room(chain.scratchBytes()));
           });
}

void PageQueue::cancel() {
    const Lock lock(m_monitor);
    ++m_fill;
    m_begun = m_order.size();
    for (Job& job : m_jobs) {
        if (job.state == Job::State::Paused)
            job.bench->busy = false;
        if (job.state != Job::State::Decoding)
            job.state = Job::State::Free;
    }
}

void PageQueue::start(const PageSource& source, double hours, const Array<float>* priorities) {
    cancel();
    const Lock lock(m_monitor);
    m_source = &source;
    m_hours = hours;
    m_begun = 0;
    if (priorities)
        sortLocked(*priorities);
    m_monitor.wakeAll();
}

void PageQueue::sort(const Array<float>& priorities) {
    const Lock lock(m_monitor);
    sortLocked(priorities);
}

void PageQueue::sortLocked(const Array<float>& priorities) {
    std::sort(m_order.begin() + m_begun, m_order.end(), [&](int a, int b) {
        return priorities[size_t(a)] != priorities[size_t(b)] ? priorities[size_t(a)] > priorities[size_t(b)] : a < b;
    });
}

PageQueue::Job* PageQueue::take() {
    const Lock lock(m_monitor);
    Job* first = nullptr;
    for (Job& job : m_jobs)
        if (job.state == Job::State::Ready && (!first || job.place < first->place))
            first = &job;
    if (first)
        first->state = Job::State::Taken;
    return first;
}

void PageQueue::release(Job& job) {
    const Lock lock(m_monitor);
    job.state = Job::State::Free;
    m_monitor.wakeAll();
}

double PageQueue::expectedSeconds() {
    const Lock lock(m_monitor);
    if (const Job* job = firstThatIs(Job::State::Paused))
        return (job->step == job->parts ? m_converting : m_decoding)
            .secondsFor(effortOf(job->page, job->step, job->parts));
    return m_begun == m_order.size() ? 0 : m_decoding.secondsFor(effortOf(m_order[m_begun], 0, 1));
}

double PageQueue::effortOf(int page, int step, int parts) const {
    return double(1 + (step == parts ? areaOf(m_source->pages.box(page)) : m_source->effort(page, step)));
}

void PageQueue::waitForWorkers() {
    const Lock lock(m_monitor);
    while (firstThatIs(Job::State::Decoding) && !firstThatIs(Job::State::Ready))
        m_monitor.wait();
}

PageQueue::Job* PageQueue::firstThatIs(Job::State state) {
    Job* job = std::find_if(m_jobs.begin(), m_jobs.end(), [&](const Job& each) { return each.state == state; });
    return job == m_jobs.end() ? nullptr : job;
}

PageQueue::Job* PageQueue::nextJob() {
    if (Job* paused = firstThatIs(Job::State::Paused))
        return paused;
    Job* job = firstThatIs(Job::State::Free);
    Bench* bench = std::find_if(m_benches.begin(), m_benches.end(), [](const Bench& each) { return !each.busy; });
    if (m_begun == m_order.size() || !job || bench == m_benches.end())
        return nullptr;
    bench->busy = true;
    job->bench = bench;
    job->place = m_begun++;
    job->page = m_order[job->place];
    job->fault = {};
    job->step = 0;
    job->parts = m_source->partCount(job->page);
    return job;
}

void PageQueue::runStep(Job& job, const PageSource& source, double hours) const {
    Scratch room(job.bench->scratch.data());
    const Surface texels = m_chain->output().roomForPage(source, job.page, room.take(source.largestPageBytes()));
    uint8_t* scratch = room.take(source.scratchBytes);
    if (job.step == job.parts) {
        if (job.fault)
            clearSurface(texels);
        m_chain->makePieces(job.page, texels, room.take(m_chain->scratchBytes()), job.pieces.data());
    } else if (!job.fault) {
        job.fault = source.decodePart(job.page, job.step, hours, texels, scratch);
    }
    ++job.step;
}

bool PageQueue::workLocked(bool wholePage) {
    Job* job = nextJob();
    if (!job)
        return false;
    job->state = Job::State::Decoding;
    const uint64_t fill = m_fill;
    const PageSource& source = *m_source;
    const double hours = m_hours;

    m_monitor.unlock();
    const double start = secondsNow();
    do
        runStep(*job, source, hours);
    while (wholePage && job->step <= job->parts);
    const double seconds = secondsNow() - start;
    m_monitor.lock();

    const bool done = job->step > job->parts;
    if (!wholePage)
        (done ? m_converting : m_decoding).add(seconds, effortOf(job->page, job->step - 1, job->parts));
    job->state = fill != m_fill ? Job::State::Free : done ? Job::State::Ready : Job::State::Paused;
    job->bench->busy = job->state == Job::State::Paused;
    m_monitor.wakeAll();
    return true;
}

bool PageQueue::work() {
    const Lock lock(m_monitor);
    return workLocked(true);
}

bool PageQueue::step() {
    const Lock lock(m_monitor);
    return workLocked(false);
}

void PageQueue::serve() {
    const Lock lock(m_monitor);
    while (!m_stopped)
        if (!workLocked(true))
            m_monitor.wait();
}

void PageQueue::stop() {
    const Lock lock(m_monitor);
    m_stopped = true;
    m_monitor.wakeAll();
}

} // namespace lmc::rt
