#include "codec/compute/parallel.h"

#include "codec/core/platform.h"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <mutex>
#include <thread>

namespace lmc {

void setThreadCount(int count) {
    static std::unique_ptr<tbb::global_control> limit;
    limit.reset();
    if (count > 0)
        limit = std::make_unique<tbb::global_control>(tbb::global_control::max_allowed_parallelism, count);
}

static std::atomic<bool> workersYield = false;

void lowerWorkerPriority() {
    workersYield = true;
}

static void lowerPriorityOnce() {
    thread_local bool lowered = false;
    if (workersYield && !std::exchange(lowered, true))
        platform::lowerThreadPriority();
}

int threadCount() {
    return std::min(tbb::this_task_arena::max_concurrency(),
                    int(tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism)));
}

static void runOnThreads(size_t count, const std::function<void()>& worker) {
#ifdef __SANITIZE_THREAD__
    // ThreadSanitizer cannot see the synchronisation inside a prebuilt oneTBB.
    std::vector<std::jthread> threads;
    while (threads.size() < count)
        threads.emplace_back(worker);
#else
    // Isolated, so that a thread that waits here never picks up another job's long task.
    tbb::this_task_arena::isolate([&, caller = std::this_thread::get_id()] {
        tbb::parallel_for(size_t(0), count, [&](size_t) {
            if (std::this_thread::get_id() != caller)
                lowerPriorityOnce();
            worker();
        });
    });
#endif
}

static void runInOrder(size_t count, size_t mostThreads, const std::function<void(size_t)>& body) {
    // Indices are handed out in order, so every index below a failed one has been started.
    std::atomic<size_t> next = 0;
    std::mutex mutex;
    std::exception_ptr failure;
    size_t failedAt = count;
    runOnThreads(std::min({count, std::max<size_t>(mostThreads, 1), size_t(threadCount())}), [&] {
        for (size_t index = next++; index < count; index = next++) {
            try {
                body(index);
            } catch (...) {
                next = count;
                const std::lock_guard lock(mutex);
                if (index < failedAt)
                    failure = std::current_exception();
                failedAt = std::min(failedAt, index);
            }
        }
    });
    if (failure)
        std::rethrow_exception(failure);
}

void parallelFor(size_t count, const std::function<void(size_t)>& body) {
    runInOrder(count, count, body);
}

void parallelFor(size_t count, const Progress& progress, const std::function<void(size_t)>& body) {
    parallelForAtMost(count, count, progress, body);
}

void parallelForAtMost(size_t count, size_t atOnce, const Progress& progress, const std::function<void(size_t)>& body) {
    std::atomic<size_t> done = 0;
    const size_t reportEvery = count / 100 + 1;
    runInOrder(count, atOnce, [&](size_t index) {
        progress.check();
        body(index);
        if (const size_t finished = ++done; finished % reportEvery == 0)
            progress.report(double(finished) / double(count));
    });
}

} // namespace lmc
