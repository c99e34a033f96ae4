// What a control does to the chosen settings, and what the controls show of them.
#pragma once

#include "codec/core/settings.h"

namespace lmc::lightmap {

/// The name of the preset that gives the same file as these settings, or empty.
std::string presetOf(const Settings& chosen);

/// What the controls show: both thresholds, the limits that are on, with the frames' as `precision`, the size and the
/// expert's settings. `found` has the knobs of the last file, which say where a size has led.
Settings shownOf(const Settings& chosen, const Settings& found);

/// Knobs near to those that tuning will find: under a size, the last file's stand in for those that it moves.
Settings likelyKnobs(const Settings& chosen, const Settings& found);

/// The chosen settings after one control has changed. An empty value switches it off.
/// - A threshold leaves the preset, whose limits would overrule it. Under a size, the other threshold follows.
/// - A limit keeps the preset's pair and its other limits.
/// - A size frees both thresholds, and holds until it is switched off or a preset is chosen.
Settings steered(const Settings& chosen, const Settings& found, const std::string& name, const std::string& value);

} // namespace lmc::lightmap
