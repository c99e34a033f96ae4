#include "codec/lightmap/store/basis_store.h"

#include "codec/core/memory_tally.h"
#include "codec/lightmap/store/coefficient_syntax.h"
#include "codec/lightmap/store/leaf_basis.h"
#include "codec/lightmap/store/plane_syntax.h"

namespace lmc::lightmap {
namespace {

template <class Coder>
class BasisSyntax {
public:
    BasisSyntax(Coder& coder, const LayerShape& shape) : m_coder(coder), m_shape(shape) {}

    void codeHead(BasisHead& head) {
        head.channels = 3 + int(codeBits(m_coder, head.channels == 4, 1));
        requireIntact(head.channels == 3 || isDirection(m_shape.role));
        for (float& value : head.background)
            if (isDirection(m_shape.role))
                value = float(codeBits(m_coder, uint32_t(std::lround(value * 255)), 8)) / 255;
        head.patchUnit = std::bit_cast<float>(codeBits(m_coder, std::bit_cast<uint32_t>(head.patchUnit), 31));
        requireIntact(std::isfinite(head.patchUnit));
        IntegerModel scales[6], weights[2];
        int scale = 0, slope = 0, surprise = 0, weight = 0;
        bool weightMoved = false;
        for (size_t frame = 0; frame < head.scaleCodes.size(); ++frame) {
            surprise = scales[std::min(5, int(std::bit_width(uint32_t(std::abs(surprise)))))].codeSigned(
                m_coder, head.scaleCodes[frame] - scale - slope);
            slope += surprise;
            head.scaleCodes[frame] = scale += slope;
            const int change = weights[weightMoved].codeSigned(m_coder, head.weightIndices[frame] - weight);
            weightMoved = change != 0;
            head.weightIndices[frame] = weight += change;
            requireIntact(scale >= 0 && scale < BasisHead::scaleCode(INFINITY) && std::abs(weight) <= maxWeightIndex);
        }
    }

    LeafLayout codeLeaf(const BasisHead& head, const Leaf& leaf, BasisLeaf& data) {
        constexpr double layoutBytesPerTexel = 16;
        m_memory.add(layoutBytesPerTexel * double(leaf.rect.area()));
        data.lit.resize(leaf.rect.area());
        m_mask.code(m_coder, leaf.rect.width, data.lit);
        if (hasAlpha(m_shape.format))
            codeAlpha(leaf, data);
        codeKnotsAndPatches(head, leaf, data);
        LeafLayout layout(leaf.rect.width, leaf.rect.height, data.lit, m_shape.role != Role::Probes);
        codeComponents(head, leaf, layout, data);
        return layout;
    }

private:
    void codeAlpha(const Leaf& leaf, BasisLeaf& data) {
        data.alpha.resize(
            1 + size_t(m_planeCounts.codeUpTo(m_coder, int(data.alpha.size()) - 1, std::ssize(leaf.keys) - 1)));
        m_memory.add(6.0 * double(data.alpha.size()) * double(leaf.rect.area() + 64));
        for (size_t i = 0; i < data.alpha.size(); ++i) {
            AlphaPlane& plane = data.alpha[i];
            if (const size_t next = i ? data.alpha[i - 1].firstKey + 1 : 0; i)
                plane.firstKey = next + size_t(m_planeGaps.codeUpTo(m_coder, int(plane.firstKey - next),
                                                                    int64_t(leaf.keys.size() - next) - 1));
            plane.values.resize(leaf.rect.area());
            m_alpha.code(m_coder, leaf.rect.width, data.lit, plane.values,
                         i ? data.alpha[i - 1].values.data() : nullptr);
        }
    }

    void codeKnotsAndPatches(const BasisHead& head, const Leaf& leaf, BasisLeaf& data) {
        const std::vector<int> given = std::exchange(data.knots, head.patchUnit > 0 ? std::vector<int>() : leaf.keys);
        if (head.patchUnit == 0)
            return;
        const std::vector<Patch> none;
        data.patches.resize(leaf.keys.size());
        for (size_t key = 0; key < leaf.keys.size(); ++key) {
            const bool isKnot = m_coder.code(m_isKnot, std::ranges::binary_search(given, leaf.keys[key]));
            if (isKnot)
                data.knots.push_back(leaf.keys[key]);
            m_patches.code(m_coder, leaf.rect.area(), data.patches[key], key ? data.patches[key - 1] : none, isKnot);
            m_memory.add(double(sizeof(Patch) * data.patches[key].size()));
        }
        requireIntact(!data.knots.empty());
    }

    void codeComponents(const BasisHead& head, const Leaf& leaf, const LeafLayout& layout, BasisLeaf& data) {
        data.components.resize(size_t(m_ranks.codeUpTo(m_coder, int(data.components.size()), maxComponents)));
        m_memory.add(8.0 * double(data.components.size()) * double(leaf.rect.area() + 4 * leaf.keys.size() + 16));
        const Component* previous = nullptr;
        for (Component& component : data.components) {
            const int expected = previous ? previous->scaleIndex : m_firstScale;
            component.scaleIndex = expected + m_scales[!previous].codeSigned(m_coder, component.scaleIndex - expected);
            requireIntact(std::abs(component.scaleIndex) <= maxScaleIndex);
            m_firstScale = previous ? m_firstScale : component.scaleIndex;
            component.image.resize(layout.cells());
            component.curve.resize(size_t(head.channels) * data.knots.size());
            m_images.code(m_coder, layout, component.image.data(), previous ? previous->image.data() : nullptr);
            m_curves.code(m_coder, data.knots.size(), component, previous);
            previous = &component;
        }
    }

    Coder& m_coder;
    LayerShape m_shape;
    MemoryTally m_memory;
    MaskSyntax m_mask;
    AlphaSyntax m_alpha;
    PatchSyntax m_patches;
    ImageSyntax m_images;
    CurveSyntax m_curves;
    IntegerModel m_planeCounts, m_planeGaps, m_ranks, m_scales[2];
    BitModel m_isKnot;
    int m_firstScale = 0;
};

class BasisStore final : public KeyStore {
public:
    void decode(size_t leaf, size_t key, uint8_t* texels, uint8_t*) const override {
        leaves[leaf].decodeKey(key, texels);
    }

    std::vector<LeafBasis> leaves;
};

} // namespace

Bytes writeBasisStore(const Track& track, BasisHead head, std::vector<BasisLeaf> leaves) {
    RangeEncoder coder;
    const auto syntax = std::make_unique<BasisSyntax<RangeEncoder>>(coder, track.shape);
    syntax->codeHead(head);
    for (size_t leaf = 0; leaf < leaves.size(); ++leaf)
        syntax->codeLeaf(head, track.leaves[leaf], leaves[leaf]);
    return coder.finish();
}

void openBasisStore(Track& track, const Timeline& timeline, ByteView bytes) {
    RangeDecoder coder(bytes);
    const auto syntax = std::make_unique<BasisSyntax<RangeDecoder>>(coder, track.shape);
    BasisHead head;
    head.scaleCodes = head.weightIndices = std::vector<int>(size_t(timeline.frames()));
    syntax->codeHead(head);
    auto store = std::make_shared<BasisStore>();
    for (Leaf& leaf : track.leaves) {
        const double start = coder.bits();
        BasisLeaf data;
        const LeafLayout layout = syntax->codeLeaf(head, leaf, data);
        leaf.bytes = uint64_t(coder.bits() - start + 7) / 8;
        store->leaves.emplace_back(track.shape, timeline, head, layout, leaf.keys, data);
    }
    track.store = std::move(store);
}

} // namespace lmc::lightmap
