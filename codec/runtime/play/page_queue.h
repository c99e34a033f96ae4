#pragma once

#include "../base/system.h"
#include "mip_chain.h"

namespace lmc::rt {

/// The pages of one fill, on their way from whichever thread decodes them to the one that uploads them.
class PageQueue {
public:
    struct Bench {
        bool busy = false;
        Array<uint8_t> scratch;
    };
    struct Job {
        enum class State : uint8_t { Free, Decoding, Paused, Ready, Taken } state = State::Free;
        int page = 0;
        /// In the order of the fill.
        size_t place = 0;
        Fault fault;
        Array<uint8_t> pieces;
        /// Until it is ready. Its steps are the page's parts, and then the making of its pieces.
        Bench* bench = nullptr;
        int step = 0, parts = 0;
    };

    /// It makes room for `source`, and for any other with the same pages and no more scratch. All must outlive it, as
    /// must `chain`. False if memory runs out.
    bool open(const PageSource& source, const MipChain& chain, int workers);

    // These belong to the stream's thread.
    /// Drops the last fill's pages, and starts on all pages at that time: by these priorities, or if there are none in
    /// the last fill's order.
    void start(const PageSource& source, double hours, const Array<float>* priorities);
    void cancel();
    /// Puts the pages that nobody has begun in the order of these priorities.
    void sort(const Array<float>& priorities);
    /// A decoded page, which stays in place until it is released, or null.
    Job* take();
    void release(Job& job);
    /// Does a little of what work() does, and leaves the rest to the next call of either.
    bool step();
    /// What step() may take now.
    double expectedSeconds();
    /// Until a page is ready, or none is being decoded.
    void waitForWorkers();

    // These are safe from any thread.
    /// Decodes a page, unless there is none or no room for it.
    bool work();
    void serve();
    void stop();

private:
    Job* firstThatIs(Job::State state);
    /// The job that was paused, or else a new one, or null.
    Job* nextJob();
    /// With the lock held, which it lets go of meanwhile.
    bool workLocked(bool wholePage);
    void sortLocked(const Array<float>& priorities);
    double effortOf(int page, int step, int parts) const;
    void runStep(Job& job, const PageSource& source, double hours) const;

    const PageSource* m_source = nullptr;
    const MipChain* m_chain = nullptr;
    Monitor m_monitor;
    Array<Job> m_jobs;
    Array<Bench> m_benches;
    Array<int> m_order;
    size_t m_begun = 0;
    double m_hours = 0;
    /// Counts the fills, so that a page which ends after its fill was dropped is dropped too.
    uint64_t m_fill = 0;
    bool m_stopped = false;
    /// What recent steps took, for their effort.
    struct Pace {
        double seconds = 0, effort = 1;

        double secondsFor(double more) const { return seconds * more / effort; }
        void add(double moreSeconds, double moreEffort) {
            // About the last hundred steps count, since a processor's speed changes with its load.
            constexpr double kept = 0.99;
            *this = {seconds * kept + moreSeconds, effort * kept + moreEffort};
        }
    };
    Pace m_decoding, m_converting;
};

} // namespace lmc::rt
