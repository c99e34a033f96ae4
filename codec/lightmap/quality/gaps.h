// How wrong a blend of two bakes is halfway between them, estimated from the bakes alone.
#pragma once

#include "codec/core/progress.h"
#include "codec/metrics/frame_error.h"

#include <vector>

namespace lmc::lightmap {

struct Original;

struct Gap {
    /// In hours. `to` is the lower one across midnight.
    double from = 0, to = 0;
    /// Of the blend, and of its estimated error.
    ErrorSums sums;

    double hours() const;
    double middle() const;
};

/// One for each two neighbouring frames of irradiance, in the order of the day.
std::vector<Gap> estimateGaps(const Original& original, const Progress& progress);
/// Adds another atlas's to a level's.
void addGaps(std::vector<Gap>& level, const std::vector<Gap>& atlas);

/// Under this frame SNR, in dB, a cross-fade of shadows is plain to see beside what compression does.
constexpr double usualGapSnr = 30;
/// The gaps under `snr` in which there is light to speak of, worst first. Their middles are the times to bake.
std::vector<Gap> gapsWorthBaking(const std::vector<Gap>& gaps, double snr = usualGapSnr);

} // namespace lmc::lightmap
