// The presets lie on one line, along which all limits move together. A *level* is a place on it: its local SNR in dB.
#pragma once

#include "codec/core/settings.h"

namespace lmc::lightmap {

constexpr double leastPrecision = 5, mostPrecision = 80, leastLocalSnr = 3, mostLocalSnr = 66;

/// A relative error as a share, and in dB.
double errorAt(double snr);
double snrAt(double error);

/// The SNR of a frame that goes with a level, and the level that goes with that.
double frameSnrAt(double level);
double levelAt(double frameSnr);

/// What a search for a size adds to the chosen settings in order to try a level. It moves what they leave open: the
/// threshold that is not given, or else every limit that is not. Empty if they leave nothing.
Settings knobsAt(const Settings& chosen, double level);

} // namespace lmc::lightmap
