#pragma once

#include "codec/btf/btf.h"

namespace lmc::bake {

/// A woven cloth, traced as a height field that shadows and hides itself. Every thread has its own colour and
/// thickness, and fibres roughen it. It tiles.
class ClothSample {
public:
    ClothSample(int size, const Progress& progress);

    const btf::BtfShape& shape() const { return m_shape; }
    btf::BtfImage image(size_t index) const;

private:
    struct Texel {
        float height = 0;
        Vec3 normal, albedo;
    };
    void weave();
    const Texel& texelAt(float x, float y) const;
    uint32_t seenAt(int x, int y, Vec3 view) const;
    float lightAt(int x, int y, Vec3 light) const;

    btf::BtfShape m_shape;
    std::vector<Texel> m_texels;
    /// For each view, the texel that is seen at each place; for each light, how much of it each texel gets.
    std::vector<std::vector<uint32_t>> m_seen;
    std::vector<std::vector<float>> m_lit;
};

} // namespace lmc::bake
