#pragma once

#include "codec/core/progress.h"

#include <cstddef>

namespace lmc {

/// 0 means every core.
void setThreadCount(int count);
int threadCount();
/// From now on, the threads that help a caller give way to others, such as a window's.
void lowerWorkerPriority();

/// Calls `body` with 0 to count − 1, in any order and on any threads, so each call must write only its own results.
/// Of several Errors, the one with the lowest index is thrown.
void parallelFor(size_t count, const std::function<void(size_t)>& body);
/// The same, with progress and cancelling between calls.
void parallelFor(size_t count, const Progress& progress, const std::function<void(size_t)>& body);
/// The same for calls that each take much memory: no more than `atOnce` run at a time, but at least one.
void parallelForAtMost(size_t count, size_t atOnce, const Progress& progress, const std::function<void(size_t)>& body);

} // namespace lmc
