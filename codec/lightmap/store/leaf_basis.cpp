#include "codec/lightmap/store/leaf_basis.h"

#include "codec/lightmap/store/mix_basis.h"

#include <cfloat>

namespace lmc::lightmap {

LeafBasis::LeafBasis(const LayerShape& shape, const Timeline& timeline, const BasisHead& head, const LeafLayout& layout,
                     std::span<const int> keys, const BasisLeaf& data)
    : m_format(shape.format), m_texels(layout.lit().size()),
      // The step from the background to the centre is one more component, whose image is the lit mask.
      m_rank(data.components.size() + isDirection(shape.role)),
      m_codesAlpha(head.channels == 4), m_background{head.background[0], head.background[1], head.background[2]},
      m_least(shape.role == Role::Probes ? -FLT_MAX : 0), m_most(shape.role == Role::Probes ? FLT_MAX : maxHalf),
      m_blockIsLit((m_texels + blockTexels - 1) / blockTexels), m_patches(data.patches) {
    expandImages(layout, data);
    expandCurves(timeline, head, keys, data, centreOf(shape.role));
    for (size_t i = 0; i < std::max<size_t>(data.alpha.size(), 1); ++i) {
        std::vector<float> values(m_blockIsLit.size() * blockTexels, 1);
        for (size_t texel = 0; i < data.alpha.size() && texel < m_texels; ++texel) {
            const uint16_t stored = data.alpha[i].values[texel];
            values[texel] = m_format == PixelFormat::Rgba8 ? float(stored) / 255 : halfToFloat(stored);
        }
        m_alpha.emplace_back(i ? data.alpha[i].firstKey : 0, std::move(values));
    }
    for (const int frame : keys)
        m_patchUnits.push_back(head.patchUnit * head.scale(frame));
}

void LeafBasis::expandImages(const LeafLayout& layout, const BasisLeaf& data) {
    std::vector<size_t> starts(m_blockIsLit.size());
    size_t size = 0;
    for (size_t block = 0; block < starts.size(); ++block) {
        m_blockIsLit[block] = std::memchr(&layout.lit()[block * blockTexels], 1,
                                          std::min(blockTexels, m_texels - block * blockTexels)) != nullptr;
        starts[block] = size;
        size += m_blockIsLit[block] * m_rank * blockTexels;
    }
    m_images.resize(size);
    for (const LeafLayout::Tile& tile : layout.tiles()) {
        for (size_t k = 0; k < m_rank; ++k) {
            const bool isMask = k == data.components.size();
            const Matrix values = isMask ? Matrix() : layout.synthesise(tile, data.components[k].image.data());
            for (size_t y = 0; y < size_t(tile.rect.height); ++y) {
                size_t texel = layout.texelOf(tile.firstCell + y * size_t(tile.rect.width));
                for (size_t x = 0; x < size_t(tile.rect.width); ++x, ++texel)
                    if (layout.lit()[texel])
                        m_images[starts[texel / blockTexels] + k * blockTexels + texel % blockTexels] =
                            isMask ? 1 : values[y][x];
            }
        }
    }
}

void LeafBasis::expandCurves(const Timeline& timeline, const BasisHead& head, std::span<const int> keys,
                             const BasisLeaf& data, float centre) {
    const size_t knots = data.knots.size(), stride = 4 * m_rank;
    const CurveWavelet wavelet(data.knots, head.masses(data.knots, timeline));
    m_weights.resize(knots * stride);
    for (size_t k = 0; k < m_rank; ++k) {
        const bool isMask = k == data.components.size();
        const std::vector<float> values =
            isMask ? std::vector<float>() : data.components[k].curveValues(wavelet, knots);
        const float scale = isMask ? 0 : quarterOctaves(data.components[k].scaleIndex);
        for (size_t knot = 0; knot < knots; ++knot) {
            float* weights = &m_weights[knot * stride + 4 * k];
            for (size_t channel = 0; channel < size_t(head.channels); ++channel)
                weights[channel] = isMask ? centre - m_background[channel]
                                          : values[channel * knots + knot] * scale * head.scale(data.knots[knot]);
            if (!isMask)
                fromOpponent(weights);
        }
    }
    if (keys.size() == knots)
        return;
    const std::vector<float> atKnots = std::exchange(m_weights, std::vector<float>(keys.size() * stride));
    for (size_t key = 0; key < keys.size(); ++key) {
        const Blend blend = timeline.blend(data.knots, timeline.hours(keys[key]));
        for (size_t i = 0; i < stride; ++i)
            m_weights[key * stride + i] = atKnots[blend.from * stride + i] * (1 - blend.fraction) +
                                          atKnots[blend.to * stride + i] * blend.fraction;
    }
}

void LeafBasis::decodeKey(size_t key, uint8_t* texels) const {
    constexpr size_t run = 16 * blockTexels;
    const BasisMix mix{m_weights.data() + key * 4 * m_rank, m_rank, m_background.data(), m_least, m_most, m_codesAlpha};
    const float* alpha = std::prev(std::ranges::upper_bound(m_alpha, key, {}, [](const auto& plane) {
                             return plane.first;
                         }))->second.data();
    const float* images = m_images.data();
    const size_t size = bytesPerTexel(m_format);
    alignas(64) float rgba[4 * run];
    for (size_t start = 0; start < m_texels; start += run) {
        const size_t count = std::min(run, m_texels - start);
        images = mixBasis(mix, images, &m_blockIsLit[start / blockTexels], alpha + start,
                          (count + blockTexels - 1) / blockTexels, rgba);
        packTexels(m_format, rgba, count, texels + start * size);
    }
    if (!m_patches.empty())
        for (const Patch& patch : m_patches[key])
            patchTexel(key, patch.steps, texels + patch.texel * size);
}

void LeafBasis::patchTexel(size_t key, const std::array<int32_t, 3>& steps, uint8_t* texel) const {
    Rgba value;
    unpackTexels(m_format, texel, 1, value.data());
    for (size_t channel = 0; channel < 3; ++channel)
        value[channel] = std::clamp(value[channel] + float(steps[channel]) * m_patchUnits[key], m_least, m_most);
    packTexels(m_format, value.data(), 1, texel);
}

} // namespace lmc::lightmap
