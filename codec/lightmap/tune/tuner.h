#pragma once

#include "codec/lightmap/tune/encoder.h"

namespace lmc::lightmap {

struct Tuned {
    /// Its file records the knobs that were found. Encoding with those gives the same bytes.
    Encoding encoding;
    /// Empty if the decoded file meets every target. Otherwise how near it came.
    std::string shortfall;
    /// Why the file is lossless although that was not asked for, or empty.
    std::string fallback;
};

/// Searches for the knobs that meet the targets among `chosen`: a preset, snr, local-snr, size and max-error. Knobs
/// that are given stay as they are. With knobs and no target, this is Encoder::encode; with neither, the preset
/// Balanced.
Tuned tune(const Encoder& encoder, const Settings& chosen, const Progress& progress);

/// Settings on both sides of these, from the nearest outwards. Each differs by a few dB, without a size.
std::vector<Settings> qualityLadder(const Settings& chosen);

} // namespace lmc::lightmap
