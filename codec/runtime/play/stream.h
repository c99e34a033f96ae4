// lmc.h describes what a game sees of this.
#pragma once

#include "../lightmap/regridded_pages.h"
#include "frame_budget.h"
#include "schedule.h"

namespace lmc::rt {

class Stream {
public:
    /// `source`, and the same layer of the states, must outlive it. `flags` are those of lmc.h. False if memory runs
    /// out; nothing else allocates.
    bool open(const PageSource& source, Format format, uint32_t flags, int workers, const PageSource* states = nullptr);

    void update(double hours, double seconds, size_t bytes);
    /// Between two bakes: the frames of the day, and then the states.
    void fade(const Blend& bakes, double seconds, size_t bytes);
    const lmc_upload* next();
    lmc_view view() const;
    /// The first that an upload has met since the last update.
    const Fault& fault() const { return m_fault; }

    void setPriority(int page, float priority);
    void reset();
    uint32_t trim() { return m_schedule.trim(); }

    int pageCount() const { return int(m_priorities.size()); }
    int bakeCount() const { return m_day->day.frames + (m_states ? m_states->day.frames : 0); }
    int levels() const { return m_chain.layout().levels; }
    PageQueue& queue() { return m_queue; }

private:
    /// Once the schedule knows what this frame of the game wants.
    void startFrame(double seconds, size_t bytes);
    void startFill();
    void dropFill();
    /// The pages that nobody has begun.
    void sortPages();
    /// Each returns false if the budget or the work has run out. The first makes m_upload.
    bool prepareUpload();
    bool takeJob();

    const PageSource* m_day = nullptr;
    Owned<RegriddedPages> m_states;
    MipChain m_chain;
    Schedule m_schedule;
    PageQueue m_queue;
    Array<uint8_t> m_tail, m_tailLevels;

    Array<float> m_priorities;
    Array<int> m_order;
    int m_urgentPages = 0;
    /// Whether the pages that are left, and whether all pages, are in the order of their priorities.
    bool m_restIsSorted = true, m_allAreSorted = true;

    /// The page whose pieces are being given.
    PageQueue::Job* m_job = nullptr;
    int m_level = 0, m_pagesLeft = 0;
    bool m_awaitsTail = false;
    Strips m_tailStrips;
    lmc_upload m_upload{};
    /// Whether m_upload is made, but did not fit in the last frame's budget.
    bool m_uploadWaits = false;

    FrameBudget m_budget;
    Fault m_fault;
};

} // namespace lmc::rt
