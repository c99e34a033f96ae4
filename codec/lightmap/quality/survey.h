#pragma once

#include "codec/core/progress.h"
#include "codec/lightmap/data/sequence.h"

namespace lmc::lightmap {

/// What one pass over a layer finds. The masks have a byte for each texel.
struct LayerSurvey {
    int width = 0, height = 0;
    /// Texels that differ from zero in some frame, in any channel, alpha too.
    Bytes occupied;
    /// Texels that carry light or a direction in some frame. All others equal `background` in red, green and blue.
    Bytes lit;
    size_t litCount = 0;
    /// Zero, but for direction maps that fill their gaps with one constant.
    Rgba background{};
    bool alphaChanges = false;
    /// Each texel's mean over frames and colours.
    std::vector<float> meanLight;
    /// Each frame's RMS over the lit texels.
    std::vector<float> frameRms;

    bool any(const Bytes& mask, const Rect& rect) const;
    /// The least denominator of a texel's error in that frame.
    float errorFloor(int frame) const { return std::max(0.1f * frameRms[size_t(frame)], 1e-30f); }
};

/// A sequence with the surveys of its layers.
struct Original {
    Original(Sequence frames, const Progress& progress);

    Sequence sequence;
    std::vector<LayerSurvey> surveys;
};

} // namespace lmc::lightmap
