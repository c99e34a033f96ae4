#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace lmc::lightmap {

/// How many of a layer's patches have each local SNR, in steps of 0.01 dB. A patch counts once in every frame.
class PatchTally {
public:
    /// Of the values of a PatchErrors.
    explicit PatchTally(std::span<const float> errors);

    /// A patch within the same step as `snr` counts as under it, unless `snr` is where the step begins.
    double percentUnder(double snr) const;
    /// The highest step that no more than that share lies under. +Inf if it falls among exact patches.
    double snrAt(double percent) const;

private:
    struct Step {
        int hundredths;
        uint64_t count;
    };
    /// Rising, and without the exact patches.
    std::vector<Step> m_steps;
    uint64_t m_total = 0;
};

/// The largest share among several.
double mostPercentUnder(std::span<const PatchTally> tallies, double snr);

} // namespace lmc::lightmap
