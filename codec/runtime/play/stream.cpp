#include "stream.h"

#include <numeric>

namespace lmc::rt {

/// Room for about what one worker decodes in a frame of 30 ms, so that it seldom waits for the uploads.
constexpr size_t texelsKeptForAWorker = 1 << 18;

bool Stream::open(const PageSource& source, Format format, uint32_t flags, int workers, const PageSource* states) {
    m_day = &source;
    m_states.reset(states ? create<RegriddedPages>(*states, source.pages) : nullptr);
    m_chain = MipChain(source, TextureLayout::of(source.shape, format, flags));
    const TextureLayout& layout = m_chain.layout();
    const auto pages = size_t(source.pages.count()), helpers = std::min(size_t(workers), pages - 1);
    const size_t waitingPages = std::min(helpers * texelsKeptForAWorker / m_chain.areaOfPage(0), pages - 1 - helpers);
    if ((states && !m_states) || !m_schedule.open(source) || !m_priorities.resize(pages) || !m_order.resize(pages))
        return false;
    std::iota(m_order.begin(), m_order.end(), 0);
    return m_queue.open(int(helpers), waitingPages, m_chain.piecesBytes()) &&
           m_queue.reserve(1, m_chain.scratchBytes() +
                                  std::max(source.scratchBytes, m_states ? m_states->scratchBytes : 0)) &&
           m_tail.resize(m_chain.tailBytes()) &&
           m_tailLevels.resize(layout.bytes() - layout.offsetOf(m_chain.pageLevels()));
}

void Stream::update(double hours, double seconds, size_t bytes) {
    m_schedule.advance(hours, FrameBudget::isEndless(seconds, bytes));
    startFrame(seconds, bytes);
}

void Stream::fade(const Blend& bakes, double seconds, size_t bytes) {
    m_schedule.fade(bakes);
    startFrame(seconds, bytes);
}

void Stream::startFrame(double seconds, size_t bytes) {
    m_budget = FrameBudget(seconds, bytes);
    m_fault = {};
    if (m_schedule.filling() == Schedule::none) {
        dropFill();
        startFill();
    } else if (!std::exchange(m_restIsSorted, true)) {
        sortPages();
    }
}

void Stream::sortPages() {
    m_queue.reorder([&](size_t begun) {
        std::sort(m_order.begin() + begun, m_order.end(), [&](int a, int b) {
            const float first = m_priorities[size_t(a)], second = m_priorities[size_t(b)];
            return first != second ? first > second : a < b;
        });
    });
}

void Stream::dropFill() {
    m_queue.clear();
    m_job = nullptr;
    m_uploadWaits = m_awaitsTail = false;
    m_pagesLeft = 0;
    m_tailStrips = {};
}

void Stream::startFill() {
    m_schedule.startFill(m_urgentPages > 0);
    if (m_schedule.filling() == Schedule::none)
        return;
    m_queue.clear();
    m_pagesLeft = pageCount();
    m_awaitsTail = m_chain.tailSteps() > 0;
    m_restIsSorted = true;
    if (!std::exchange(m_allAreSorted, true))
        sortPages();
    const int bake = m_schedule.fillBake(), state = bake - m_day->day.frames;
    const PageSource& source = state < 0 ? *m_day : *m_states;
    m_queue.push({&source, source.day.hours[state < 0 ? bake : state], &m_chain, nullptr, m_tail.data(),
                  m_tailLevels.data(), m_order.data()});
}

bool Stream::takeJob() {
    while (!(m_job = m_queue.take()))
        if (!m_budget.decode(m_queue))
            return false;
    if (m_job->page == PageQueue::theTail) {
        m_queue.release(*std::exchange(m_job, nullptr));
        m_awaitsTail = false;
        m_tailStrips = Strips(m_chain.layout(), m_tailLevels.data(), m_chain.pageLevels());
        return true;
    }
    m_level = 0;
    m_chain.gather(m_job->page, m_job->pieces.data(), m_tail.data());
    if (!m_fault)
        m_fault = m_job->fault;
    return true;
}

bool Stream::prepareUpload() {
    while (m_schedule.filling() != Schedule::none) {
        if (m_job && m_level < m_chain.pageLevels()) {
            m_upload = m_chain.piece(m_job->page, m_level++, m_job->pieces.data());
            return true;
        }
        if (m_job) {
            m_queue.release(*std::exchange(m_job, nullptr));
            if (--m_pagesLeft == 0 && m_awaitsTail)
                m_queue.startTail();
        } else if (m_pagesLeft > 0 || m_awaitsTail) {
            if (!m_budget.hasTimeToUpload() || !takeJob())
                return false;
        } else if (!m_tailStrips.isDone()) {
            if (!m_budget.hasTimeToUpload())
                return false;
            m_upload = m_tailStrips.take(m_budget.bytesLeft());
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
    m_uploadWaits = !m_budget.spend(m_upload);
    m_upload.texture = m_schedule.filling();
    return m_uploadWaits ? nullptr : &m_upload;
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
