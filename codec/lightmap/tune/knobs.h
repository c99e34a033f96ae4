#pragma once

#include "codec/core/rect.h"

#include <vector>

namespace lmc::lightmap {

/// What the classic method sums from frame to frame.
enum class Heuristic {
    /// The difference between a frame and the next: equation 7.6.
    NextFrame,
    /// The difference between the last key and the next frame.
    FromKey,
    /// The same, over the number of frames between them.
    FromKeyPerFrame,
    /// How far a frame lies off the line between its neighbours.
    SecondOrder,
};

/// All that shapes a lightmap file. codec_settings.h says what each means. A limit of 0 is off.
struct Knobs {
    bool isClassic = false;
    double tauS = 0, tauT = 0;
    std::vector<Rect> regions;
    Heuristic heuristic = Heuristic::NextFrame;
    /// In dB, dB, percent and degrees.
    double precision = 0, localSnr = 0, maxError = 0, directionError = 0;
};

/// The share of any allowed noise that blending keys may take. With more, a looser τt made some files larger.
constexpr double keyShare = 0.04;

/// The limit that has most to say about the size of a compact file.
enum class Decider { None, Precision, LocalSnr, TexelLimit };

/// What the allowed error of a part of the atlas is multiplied by: less than 1 if it touches an important region.
inline double errorShare(const Rect& part, const std::vector<Rect>& regions) {
    return std::ranges::any_of(regions, [&](const Rect& region) { return !region.intersected(part).empty(); }) ? 0.25
                                                                                                               : 1;
}

} // namespace lmc::lightmap
