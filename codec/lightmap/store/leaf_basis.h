#pragma once

#include "codec/lightmap/store/basis_data.h"

namespace lmc::lightmap {

/// A leaf of the compact store, ready to give any key without the others.
class LeafBasis {
public:
    LeafBasis(const LayerShape& shape, const Timeline& timeline, const BasisHead& head, const LeafLayout& layout,
              std::span<const int> keys, const BasisLeaf& data);

    void decodeKey(size_t key, uint8_t* texels) const;
    /// One texel, after a patch of `steps` at that key.
    void patchTexel(size_t key, const std::array<int32_t, 3>& steps, uint8_t* texel) const;

    /// Texels that are summed together.
    static constexpr size_t blockTexels = 16;

private:
    void expandImages(const LeafLayout& layout, const BasisLeaf& data);
    void expandCurves(const Timeline& timeline, const BasisHead& head, std::span<const int> keys, const BasisLeaf& data,
                      float centre);

    PixelFormat m_format;
    size_t m_texels, m_rank;
    bool m_codesAlpha;
    Rgba m_background{};
    float m_least, m_most;
    /// Block after block, each with all its components. Blocks without a lit texel are left out.
    std::vector<float> m_images;
    Bytes m_blockIsLit;
    /// By key, component and channel.
    std::vector<float> m_weights;
    std::vector<std::pair<size_t, std::vector<float>>> m_alpha;
    std::vector<std::vector<Patch>> m_patches;
    std::vector<float> m_patchUnits;
};

} // namespace lmc::lightmap
