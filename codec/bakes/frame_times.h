#pragma once

#include "codec/bakes/sequence_finder.h"

namespace lmc::bakes {

/// The frames' times by the settings `times` and `loop`; `files` are put in their order. A frame that is missing, or
/// doubled, is an Error that names it; where the times are given, a gap is a warning. A table that the settings name is
/// added to `files`.
lightmap::Timeline findTimes(SequenceFiles& files, const Settings& settings);

/// Of times in any order. Two that are the same are an Error.
lightmap::Timeline timelineOf(std::vector<double> hours, bool loops);

/// The first frame after which a number is left out. Numbers may rise in any even step.
std::optional<size_t> firstGap(const std::vector<FrameFile>& frames);

} // namespace lmc::bakes
