// The basis store of version 1. Its one stream is decoded to images and curves on opening, which then give any key.
#pragma once

#include "../lightmap/index.h"
#include "coded_leaf.h"

namespace lmc::rt {

namespace basis {
class InverseDct;

struct ExpandedLeaf {
    size_t rank = 0;
    /// Block after block, each with all its components. Blocks without a lit texel are left out.
    Array<float> images;
    Array<uint8_t> blockIsLit;
    /// By key, component and channel.
    Array<float> weights;
    /// At least one plane, each of whole blocks.
    Array<size_t> alphaKeys;
    Array<float> alpha;
    Array<Patch> patches;
    Array<size_t> patchStarts;
};
} // namespace basis

class BasisKeys final : public IndexedKeys {
public:
    /// The shape and the day must be set.
    Fault open(std::span<const uint8_t> index, std::span<const uint8_t> section);
    Fault decode(size_t leaf, size_t key, uint8_t* texels, uint8_t* scratch) const override;

private:
    bool expandImages(int width, const basis::CodedLeaf& coded, basis::InverseDct& dct,
                      basis::ExpandedLeaf& leaf) const;
    bool expandAlpha(basis::CodedLeaf& coded, basis::ExpandedLeaf& leaf) const;

    basis::Head m_head;
    Array<basis::ExpandedLeaf> m_expanded;
};

} // namespace lmc::rt
