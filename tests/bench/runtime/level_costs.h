#pragma once

#include "tests/bench/runtime/timing.h"

namespace lmc::bench {

/// With no time for HEVC, it prints only milliseconds.
void measureLevelOfOne(const lmc_file* file, double hevcMilliseconds);
/// Each is opened as a file of its own.
void measureLevelOfMany(const Bytes& atlas, int count);

} // namespace lmc::bench
