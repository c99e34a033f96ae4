#pragma once

#include "codec/core/progress.h"
#include "codec/lightmap/data/sequence.h"

#include <mutex>

namespace lmc::lightmap {

/// Local SNR is measured in patches of this side, from the top left.
constexpr int patchSide = 16;

/// How bright one frame's used texels are, by their RGB length.
struct FrameLight {
    /// The least denominator of a relative error: 1/256 of the 90th percentile of the texels that are not black.
    float floor = 0;
    /// A texel above this is hot: one of a very few, which would hide the errors of all others. Nothing below counts
    /// it.
    float hot = INFINITY;
    /// The sum of squares.
    double energy = 0;
    /// The texels that are not black, in bins of about equal length.
    struct Bin {
        float count, meanSquare;
    };
    std::vector<Bin> bins;
};

/// What one pass over a layer finds. The masks have a byte for each texel.
struct LayerSurvey {
    int width = 0, height = 0;
    /// Texels that differ from zero in some frame, in any channel, alpha too.
    Bytes occupied;
    /// Texels that carry something in some frame. All others equal `background` in red, green and blue.
    Bytes lit;
    /// The lit texels that are measured: with a coverage alpha, the covered ones and the ring that a bilinear filter
    /// reads. OuterRing looks after the next one.
    Bytes used;
    /// Of irradiance with a coverage alpha. Otherwise empty.
    Bytes covered;
    size_t litCount = 0, usedCount = 0;
    /// Zero, but for 8-bit layers that fill their gaps with one constant.
    Rgba background{};
    /// Whether alpha changes over the day anywhere, and whether it differs at all among the lit texels.
    bool alphaChanges = false, alphaVaries = false;
    std::vector<FrameLight> light;
    /// Each frame's RMS over the used texels that are not hot.
    std::vector<float> frameRms;

    size_t at(int x, int y) const { return size_t(y) * size_t(width) + size_t(x); }
    bool any(const Bytes& mask, const Rect& rect) const;
    size_t count(const Bytes& mask, const Rect& rect) const;
    /// The least denominator of a texel's error in that frame.
    float errorFloor(int frame) const { return std::max(0.1f * frameRms[size_t(frame)], 1e-30f); }
};

/// The RGB length of each texel. `lengths` needs room for a whole vector more.
void lengthsOfRow(PixelFormat format, const uint8_t* texels, size_t count, float* lengths);

/// Surveys a layer a frame at a time. The result does not depend on their order.
class Surveyor {
public:
    /// `irradiance` is null for that layer itself. The first frame must be added too.
    Surveyor(const LayerShape& shape, int frames, const Image& first, const LayerSurvey* irradiance);

    /// From any thread.
    void add(int frame, const Image& image);
    LayerSurvey finish();

private:
    void findBackground();

    LayerShape m_shape;
    const LayerSurvey* m_irradiance;
    LayerSurvey m_survey;
    /// The first frame: all of an 8-bit one, and of any other the alpha.
    std::vector<uint32_t> m_firstTexels;
    std::vector<uint16_t> m_firstAlphas;
    Bytes m_reach, m_seen;
    std::mutex m_mutex;
};

} // namespace lmc::lightmap
