#include "stream.h"

namespace lmc::rt {

/// Only the stream's own thread makes the last mip levels. It takes this long for them where it was given no time.
constexpr double leastSecondsForTail = 0.00025;

bool Stream::open(const PageSource& source, const Output& output, bool mipmaps, int workers, const PageSource* states) {
    m_day = &source;
    m_states.reset(states ? create<RegriddedPages>(*states, source.pages) : nullptr);
    return (m_states || !states) && m_chain.open(source, output, mipmaps) && m_schedule.open(source) &&
           m_queue.open(m_states && m_states->scratchBytes > source.scratchBytes ? *m_states : source, m_chain,
                        workers) &&
           m_priorities.resize(size_t(source.pages.count()));
}

void Stream::update(double hours, double seconds, size_t bytes) {
    m_schedule.advance(hours, std::isinf(seconds) && bytes == SIZE_MAX);
    startFrame(seconds, bytes);
}

void Stream::fade(const Blend& bakes, double seconds, size_t bytes) {
    m_schedule.fade(bakes);
    startFrame(seconds, bytes);
}

void Stream::startFrame(double seconds, size_t bytes) {
    m_start = secondsNow();
    m_seconds = seconds;
    m_bytesLeft = bytes;
    m_hasDecoded = m_hasGiven = false;
    m_fault = {};
    if (m_schedule.filling() == Schedule::none) {
        dropFill();
        startFill();
    } else if (!std::exchange(m_restIsSorted, true)) {
        m_queue.sort(m_priorities);
    }
}

void Stream::dropFill() {
    m_queue.cancel();
    m_job = nullptr;
    m_uploadWaits = false;
    m_pagesLeft = 0;
}

void Stream::startFill() {
    m_schedule.startFill(m_urgentPages > 0);
    if (m_schedule.filling() == Schedule::none)
        return;
    m_pagesLeft = pageCount();
    m_tailTile = 0;
    m_restIsSorted = true;
    const int bake = m_schedule.fillBake(), state = bake - m_day->day.frames;
    const PageSource& source = state < 0 ? *m_day : *m_states;
    m_queue.start(source, source.day.hours[state < 0 ? bake : state],
                  std::exchange(m_allAreSorted, true) ? nullptr : &m_priorities);
}

bool Stream::hasTimeFor(double seconds) const {
    return secondsNow() - m_start + seconds <= m_seconds;
}

bool Stream::takePage() {
    while (!(m_job = m_queue.take())) {
        if (m_seconds == 0 || ((m_hasDecoded || m_hasGiven) && !hasTimeFor(m_queue.expectedSeconds())))
            return false;
        m_hasDecoded = true;
        if (m_queue.step())
            continue;
        if (std::isfinite(m_seconds))
            return false;
        m_queue.waitForWorkers();
    }
    m_level = 0;
    m_chain.gather(m_job->page, m_job->pieces.data());
    if (!m_fault)
        m_fault = m_job->fault;
    return true;
}

bool Stream::prepareUpload() {
    while (m_schedule.filling() != Schedule::none) {
        if (m_job && m_level < m_chain.pageLevels()) {
            m_upload = m_chain.piece(m_job->page, m_level++, m_job->pieces.data());
            if (m_upload.bytes > 0)
                return true;
        } else if (m_job) {
            m_queue.release(*std::exchange(m_job, nullptr));
            --m_pagesLeft;
        } else if (m_pagesLeft > 0) {
            if ((m_hasGiven && m_seconds > 0 && !hasTimeFor(0)) || !takePage())
                return false;
        } else if (m_tailTile < m_chain.tailTiles()) {
            if (m_hasGiven && !hasTimeFor(m_seconds > 0 ? 0 : -leastSecondsForTail))
                return false;
            m_upload = m_chain.makeTailTile(m_tailTile++);
            return true;
        } else {
            m_schedule.finishFill();
            startFill();
        }
    }
    return false;
}

const lmc_upload* Stream::next() {
    if (!m_uploadWaits && !prepareUpload())
        return nullptr;
    m_uploadWaits = m_hasGiven && m_upload.bytes > m_bytesLeft;
    if (m_uploadWaits)
        return nullptr;
    m_hasGiven = true;
    m_bytesLeft -= m_bytesLeft == SIZE_MAX ? 0 : std::min(m_bytesLeft, m_upload.bytes);
    m_upload.texture = m_schedule.filling();
    return &m_upload;
}

lmc_view Stream::view() const {
    lmc_view view = m_schedule.view();
    // The tail counts as a page.
    view.pages_left = m_schedule.filling() == Schedule::none ? 0 : std::max(1, m_pagesLeft);
    return view;
}

void Stream::setPriority(int page, float priority) {
    const float before = std::exchange(m_priorities[size_t(page)], priority);
    m_urgentPages += (priority > 0) - (before > 0);
    if (before != priority)
        m_restIsSorted = m_allAreSorted = false;
}

void Stream::reset() {
    m_schedule.reset();
    dropFill();
}

} // namespace lmc::rt
