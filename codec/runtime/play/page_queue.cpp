#include "page_queue.h"

#include "../texture/texels.h"

namespace lmc::rt {
namespace {

using Job = PageQueue::Job;

int pageAt(const PageQueue::Fill& fill, int place) {
    return fill.order ? fill.order[place] : place;
}

double effortOf(const Job& job) {
    const MipChain& chain = *job.fill.chain;
    return double(1 + (job.page == PageQueue::theTail ? chain.areaOfTailStep(job.step)
                       : job.step + 1 == job.steps    ? chain.areaOfPage(job.page)
                                                      : job.fill.source->effort(job.page, job.step)));
}

void runStep(Job& job) {
    const PageQueue::Fill& fill = job.fill;
    uint8_t* scratch = job.bench->scratch.data();
    if (job.page == PageQueue::theTail)
        return fill.chain->makeTail(job.step++, fill.tail, fill.tailLevels, scratch);
    const PageRoom room = fill.chain->roomFor(job.page, scratch);
    if (job.step + 1 == job.steps) {
        if (job.fault) {
            clearSurface(room.texels);
            room.weights.clear(room.texels.width, room.texels.height);
        }
        fill.chain->finishPage(job.page, scratch,
                               {fill.texture, fill.tail, fill.texture ? nullptr : job.pieces.data()});
    } else if (!job.fault) {
        job.fault = fill.source->decodePart(job.page, job.step, fill.hours, room);
    }
    ++job.step;
}

} // namespace

bool PageQueue::open(int workers, size_t waitingPages, size_t piecesBytes) {
    return m_benches.resize(1 + size_t(workers)) && m_jobs.resize(m_benches.size() + waitingPages) &&
           std::all_of(m_jobs.begin(), m_jobs.end(), [&](Job& job) { return job.pieces.resize(piecesBytes); });
}

bool PageQueue::reserve(size_t fills, size_t scratchBytes) {
    const Lock lock(m_monitor);
    if (!m_fills.reserve(fills))
        return false;
    if (scratchBytes <= m_benches.back().scratch.size())
        return true;
    m_isHeld = true;
    while (firstThatIs(Job::State::Decoding))
        m_monitor.wait();
    m_isHeld = false;
    m_monitor.wakeAll();
    // A paused page loses what it has decoded. A tail keeps nothing in the scratch.
    for (Job& job : m_jobs)
        job.step = job.page == theTail ? job.step : 0;
    return std::all_of(m_benches.begin(), m_benches.end(), [&](Bench& bench) {
        return scratchBytes <= bench.scratch.size() || bench.scratch.allocate(scratchBytes);
    });
}

void PageQueue::push(const Fill& fill) {
    const Lock lock(m_monitor);
    static_cast<void>(m_fills.push({fill}));
    m_monitor.wakeAll();
}

void PageQueue::dropJob(Job& job) {
    job.isDropped = true;
    if (job.state == Job::State::Paused)
        job.bench->busy = false;
    if (job.state != Job::State::Decoding)
        job.state = Job::State::Free;
}

void PageQueue::clear() {
    const Lock lock(m_monitor);
    m_fills.clear();
    m_firstOpen = 0;
    for (Job& job : m_jobs)
        dropJob(job);
}

void PageQueue::drop(size_t number) {
    const Lock lock(m_monitor);
    m_fills[number].isDone = true;
    for (Job& job : m_jobs)
        if (job.number == number)
            dropJob(job);
    m_monitor.wakeAll();
    while (std::any_of(m_jobs.begin(), m_jobs.end(),
                       [](const Job& job) { return job.isDropped && job.state == Job::State::Decoding; }))
        m_monitor.wait();
}

void PageQueue::startTail() {
    const Lock lock(m_monitor);
    m_fills[0].tailIsDue = true;
    m_monitor.wakeAll();
}

bool PageQueue::isDone() {
    const Lock lock(m_monitor);
    nextFill();
    return m_firstOpen == m_fills.size();
}

Fault PageQueue::faultOf(size_t number) {
    const Lock lock(m_monitor);
    return m_fills[number].fault;
}

bool PageQueue::isMakingTail() {
    return std::any_of(m_jobs.begin(), m_jobs.end(),
                       [](const Job& job) { return job.state == Job::State::Decoding && job.page == theTail; });
}

Job* PageQueue::take() {
    const Lock lock(m_monitor);
    // A worker may still be on the tail of a dropped fill, in the memory that the next page is gathered into.
    if (isMakingTail())
        return nullptr;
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
        return paceOf(*job).secondsFor(effortOf(*job));
    const Progress* next = nextFill();
    if (!next)
        return 0;
    return next->tailIsDue
               ? m_converting.secondsFor(double(next->fill.chain->areaOfTailStep(0)))
               : m_decoding.secondsFor(double(next->fill.source->effort(pageAt(next->fill, next->begun), 0)));
}

void PageQueue::waitForWorkers() {
    const Lock lock(m_monitor);
    if (firstThatIs(Job::State::Decoding) && (isMakingTail() || !firstThatIs(Job::State::Ready)))
        m_monitor.wait();
}

Job* PageQueue::firstThatIs(Job::State state) {
    Job* job = std::find_if(m_jobs.begin(), m_jobs.end(), [&](const Job& each) { return each.state == state; });
    return job == m_jobs.end() ? nullptr : job;
}

PageQueue::Progress* PageQueue::nextFill() {
    while (m_firstOpen < m_fills.size() && m_fills[m_firstOpen].isDone)
        ++m_firstOpen;
    Progress* next = std::find_if(m_fills.begin() + m_firstOpen, m_fills.end(), [](const Progress& each) {
        return !each.isDone && (each.tailIsDue || each.begun < each.fill.chain->pageCount());
    });
    return next == m_fills.end() ? nullptr : next;
}

Job* PageQueue::nextJob() {
    if (m_isHeld)
        return nullptr;
    if (Job* paused = firstThatIs(Job::State::Paused))
        return paused;
    Progress* next = nextFill();
    Job* job = firstThatIs(Job::State::Free);
    Bench* bench = std::find_if(m_benches.begin(), m_benches.end(), [](const Bench& each) { return !each.busy; });
    if (!next || !job || bench == m_benches.end())
        return nullptr;
    bench->busy = true;
    job->bench = bench;
    job->fill = next->fill;
    job->number = size_t(next - m_fills.begin());
    job->place = next->begun;
    job->page = std::exchange(next->tailIsDue, false) ? theTail : pageAt(next->fill, next->begun++);
    job->isDropped = false;
    job->fault = {};
    job->step = 0;
    job->steps = job->page == theTail ? job->fill.chain->tailSteps() : job->fill.source->partCount(job->page) + 1;
    return job;
}

void PageQueue::finish(Job& job) {
    job.state = job.isDropped || job.fill.texture ? Job::State::Free : Job::State::Ready;
    if (job.isDropped || !job.fill.texture)
        return;
    Progress& progress = m_fills[job.number];
    if (!progress.fault)
        progress.fault = job.fault;
    if (job.page != theTail && ++progress.finished < job.fill.chain->pageCount())
        return;
    progress.tailIsDue = job.page != theTail && job.fill.chain->tailSteps() > 0;
    progress.isDone = !progress.tailIsDue;
}

bool PageQueue::workLocked(bool wholePage) {
    Job* job = nextJob();
    if (!job)
        return false;
    job->state = Job::State::Decoding;
    Pace& pace = paceOf(*job);

    m_monitor.unlock();
    const double effort = wholePage ? 0 : effortOf(*job), start = secondsNow();
    do
        runStep(*job);
    while (wholePage && job->step < job->steps);
    const double seconds = secondsNow() - start;
    m_monitor.lock();

    if (!wholePage)
        pace.add(seconds, effort);
    if (job->isDropped || job->step == job->steps)
        finish(*job);
    else
        job->state = Job::State::Paused;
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
