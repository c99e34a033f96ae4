#pragma once

#include "codec/bakes/sequence_files.h"

namespace lmc::bakes {

/// Gives one system's rows of irradiance their hours, or makes them states. It sorts them as the frames of `files` are,
/// and sets its timeline, places, states and lamps. A frame that is missing, or doubled, is an Error that names it;
/// where the times are given, a gap is a warning. `digits` says how bare numbers are taken.
void findTimes(Rows& leads, SequenceFiles& files, const InputOptions& options, Digits digits);

/// Of times in any order. Two that are the same are an Error.
lightmap::Timeline timelineOf(std::vector<double> hours, bool loops);

/// The setting `times` that gives each bake its time by its name. One without a time is a state.
using NamedTimes = std::vector<std::pair<std::string, std::optional<double>>>;
std::string namedTimes(const NamedTimes& bakes);

} // namespace lmc::bakes
