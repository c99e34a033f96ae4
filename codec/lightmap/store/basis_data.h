// The compact store's contents, as integers. A key is Σ curve × image over its leaf's components, plus patches.
#pragma once

#include "codec/lightmap/data/clip.h"
#include "codec/lightmap/store/curve_wavelet.h"
#include "codec/lightmap/store/leaf_layout.h"

#include <cmath>

namespace lmc::lightmap {

constexpr int maxComponents = 1024, maxScaleIndex = 400, maxWeightIndex = 64, maxPatchSteps = 1 << 28;
/// Chroma coefficients are predicted from those of earlier channels, with gains in these parts of 1.
constexpr int gainUnit = 16;

/// 2^(index / 4), the same on every machine.
inline float quarterOctaves(int index) {
    constexpr float steps[] = {1, 1.18920712f, 1.41421356f, 1.68179283f};
    return std::ldexp(steps[index & 3], index >> 2);
}

/// The orthonormal change between red, green and blue and luma and two chromas.
inline void toOpponent(float* c) {
    const float r = c[0], g = c[1], b = c[2];
    c[0] = 0.57735027f * (r + g + b);
    c[1] = 0.70710678f * (r - b);
    c[2] = 0.40824829f * (2 * g - r - b);
}
inline void fromOpponent(float* c) {
    const float y = 0.57735027f * c[0], u = 0.70710678f * c[1], v = 0.40824829f * c[2];
    c[0] = y + u - v;
    c[1] = y + 2 * v;
    c[2] = y - u - v;
}

struct BasisHead {
    /// 4 if alpha is coded like a colour. Otherwise it is stored exactly.
    int channels = 3;
    /// The colour of unlit texels.
    std::array<float, 3> background{};
    /// A patch's step, as a share of the frame's scale.
    float patchUnit = 0;
    /// Each frame's scale: the top 20 bits of a float.
    std::vector<int> scaleCodes;
    /// How much each frame's error counts, in quarter octaves.
    std::vector<int> weightIndices;

    static int scaleCode(float scale) { return int(std::bit_cast<uint32_t>(scale) >> 12); }
    float scale(int frame) const { return std::bit_cast<float>(uint32_t(scaleCodes[size_t(frame)]) << 12); }
    /// Each knot's share of the frames' weights.
    std::vector<float> masses(std::span<const int> knots, const Timeline& timeline) const;
};

/// What lit texels are measured from.
constexpr float centreOf(Role role) {
    return isDirection(role) ? 0.5f : 0;
}

struct Component {
    int scaleIndex = 0;
    /// First chroma from luma; second chroma from luma, and from the first chroma's own coefficients.
    std::array<int, 3> gains{};
    /// DCT coefficients, by cell.
    std::vector<int32_t> image;
    /// Wavelet coefficients: channel after channel, by knot.
    std::vector<int32_t> curve;

    /// The curve's values, without the scale, in the order of `curve`.
    std::vector<float> curveValues(const CurveWavelet& wavelet, size_t knots) const;
};

/// Moves one texel of one key by whole steps.
struct Patch {
    uint32_t texel = 0;
    std::array<int32_t, 3> steps{};
};

struct AlphaPlane {
    /// It holds from this key until the next plane's.
    size_t firstKey = 0;
    /// Half floats or bytes, as in the texture.
    std::vector<uint16_t> values;
};

struct BasisLeaf {
    Bytes lit;
    std::vector<AlphaPlane> alpha;
    /// The keys that have curve values of their own. Any other key lies between them, and is there for its patches.
    std::vector<int> knots;
    std::vector<Component> components;
    /// By key, in the order of their texels. Empty if the layer has none.
    std::vector<std::vector<Patch>> patches;
};

} // namespace lmc::lightmap
