// The one model of what a file's parts cost, by which cuts, tiles, rounding, repairs and rate control all decide.
// Values are in steps. The bits are averages over real files, good to about a third.
#pragma once

#include "codec/core/matrix.h"
#include "codec/runtime/simd/dispatch.h"

namespace lmc::lightmap {

/// The squared error that is worth one bit. At a given quality, files were smallest near this.
constexpr float errorPerBit = 0.115f;

/// Noise falls with about this power of its weight.
constexpr double noiseElasticity = 0.65;

/// What each element of the format takes before its coefficients.
namespace bits {
constexpr float leaf = 100, tile = 16;
/// A component in its leaf; a curve's step and gains; and each of a curve's channels.
constexpr float component = 24, curve = 8, curveChannel = 3;
/// No component that is worth its curve and its image takes fewer.
constexpr float leastComponent = 40;
/// A component in a large tile, where it has extents, and in a small one; and on average, with those that are empty.
constexpr float extents = 5, flag = 2, componentInTile = 3;
/// A coefficient that is not 0: on average, and for its sign and its being there alone.
constexpr float term = 6.4f, nonzero = 1.8f;
/// For each term of a tile, a step that is an eighth of an octave finer.
constexpr float termPerEighth = 0.28f;
/// A touch-up on average; its place and strokes; and each step of its levels.
constexpr float touchUp = 32, touchUpPlace = 22, touchUpLevel = 1.3f;
/// The touch-ups that lower a whole patch's squared error by a factor of e.
constexpr float patchTouchUps = 255;
constexpr float exactTexel = 77;
} // namespace bits

/// Good to 0.1, which is enough for estimates of size.
inline float roughLog2(float value) {
    return float(std::bit_cast<int32_t>(value)) * 0x1p-23f - 126.96f;
}
template <int W>
LMC_INLINE simd::Floats<W> roughLog2(const simd::Floats<W>& values) {
    return toFloats(bitsOf(values)) * 0x1p-23f - 126.96f;
}

/// In bits, where its neighbours are not known: a small coefficient costs the error of leaving it out, and a larger one
/// its code.
template <int W>
LMC_INLINE simd::Floats<W> costOf(const simd::Floats<W>& values) {
    const simd::Floats<W> squares = values * values;
    return min(squares * (1 / errorPerBit), 3.6f + 0.6f * roughLog2(squares + 0.25f));
}

/// The sum of costOf() over each column, with every value times `factor`.
std::vector<float> columnCosts(const Matrix& coefficients, float factor = 1);

/// A coefficient among neighbours of a known mean magnitude, whose levels are taken to fall off geometrically. `Value`
/// is a float or a vector of them.
template <class Value>
struct LevelCost {
    /// Of a level of 0, and of each step more while the level is small.
    Value ofZero, perStep;

    LMC_INLINE explicit LevelCost(const Value& neighbours) {
        // The magnitude that is expected among zeros, and roughLog2(1).
        constexpr float leastMean = 0.025f, bias = 0.04f;
        const Value mean = neighbours + leastMean;
        ofZero = roughLog2(1.f + mean) - bias;
        perStep = roughLog2(1.f + 1.f / mean) - bias;
    }

    /// How far above a whole `level` a magnitude must lie to be rounded up.
    LMC_INLINE Value threshold(const Value& level) const {
        using std::max, std::min;
        // Beyond a few steps, the code's length grows only with the logarithm.
        const Value isSet = min(level, Value(1.f)), later = min(perStep, 2.5f / max(level, Value(1.f)));
        return 0.5f + (isSet * later + (1.f - isSet) * (perStep + 1.f)) * (0.5f * errorPerBit);
    }
    /// Of a level that is not 0.
    LMC_INLINE Value of(const Value& level) const {
        using std::min;
        return ofZero + bits::nonzero + min(perStep * level, perStep + 2.f * roughLog2(level));
    }
};

} // namespace lmc::lightmap
