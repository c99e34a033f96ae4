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
        !m_order.resize(m_begun) || !m_seconds.resize(m_begun))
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
    for (Job& job : m_jobs)
        if (job.state != Job::State::Decoding)
            job.state = Job::State::Free;
}

void PageQueue::start(double hours, const Array<float>* priorities) {
    cancel();
    const Lock lock(m_monitor);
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
    if (m_begun == m_order.size())
        return 0;
    const int page = m_order[m_begun];
    const float known = m_seconds[size_t(page)];
    return known > 0 ? known : m_totalSeconds * double(m_source->effort(page) + 1) / (m_totalEffort + 1);
}

void PageQueue::waitForWorkers() {
    const Lock lock(m_monitor);
    const auto any = [&](Job::State state) {
        return std::any_of(m_jobs.begin(), m_jobs.end(), [&](const Job& job) { return job.state == state; });
    };
    while (any(Job::State::Decoding) && !any(Job::State::Ready))
        m_monitor.wait();
}

Fault PageQueue::decode(Job& job, double hours, uint8_t* scratch) const {
    Scratch room(scratch);
    const Surface texels = m_chain->output().roomForPage(*m_source, job.page, room.take(m_source->largestPageBytes()));
    const Fault fault = m_source->decode(job.page, hours, texels, room.take(m_source->scratchBytes));
    if (fault)
        clearSurface(texels);
    m_chain->makePieces(job.page, texels, room.take(m_chain->scratchBytes()), job.pieces.data());
    return fault;
}

bool PageQueue::workLocked() {
    Job* job =
        std::find_if(m_jobs.begin(), m_jobs.end(), [](const Job& each) { return each.state == Job::State::Free; });
    Bench* bench = std::find_if(m_benches.begin(), m_benches.end(), [](const Bench& each) { return !each.busy; });
    if (m_begun == m_order.size() || job == m_jobs.end() || bench == m_benches.end())
        return false;
    job->state = Job::State::Decoding;
    job->place = m_begun++;
    job->page = m_order[job->place];
    bench->busy = true;
    const uint64_t fill = m_fill;
    const double hours = m_hours;

    m_monitor.unlock();
    const double start = secondsNow();
    job->fault = decode(*job, hours, bench->scratch.data());
    const auto seconds = float(secondsNow() - start);
    m_monitor.lock();

    m_seconds[size_t(job->page)] = seconds;
    m_totalSeconds += seconds;
    m_totalEffort += double(m_source->effort(job->page));
    job->state = fill == m_fill ? Job::State::Ready : Job::State::Free;
    bench->busy = false;
    m_monitor.wakeAll();
    return true;
}

bool PageQueue::work() {
    const Lock lock(m_monitor);
    return workLocked();
}

void PageQueue::serve() {
    const Lock lock(m_monitor);
    while (!m_stopped)
        if (!workLocked())
            m_monitor.wait();
}

void PageQueue::stop() {
    const Lock lock(m_monitor);
    m_stopped = true;
    m_monitor.wakeAll();
}

} // namespace lmc::rt
