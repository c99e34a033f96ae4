// A wavelet over unevenly spaced keys, built by lifting: Sweldens, "The Lifting Scheme: A Construction of Second
// Generation Wavelets". The coefficient of key i is a detail of spacing s if s is the lowest set bit of i, and key 0
// ends up with the mean.
#pragma once

#include "leaf.h"

namespace lmc::paged {

/// values[target] changes by a weighted sum of four others.
struct Lift {
    uint32_t target, sources[4];
    float weights[4];
};

/// How many frames a key stands for.
inline float spanOf(std::span<const int32_t> keys, size_t key) {
    return float((key + 1 < keys.size() ? keys[key + 1] : keys[key] + 1) - (key ? keys[key - 1] : keys[0] - 1)) / 2;
}

/// It lies in memory that it does not own.
struct CurveWavelet {
    std::span<Lift> lifts;
    /// Scaled by these, an error of 1 in any coefficient costs about 1 in Σ weight × error².
    std::span<float> norms;

    static uint64_t bytesFor(uint64_t keys) {
        return Arena::room(mostLifts(keys) * sizeof(Lift)) + 2 * Arena::room(4 * keys);
    }
    static uint64_t mostLifts(uint64_t keys) { return 2 * keys + 32; }
    /// Empty if the arena has run out.
    static CurveWavelet of(const Leaf& leaf, Arena& arena);

    /// `values` has a row of `stride` floats, a multiple of 8, for each key. A `sign` of −1 undoes the lifts.
    void lift(float* values, size_t stride, float sign) const;
};

/// The orthonormal change from luma and two chromas to red, green and blue.
template <class Value>
LMC_INLINE void fromOpponent(Value* c) {
    const Value y = 0.57735027f * c[0], u = 0.70710678f * c[1], v = 0.40824829f * c[2];
    c[0] = y + u - v;
    c[1] = y + 2.f * v;
    c[2] = y - u - v;
}

/// Fills the leaf's curves from its components and their levels.
void expandCurves(const CurveWavelet& wavelet, Leaf& leaf);

} // namespace lmc::paged
