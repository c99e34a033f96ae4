#pragma once

#include "codec/lightmap/tune/encoder.h"

namespace lmc::lightmap {

struct Tuned {
    /// Its file records the knobs that were found. Encoding with those gives the same bytes.
    Encoding encoding;
    /// Empty if the decoded file meets every target. Otherwise how near it came.
    std::string shortfall;
};

/// Searches for the knobs that meet the targets among `chosen`: a preset, snr, local-snr, size and max-error. Knobs
/// that are given stay as they are. With knobs and no target, this is Encoder::encode; with neither, the preset
/// Balanced.
Tuned tune(const Encoder& encoder, const Settings& chosen, const Progress& progress);

/// What a search for a size adds to the chosen settings in order to try that local SNR.
Settings localKnobs(const Settings& chosen, double localSnr);

/// Settings like these that span the useful range of sizes, from the middle outwards.
std::vector<Settings> qualityLadder(const Settings& chosen);

} // namespace lmc::lightmap
