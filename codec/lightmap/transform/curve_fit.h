#pragma once

#include "codec/lightmap/transform/principal.h"
#include "codec/runtime/paged/curves.h"

namespace lmc::lightmap {

/// Takes curves to wavelet coefficients and back. A curve is a row of each key's channels, times the root of the key's
/// weight: how much its error counts.
class CurveTransform {
public:
    CurveTransform(std::span<const int32_t> keys, std::span<const float> keyWeights, size_t channels);

    /// The key weights as the file has them.
    const std::vector<int32_t>& weights() const { return m_weights; }
    /// A row for each key, and four columns for each curve, on the scale of the curves.
    Matrix forward(const Matrix& curves) const;

    struct Quantised {
        std::vector<paged::Component> components;
        /// As in a paged::Leaf.
        std::vector<int32_t> levels;
        std::vector<float> values;
        /// An estimate for each.
        std::vector<float> bits;
    };
    /// Each curve's error counts as often as its strength says: the length of its image in steps.
    Quantised quantise(const Matrix& curves, std::span<const float> strengths) const;
    /// The curves that those decode to.
    Matrix curvesOf(const Quantised& quantised) const;

private:
    size_t m_channels;
    std::vector<int32_t> m_keys, m_weights;
    std::vector<float> m_roots;
    /// The wanted key weights over those that the file gives.
    float m_scale = 1;
    std::vector<uint64_t> m_memory;
    paged::CurveWavelet m_wavelet;
};

/// The inverse of paged::fromOpponent().
template <class Value>
LMC_INLINE void toOpponent(Value* c) {
    const Value r = c[0], g = c[1], b = c[2];
    c[0] = 0.57735027f * (r + g + b);
    c[1] = 0.70710678f * (r - b);
    c[2] = 0.40824829f * (2.f * g - r - b);
}

/// The weights of keys when every frame counts 1.
std::vector<float> evenKeyWeights(std::span<const int32_t> keys);

} // namespace lmc::lightmap
