#pragma once

#include "codec/bakes/sequence_files.h"

namespace lmc::bakes {

/// Gives one system's rows of irradiance their hours, sorts them by those, and sets the timeline and the places of
/// `files`. A frame that is missing, or doubled, is an Error that names it; where the times are given, a gap is a
/// warning. `digits` says how bare numbers are taken.
void findTimes(Rows& leads, SequenceFiles& files, const InputOptions& options, Digits digits);

/// Of times in any order. Two that are the same are an Error.
lightmap::Timeline timelineOf(std::vector<double> hours, bool loops);

/// The setting `times` that gives each bake its time by its name.
std::string namedTimes(const std::vector<std::pair<std::string, double>>& bakes);

} // namespace lmc::bakes
