#pragma once

#include "codec/lightmap/fit/principal.h"
#include "codec/runtime/paged/curves.h"

namespace lmc::lightmap {

/// Takes curves to wavelet coefficients and back. A curve is a row of each key's channels, times the root of the key's
/// mass: how much its error counts.
class CurveTransform {
public:
    CurveTransform(std::span<const int32_t> keys, std::span<const float> masses, size_t channels);

    /// The masses as the file has them.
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
    /// The masses over those that the weights give.
    float m_scale = 1;
    std::vector<uint64_t> m_memory;
    paged::CurveWavelet m_wavelet;
};

/// The inverse of paged::fromOpponent().
void toOpponent(float* c);

/// The masses of keys when every frame counts 1.
std::vector<float> evenMasses(std::span<const int32_t> keys);

} // namespace lmc::lightmap
