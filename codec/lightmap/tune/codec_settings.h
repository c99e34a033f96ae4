#pragma once

#include "codec/core/settings.h"
#include "codec/lightmap/tune/knobs.h"

namespace lmc::lightmap {

/// Everything that shapes a lightmap file, and the targets that tuning aims at.
Declarations codecSettings();

constexpr double leastPrecision = 5, mostPrecision = 80, leastLocalSnr = 3, mostLocalSnr = 66;

/// The compact method's τt for a precision, when none is given.
double usualTauT(double precision);

/// Whether any of the sliders that tuning moves is given.
bool hasKnobs(const Settings& chosen);
/// With the targets of the preset that is named, or that applies because nothing else is.
Settings withPreset(const Settings& chosen);
/// Checked and complete, without targets: what Encoder takes, and what a file records.
Settings knobsOf(const Settings& chosen);
/// Of what knobsOf() gives.
Knobs typedKnobs(const Settings& knobs);

/// The setting `important`: "x,y,width,height" for each region, joined by semicolons.
std::vector<Rect> parseRegions(std::string_view text);
std::string formatRegions(const std::vector<Rect>& regions);

} // namespace lmc::lightmap
