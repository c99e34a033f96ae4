// Shares one size among a level's atlases, so that the worst patch is equally good in all of them.
#pragma once

#include "app/level/level.h"

namespace lmc::app {

/// What an atlas costs.
struct Rates {
    /// Over rising quality. Empty if its settings decide the quality.
    std::vector<RatePoint> curve;
    /// The size of its file then.
    uint64_t fixedBytes = 0;
};

/// Reads the atlas. The same input and settings give the same rates on every machine.
Rates measureRates(const Task& task, const Progress& progress);
/// What shows that kept rates still hold. A farm's job goes by the times of the bakes that other jobs encode, since
/// each would otherwise read the whole level.
enum class RatesKept { Never, ByContents, ByTimes };
/// The same, kept in a small file beside the output for as long as the input and the settings stay as they are.
Rates cachedRates(const Task& task, RatesKept kept, const Progress& progress);

struct Budget {
    /// The tasks, each with its share as the setting `size` unless it has a quality of its own.
    std::vector<Task> tasks;
    /// The worst patch that the shares should reach. Absent if no atlas takes one.
    std::optional<double> localSnr;
    /// Why the size cannot be kept, or empty.
    std::string shortfall;
};

/// The quality moves in steps, so a bake that changes a little leaves the other atlases' shares as they are.
Budget shareBudget(std::vector<Task> tasks, const std::vector<Rates>& rates, uint64_t size);

} // namespace lmc::app
