// lmc.h describes what a game sees of this.
#pragma once

#include "../lightmap/regridded_pages.h"
#include "page_queue.h"
#include "schedule.h"

namespace lmc::rt {

class Stream {
public:
    /// `source`, and the same layer of the states, must outlive it. False if memory runs out; nothing else allocates.
    bool open(const PageSource& source, const Output& output, bool mipmaps, int workers,
              const PageSource* states = nullptr);

    void update(double hours, double seconds, size_t bytes);
    /// Between two bakes: the frames of the day, and then the states.
    void fade(const Blend& bakes, double seconds, size_t bytes);
    const lmc_upload* next();
    lmc_view view() const;
    /// The first that an upload has met since the last update.
    const Fault& fault() const { return m_fault; }

    void setPriority(int page, float priority);
    void reset();

    int pageCount() const { return int(m_priorities.size()); }
    int bakeCount() const { return m_day->day.frames + (m_states ? m_states->day.frames : 0); }
    int levels() const { return m_chain.levels(); }
    PageQueue& queue() { return m_queue; }

private:
    /// Once the schedule knows what this frame of the game wants.
    void startFrame(double seconds, size_t bytes);
    void startFill();
    void dropFill();
    bool hasTimeFor(double seconds) const;
    /// Each makes m_upload, or returns false if the budget or the work has run out.
    bool prepareUpload();
    bool takePage();

    const PageSource* m_day = nullptr;
    Owned<RegriddedPages> m_states;
    MipChain m_chain;
    Schedule m_schedule;
    PageQueue m_queue;

    Array<float> m_priorities;
    int m_urgentPages = 0;
    /// Whether the pages that are left, and whether all pages, are in the order of their priorities.
    bool m_restIsSorted = true, m_allAreSorted = true;

    /// The page whose pieces are being given.
    PageQueue::Job* m_job = nullptr;
    int m_level = 0, m_pagesLeft = 0, m_tailTile = 0;
    lmc_upload m_upload{};
    /// Whether m_upload is made, but did not fit in the last frame's budget.
    bool m_uploadWaits = false;

    double m_start = 0, m_seconds = 0;
    size_t m_bytesLeft = 0;
    bool m_hasDecoded = false, m_hasGiven = false;
    Fault m_fault;
};

} // namespace lmc::rt
