// A wavelet over unevenly spaced knots, built by lifting: Sweldens, "The Lifting Scheme: A Construction of Second
// Generation Wavelets".
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace lmc::lightmap {

/// Works in place: the coefficient of knot i is a detail of spacing s if s is the lowest set bit of i, and knot 0 ends
/// up with the mean. Coefficients are scaled so that an error of 1 in any of them costs about 1 in Σ mass × error².
class CurveWavelet {
public:
    /// `frames` rise.
    CurveWavelet(std::span<const int> frames, std::vector<float> masses);

    void forward(float* values) const;
    void inverse(float* values) const;

private:
    /// values[target] changes by a weighted sum of four others.
    struct Lift {
        uint32_t target;
        std::array<uint32_t, 4> sources;
        std::array<float, 4> weights;

        float sum(const float* values) const {
            return (weights[0] * values[sources[0]] + weights[1] * values[sources[1]]) +
                   (weights[2] * values[sources[2]] + weights[3] * values[sources[3]]);
        }
    };
    void addLevel(std::span<const int> frames, std::vector<float>& masses, uint32_t spacing);

    std::vector<Lift> m_lifts;
    std::vector<float> m_norms;
};

} // namespace lmc::lightmap
