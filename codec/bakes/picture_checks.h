// Whether a system's pictures belong together.
#pragma once

#include "codec/bakes/likeness.h"
#include "codec/bakes/sequence_files.h"

namespace lmc::bakes {

/// Throws an Error that names the frame, unless it has the size of the first.
void requireSize(const SequenceFiles& files, size_t layer, size_t frame, const Rect& own, const Rect& first);
/// A game has one set of UVs for all bakes. Alpha proves that charts have moved, and that is an Error. Where it only
/// seems so, this gives a warning about the frame.
std::vector<std::string> checkCharts(const SequenceFiles& files, size_t frame, const Comparison& found);
/// Finds beforehand what reading would refuse, from every image's size and the charts of a few bakes, and makes it the
/// system's problem.
void inspectPictures(SequenceFiles& files, const InputOptions& options);

} // namespace lmc::bakes
