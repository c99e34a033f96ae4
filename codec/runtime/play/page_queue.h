#pragma once

#include "../base/system.h"
#include "mip_chain.h"

namespace lmc::rt {

/// The pages of some textures, on their way through whichever threads decode them. Its scratch serves all textures.
class PageQueue {
public:
    /// One texture to fill. What it points to must last until it is done or dropped.
    struct Fill {
        const PageSource* source = nullptr;
        double hours = 0;
        const MipChain* chain = nullptr;
        /// If it is null, each page waits in its job until it is taken, and the tail until startTail().
        uint8_t* texture = nullptr;
        /// The tail's working memory, and where its mip levels go.
        uint8_t *tail = nullptr, *tailLevels = nullptr;
        /// The order of its pages, or null for their own.
        const int* order = nullptr;
    };
    /// In place of a page's number.
    static constexpr int theTail = -1;
    struct Bench {
        bool busy = false;
        Memory scratch;
    };
    struct Job {
        enum class State : uint8_t { Free, Decoding, Paused, Ready, Taken } state = State::Free;
        Fill fill;
        /// The fill's place in the queue, and the page's in the fill.
        size_t number = 0;
        int place = 0, page = 0;
        bool isDropped = false;
        Fault fault;
        Array<uint8_t> pieces;
        /// Until it is ready. A page's steps are its parts, and then its conversion.
        Bench* bench = nullptr;
        int step = 0, steps = 0;
    };

    /// `workers` may decode beside its own thread. `waitingPages` more can wait to be taken, each in `piecesBytes`.
    /// Like reserve(), it returns false if memory runs out.
    bool open(int workers, size_t waitingPages, size_t piecesBytes);

    // These belong to its own thread.
    /// Makes room for so many fills at once, and for the scratch of their sources and chains together.
    bool reserve(size_t fills, size_t scratchBytes);
    /// After those that it has. They are numbered from 0.
    void push(const Fill& fill);
    /// Drops all fills. A worker may still be finishing a page.
    void clear();
    /// Drops one, and waits until no worker has a page of it.
    void drop(size_t number);
    /// Calls `change(begun)` while no page can start, with the number of the first fill's pages that have.
    template <class Change>
    void reorder(Change change) {
        const Lock lock(m_monitor);
        change(m_fills.empty() ? 0 : size_t(m_fills[0].begun));
    }
    /// For the first fill, once all its pages are gathered. The tail is then taken like one of them.
    void startTail();
    /// Whether every fill that has a texture is whole.
    bool isDone();
    /// The first damage in that fill.
    Fault faultOf(size_t number);
    /// A finished job, which stays in place until it is released, or null.
    Job* take();
    void release(Job& job);
    /// Does a little of what work() does, and leaves the rest to the next call of either.
    bool step();
    /// What step() may take now.
    double expectedSeconds();
    /// Until there is a job to take or to go on with, or none is being decoded.
    void waitForWorkers();

    // These are safe from any thread.
    /// Decodes a page, unless there is none or no room for it.
    bool work();
    void serve();
    void stop();

private:
    struct Progress {
        Fill fill;
        int begun = 0, finished = 0;
        bool tailIsDue = false, isDone = false;
        Fault fault;
    };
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

    // These need the lock.
    Job* firstThatIs(Job::State state);
    bool isMakingTail();
    /// The first fill that has a page or a tail to begin, or null.
    Progress* nextFill();
    /// The job that was paused, or else a new one, or null.
    Job* nextJob();
    /// It lets go of the lock meanwhile.
    bool workLocked(bool wholePage);
    void finish(Job& job);
    void dropJob(Job& job);
    Pace& paceOf(const Job& job) {
        return job.page == theTail || job.step + 1 == job.steps ? m_converting : m_decoding;
    }

    Monitor m_monitor;
    Array<Job> m_jobs;
    Array<Bench> m_benches;
    Array<Progress> m_fills;
    /// All before it are done.
    size_t m_firstOpen = 0;
    bool m_isHeld = false, m_stopped = false;
    Pace m_decoding, m_converting;
};

} // namespace lmc::rt
