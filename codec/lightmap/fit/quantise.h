// Rounds coefficients by what they cost as well as by how far off they are. Values are in steps.
#pragma once

#include "codec/lightmap/store/basis_data.h"

namespace lmc::lightmap {

/// The squared error, in steps, that is worth one bit.
constexpr float errorPerBit = 0.13f;
/// Noise grows with about this power of the step.
constexpr double noiseExponent = 1.35;

/// Good to 0.1, which is enough for estimates of size.
inline float roughLog2(float value) {
    return float(std::bit_cast<int32_t>(value)) * (1.f / (1 << 23)) - 126.96f;
}

class ImageQuantiser {
public:
    explicit ImageQuantiser(const LeafLayout& layout);

    /// The transform of the cells, whose unlit ones are first filled smoothly.
    std::vector<float> coefficientsOf(std::vector<float> cells) const;
    /// Fills `levels`, and replaces `cells` by what they decode to. Returns an estimate of their bits.
    float quantise(std::vector<float>& cells, std::vector<int32_t>& levels) const;

private:
    /// An unlit cell, and the neighbours that have values when its turn comes.
    struct Hole {
        uint32_t cell;
        std::vector<uint32_t> neighbours;
    };
    void findHoles(const LeafLayout::Tile& tile, std::vector<Hole>& holes) const;
    Matrix transform(size_t tile, std::vector<float>& cells, bool fill) const;

    const LeafLayout& m_layout;
    std::vector<std::vector<Hole>> m_holes;
};

/// Fills the component's curve and gains from values laid out like the curve. Returns an estimate of their bits.
float quantiseCurve(std::vector<float> values, const CurveWavelet& wavelet, size_t knots, Component& component);

} // namespace lmc::lightmap
