// Light is coded on a bent scale, on which equal errors are about equally easy to see. Above the knee the scale is
// straight, as a frame's SNR wants. Below it, it is a 16th root: nearly a logarithm, but exact on every processor.
#pragma once

#include "../simd/vectors.h"

namespace lmc::paged {

struct Bend {
    /// The light of one unit above the knee; the light below which the root flattens out; the root's step for one unit;
    /// and the knee in units.
    float scale = 0, floor = 0, rate = 0, knee = 0;

    /// The knee and the floor are given as multiples of the scale.
    static Bend of(float scale, float knee, float floor) {
        if (knee == 0)
            return {scale};
        const float ratio = 1 + knee / floor, root = std::sqrt(std::sqrt(std::sqrt(std::sqrt(ratio))));
        const float rate = root / (16 * (floor + knee));
        return {scale, floor * scale, rate, (root - 1) / rate};
    }
};

/// A Bend in each lane.
template <int W>
struct Bends {
    simd::Floats<W> scale, floor, rate, knee;

    LMC_INLINE simd::Floats<W> toLight(const simd::Floats<W>& units) const {
        const simd::Floats<W> size = abs(units), below = min(size, knee);
        simd::Floats<W> power = 1.f + below * rate;
        LMC_UNROLL for (int i = 0; i < 4; ++i) power *= power;
        const simd::Floats<W> light = floor * (power - 1.f) + (size - below) * scale;
        return fromBits(bitsOf(light) | (bitsOf(units) & INT32_MIN));
    }
};

} // namespace lmc::paged
