#pragma once

#include "codec/io/sequence_finder.h"

namespace lmc::io {

/// The frames' times by the settings `times` and `loop`. A frame that is missing, or doubled, is an Error that names
/// it; where the times are given, a gap is a warning. A table that the settings name is added to `files`.
lightmap::Timeline findTimes(SequenceFiles& files, const Settings& settings);

/// The first frame after which a number is left out. Numbers may rise in any even step.
std::optional<size_t> firstGap(const std::vector<FrameFile>& frames);

/// times.csv. Where it has no column `loop`, the day loops if `loops` says so.
lightmap::Timeline decodeTimes(ByteView bytes, bool loops);
Bytes encodeTimes(const lightmap::Timeline& timeline);

} // namespace lmc::io
