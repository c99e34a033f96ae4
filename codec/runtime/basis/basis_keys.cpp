#include "basis_keys.h"

#include "../texture/texel_vectors.h"
#include "../texture/texels.h"
#include "curves.h"
#include "inverse_dct.h"
#include "leaf_reader.h"

#include <cfloat>

namespace lmc::rt {
namespace {

/// Texels that are summed together: two vectors, so that the additions of one hide the latency of the other's.
constexpr size_t runTexels = 2 * lanes;

/// Too large for a game's stack.
struct Workshop {
    basis::LeafReader reader;
    basis::InverseDct dct;
    basis::CodedLeaf coded;

    Workshop(std::span<const uint8_t> section, const Shape& shape) : reader(section, shape) {}
};

struct KeyMix {
    const basis::ExpandedLeaf& leaf;
    const float *weights, *alpha, *background;
    float least, most;
    Format format;
};

template <int W, int Channels>
LMC_INLINE void mixKey(const KeyMix& mix, size_t count, uint8_t* texels) {
    const float* images = mix.leaf.images.data();
    for (size_t start = 0; start < count; start += runTexels) {
        Floats<W> sums[2][4];
        LMC_UNROLL for (size_t i = 0; i < 8; ++i) sums[i / 4][i % 4] =
            i % 4 < 3 ? Floats<W>(mix.background[i % 4]) : Floats<W>::load(mix.alpha + start + i / 4 * lanes);
        const size_t rank = mix.leaf.blockIsLit[start / runTexels] ? mix.leaf.rank : 0;
        for (size_t k = 0; k < rank; ++k, images += runTexels)
            LMC_UNROLL for (size_t i = 0; i < 2 * Channels; ++i) sums[i % 2][i / 2] +=
                mix.weights[4 * k + i / 2] * Floats<W>::load(images + i % 2 * lanes);
        LMC_UNROLL for (size_t half = 0; half < 2; ++half) {
            LMC_UNROLL for (size_t c = 0; c < 3; ++c) sums[half][c] = clamp(sums[half][c], mix.least, mix.most);
            if (const size_t first = start + half * lanes; first < count)
                storeTexels(mix.format, sums[half], count - first, texels + first * unitBytes(mix.format));
        }
    }
}

} // namespace

Fault BasisKeys::open(std::span<const uint8_t> index, std::span<const uint8_t> section) {
    if (const Fault fault = readIndex(index))
        return fault;
    const Owned<Workshop> workshop(create<Workshop>(section, shape));
    if (!workshop || !m_expanded.resize(leaves.size()))
        return Fault::NoMemory;
    if (const Fault fault = workshop->reader.readHead(day.frames, m_head))
        return fault;
    basis::CodedLeaf& coded = workshop->coded;
    for (size_t i = 0; i < leaves.size(); ++i) {
        if (const Fault fault = workshop->reader.readLeaf(m_head, leaves[i], coded))
            return fault;
        basis::ExpandedLeaf& leaf = m_expanded[i];
        // The step from the background to the centre is one more component, whose image is the lit mask.
        leaf.rank = coded.components.size() + shape.isDirection();
        if (!expandImages(leaves[i].box.width, coded, workshop->dct, leaf) || !expandAlpha(coded, leaf) ||
            !expandCurves(day, m_head, leaves[i].keys, coded, leaf.rank, leaf.weights))
            return Fault::NoMemory;
        leaf.patches.swap(coded.patches);
        leaf.patchStarts.swap(coded.patchStarts);
    }
    return {};
}

bool BasisKeys::expandImages(int width, const basis::CodedLeaf& coded, basis::InverseDct& dct,
                             basis::ExpandedLeaf& leaf) const {
    const size_t texels = coded.lit.size(), blocks = (texels + runTexels - 1) / runTexels;
    Array<uint64_t> starts;
    if (!starts.resize(blocks + 1) || !leaf.blockIsLit.resize(blocks))
        return false;
    for (size_t block = 0; block < blocks; ++block) {
        const size_t first = block * runTexels;
        leaf.blockIsLit[block] = std::memchr(&coded.lit[first], 1, std::min(runTexels, texels - first)) != nullptr;
        starts[block + 1] = starts[block] + leaf.blockIsLit[block] * leaf.rank * runTexels;
    }
    if (!leaf.images.resize(starts.back()))
        return false;
    for (const basis::Tile& tile : coded.tiles) {
        for (size_t k = 0; k < leaf.rank; ++k) {
            const int32_t* levels =
                k < coded.components.size() ? &coded.images[k * coded.cells + tile.firstCell] : nullptr;
            const bool transformed = levels && shape.role != LMC_PROBES;
            const float* values = transformed ? dct.apply(levels, tile.box.width, tile.box.height) : nullptr;
            if (transformed && !values)
                return false;
            for (int y = 0; y < tile.box.height; ++y) {
                size_t texel = size_t(tile.box.y + y) * size_t(width) + size_t(tile.box.x);
                for (int x = 0; x < tile.box.width; ++x, ++texel)
                    if (coded.lit[texel])
                        leaf.images[size_t(starts[texel / runTexels]) + k * runTexels + texel % runTexels] =
                            values   ? values[y * basis::maxTileSide + x]
                            : levels ? float(levels[y * tile.box.width + x])
                                     : 1;
            }
        }
    }
    return true;
}

bool BasisKeys::expandAlpha(basis::CodedLeaf& coded, basis::ExpandedLeaf& leaf) const {
    const size_t texels = coded.lit.size(), padded = leaf.blockIsLit.size() * runTexels,
                 planes = coded.alphaKeys.size();
    leaf.alphaKeys.swap(coded.alphaKeys);
    if ((planes == 0 && !leaf.alphaKeys.push(0)) || !leaf.alpha.resize(uint64_t(leaf.alphaKeys.size()) * padded))
        return false;
    std::fill(leaf.alpha.begin(), leaf.alpha.end(), 1.f);
    for (size_t plane = 0; plane < planes; ++plane) {
        const uint16_t* stored = &coded.alpha[plane * texels];
        float* values = &leaf.alpha[plane * padded];
        if (shape.format == Format::Rgba8)
            std::transform(stored, stored + texels, values, [](uint16_t value) { return float(value) / 255; });
        else
            halvesToFloats(stored, texels, values);
    }
    return true;
}

Fault BasisKeys::decode(size_t leaf, size_t key, uint8_t* texels, uint8_t*) const {
    const basis::ExpandedLeaf& expanded = m_expanded[leaf];
    const auto plane = size_t(std::upper_bound(expanded.alphaKeys.begin(), expanded.alphaKeys.end(), key) -
                              expanded.alphaKeys.begin() - 1);
    const bool probes = shape.role == LMC_PROBES;
    const KeyMix mix{expanded,
                     expanded.weights.data() + key * 4 * expanded.rank,
                     &expanded.alpha[plane * expanded.blockIsLit.size() * runTexels],
                     m_head.background,
                     probes ? -FLT_MAX : 0,
                     probes ? FLT_MAX : 65504,
                     shape.format};
    simd::run([&]<int W>() {
        const KeyMix unaliased = mix;
        if (m_head.channels == 4)
            mixKey<W, 4>(unaliased, areaOf(leaves[leaf].box), texels);
        else
            mixKey<W, 3>(unaliased, areaOf(leaves[leaf].box), texels);
    });
    if (expanded.patchStarts.empty())
        return {};
    const float unit = m_head.patchUnit * m_head.scales[size_t(leaves[leaf].keys[key])];
    for (size_t i = expanded.patchStarts[key]; i < expanded.patchStarts[key + 1]; ++i) {
        const basis::Patch& patch = expanded.patches[i];
        uint8_t* texel = texels + patch.texel * unitBytes(shape.format);
        float rgba[4];
        convertTexels(shape.format, texel, 1, Format::Rgba32F, reinterpret_cast<uint8_t*>(rgba));
        for (size_t c = 0; c < 3; ++c)
            rgba[c] = std::clamp(rgba[c] + float(patch.steps[c]) * unit, mix.least, mix.most);
        convertTexels(Format::Rgba32F, reinterpret_cast<uint8_t*>(rgba), 1, shape.format, texel);
    }
    return {};
}

} // namespace lmc::rt
