#pragma once

#include "codec/lightmap/tune/knobs.h"
#include "codec/lightmap/tune/preset_line.h"

namespace lmc::lightmap {

/// Everything that shapes a lightmap file, and the targets that tuning aims at.
Declarations codecSettings();

/// The compact method's τt for a precision, when none is given.
double usualTauT(double precision);

/// Whether a threshold or an expert's knob is given.
bool hasKnobs(const Settings& chosen);
/// With the targets of the preset that is named, or that applies because nothing else is.
Settings withPreset(const Settings& chosen);
/// Checked and complete, without targets: what Encoder takes, and what a file records.
Settings knobsOf(const Settings& chosen);
/// Of what knobsOf() gives.
Knobs typedKnobs(const Settings& knobs);

} // namespace lmc::lightmap
