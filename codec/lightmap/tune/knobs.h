#pragma once

#include "codec/lightmap/keys/change_keys.h"
#include "codec/lightmap/signal/importance.h"

namespace lmc::lightmap {

/// All that shapes a lightmap file. codec_settings.h says what each means. A limit of 0 is off.
struct Knobs {
    bool isClassic = false;
    /// Space and Time, as shares. Without them, the limits alone decide.
    struct Thresholds {
        double space = 0, time = 0;
    };
    std::optional<Thresholds> thresholds;
    /// The classic method's thresholds, and the compact one's expert settings.
    double tauS = 0;
    std::optional<double> tauT;
    Importance importance;
    Heuristic heuristic = Heuristic::NextFrame;
    /// In dB, dB, percent and degrees.
    double precision = 0, localSnr = 0, maxError = 0, directionError = 0;
};

/// The share of a limit's squared error that blending keys may always take. With more, a looser τt made some files
/// larger.
constexpr double keyShare = 0.04;

/// The limit that has most to say about the size of a compact file, if one has more than the thresholds.
enum class Decider { None, Precision, LocalSnr, TexelLimit };

} // namespace lmc::lightmap
