#include "leaf_reader.h"

#include "../base/bit_cast.h"

namespace lmc::rt::basis {

constexpr int maxComponents = 1024, maxScaleIndex = 400, maxPatchSteps = 1 << 28;
/// A frame's scale is the top 20 bits of a float, and these are infinity's.
constexpr int scaleShift = 12, infiniteScale = 0x7f800000 >> scaleShift;

static_assert(maxTileSide <= BlockModel::maxWidth);

Fault LeafReader::faultUnless(bool done) const {
    return m_coder.damaged() ? Fault::Damaged : done ? Fault::None : Fault::NoMemory;
}

Fault LeafReader::readHead(int frames, Head& head) {
    head.channels = 3 + codeBits(m_coder, 0, 1);
    m_coder.require(head.channels == 3 || m_shape.isDirection());
    for (size_t c = 0; c < 3 && m_shape.isDirection(); ++c)
        head.background[c] = float(codeBits(m_coder, 0, 8)) / 255;
    head.patchUnit = bitCast<float>(codeBits(m_coder, 0, 31));
    m_coder.require(std::isfinite(head.patchUnit));
    if (!head.scales.resize(size_t(frames)) || !head.weights.resize(size_t(frames)))
        return Fault::NoMemory;
    IntegerModel scales[6], weights[2];
    int scale = 0, slope = 0, surprise = 0, weight = 0, change = 0;
    for (size_t frame = 0; frame < size_t(frames); ++frame) {
        surprise = scales[std::min(5, int(std::bit_width(uint32_t(std::abs(surprise)))))].codeSigned(m_coder, 0);
        scale += slope += surprise;
        weight += change = weights[change != 0].codeSigned(m_coder, 0);
        if (!m_coder.require(scale >= 0 && scale < infiniteScale && std::abs(weight) <= maxWeightIndex))
            break;
        head.scales[frame] = bitCast<float>(uint32_t(scale) << scaleShift);
        head.weights[frame] = quarterOctaves(weight);
    }
    return faultUnless(true);
}

Fault LeafReader::readLeaf(const Head& head, Leaf& leaf, CodedLeaf& coded) {
    const double start = m_coder.bits();
    if (!coded.lit.reset(areaOf(leaf.box)))
        return Fault::NoMemory;
    readMask(leaf.box.width, coded.lit);
    if (m_coder.damaged() || !readAlpha(leaf, coded) || !readKnotsAndPatches(head, leaf, coded))
        return faultUnless(false);
    // Probes have no neighbours, so they are one tile that is not transformed.
    const bool probes = m_shape.role == LMC_PROBES;
    coded.tiles.clear();
    coded.cells = probes ? areaOf(leaf.box) : 0;
    const bool done = (probes ? coded.tiles.push({{0, 0, leaf.box.width, leaf.box.height}, 0})
                              : cutTiles(leaf.box.width, leaf.box.height, coded)) &&
                      readComponents(head, coded);
    leaf.bytes = uint64_t(m_coder.bits() - start + 7) / 8;
    return faultUnless(done);
}

void LeafReader::readMask(int width, Array<uint8_t>& lit) {
    if (m_coder.code(m_uniform)) {
        std::fill(lit.begin(), lit.end(), m_coder.code(m_full));
        return;
    }
    for (int y = 0, height = int(lit.size()) / width; y < height && !m_coder.damaged(); ++y) {
        uint8_t* row = &lit[size_t(y) * size_t(width)];
        if (y && m_coder.code(m_repeats)) {
            std::copy_n(row - width, width, row);
            continue;
        }
        for (int x = 0; x < width; ++x) {
            const auto at = [&](int dx, int dy) {
                return x + dx >= 0 && x + dx < width && y + dy >= 0 ? row[dy * width + x + dx] : 0;
            };
            row[x] =
                m_coder.code(m_mask[at(-1, 0) | at(0, -1) << 1 | at(-1, -1) << 2 | at(1, -1) << 3 | at(-2, 0) << 4]);
        }
    }
}

bool LeafReader::readAlpha(const Leaf& leaf, CodedLeaf& coded) {
    const size_t texels = coded.lit.size(), keys = leaf.keys.size();
    const size_t planes =
        hasAlpha(m_shape.format) ? 1 + size_t(m_planeCounts.codeUpTo(m_coder, 0, int64_t(keys) - 1)) : 0;
    if (!coded.alphaKeys.reset(planes) || !coded.alpha.resize(uint64_t(planes) * texels))
        return false;
    for (size_t i = 0; i < planes && !m_coder.damaged(); ++i) {
        if (const size_t next = i ? coded.alphaKeys[i - 1] + 1 : 0; i)
            coded.alphaKeys[i] = next + size_t(m_planeGaps.codeUpTo(m_coder, 0, int64_t(keys - next) - 1));
        uint16_t* values = &coded.alpha[i * texels];
        readAlphaPlane(size_t(leaf.box.width), coded.lit, values, i ? values - texels : nullptr);
    }
    return !m_coder.damaged();
}

void LeafReader::readAlphaPlane(size_t width, const Array<uint8_t>& lit, uint16_t* values, const uint16_t* earlier) {
    if (m_coder.code(m_followsMask)) {
        std::transform(lit.begin(), lit.end(), values, [&](uint8_t isLit) { return m_usual[isLit]; });
        return;
    }
    for (size_t i = 0, x = 0; i < lit.size() && !m_coder.damaged(); ++i, x = x + 1 < width ? x + 1 : 0) {
        const bool top = i < width, sameSort = x && lit[i - 1] == lit[i];
        const uint16_t left = sameSort ? values[i - 1] : !x && !top ? values[i - width] : m_usual[lit[i]];
        const auto differs = [&](size_t back, bool exists) { return int(exists && values[i - back] != left); };
        const bool changed = earlier && earlier[i] != left;
        const int context = differs(width, !top) | differs(width + 1, !top && x) << 1 |
                            differs(width - 1, !top && x + 1 < width) << 2 | differs(2, x > 1) << 3 |
                            differs(2 * width, i >= 2 * width) << 4 | changed << 5 | sameSort << 6;
        if (m_coder.code(m_isLeft[context])) {
            values[i] = left;
        } else {
            const uint16_t other = changed ? earlier[i] : context & 1 ? values[i - width] : m_departed;
            values[i] = m_coder.code(m_isOther) ? other : uint16_t(left + m_alphaChanges.codeSigned(m_coder, 0));
            m_departed = left;
        }
        m_usual[lit[i]] = values[i];
    }
}

bool LeafReader::readKnotsAndPatches(const Head& head, const Leaf& leaf, CodedLeaf& coded) {
    const bool patched = head.patchUnit > 0;
    coded.knots.clear();
    coded.patches.clear();
    if (!coded.patchStarts.reset(patched ? leaf.keys.size() + 1 : 0))
        return false;
    for (size_t key = 0; key < leaf.keys.size(); ++key) {
        const bool isKnot = !patched || m_coder.code(m_isKnot);
        if (isKnot && !coded.knots.push(leaf.keys[key]))
            return false;
        if (!patched)
            continue;
        if (!readPatches(coded.lit.size(), coded.patchStarts[key ? key - 1 : 0], isKnot, coded.patches))
            return false;
        coded.patchStarts[key + 1] = coded.patches.size();
    }
    return m_coder.require(!coded.knots.empty());
}

/// A flaw lasts for a while, so each key's patches are told as changes to those of the key before.
bool LeafReader::readPatches(size_t texels, size_t firstOfKeyBefore, bool isKnot, Array<Patch>& patches) {
    const size_t first = patches.size();
    bool dropped = false;
    for (size_t old = firstOfKeyBefore; old < first; ++old) {
        dropped = m_coder.code(m_drops[dropped]);
        if (!dropped &&
            (!patches.push(patches[old]) || (m_coder.code(m_changes) && !readSteps(patches.back(), m_steps[0]))))
            return false;
    }
    m_lastPatchCount = uint32_t(m_patchCounts[isKnot ? magnitudeLevel(m_lastPatchCount, 7) : 7].codeUpTo(
        m_coder, 0, int64_t(texels - (first - firstOfKeyBefore))));
    for (size_t i = 0, next = 0, old = firstOfKeyBefore; i < m_lastPatchCount; ++i) {
        const auto expected = size_t(std::bit_width((texels - next) / (m_lastPatchCount - i)));
        next += size_t(m_gaps[i > 0][std::min<size_t>(expected, 15)].codeUpTo(m_coder, 0, int64_t(texels - next) - 1));
        while (old < first && patches[old].texel < next)
            ++old;
        m_coder.require(old == first || patches[old].texel != next);
        if (!patches.push({uint32_t(next++)}) || !readSteps(patches.back(), m_steps[1]))
            return false;
    }
    std::sort(patches.begin() + first, patches.end(), [](const Patch& a, const Patch& b) { return a.texel < b.texel; });
    return !m_coder.damaged();
}

/// Each channel under the sign of the one before it.
bool LeafReader::readSteps(Patch& patch, IntegerModel (&models)[3][3]) {
    int change = 0;
    for (size_t channel = 0; channel < 3; ++channel) {
        change = models[channel][(change > 0) + 2 * (change < 0)].codeSigned(m_coder, 0);
        patch.steps[channel] += change;
        m_coder.require(std::abs(patch.steps[channel]) <= maxPatchSteps);
    }
    return !m_coder.damaged();
}

bool LeafReader::readComponents(const Head& head, CodedLeaf& coded) {
    const auto rank = size_t(m_ranks.codeUpTo(m_coder, 0, maxComponents));
    const size_t curveSize = head.channels * coded.knots.size();
    if (!coded.components.reset(rank) || !coded.images.reset(uint64_t(rank) * coded.cells) ||
        !coded.curves.reset(uint64_t(rank) * curveSize) || !m_extents.resize(coded.tiles.size()))
        return false;
    std::fill(m_extents.begin(), m_extents.end(), BlockModel::unknown);
    for (size_t k = 0; k < rank; ++k) {
        Component& component = coded.components[k];
        component.scaleIndex =
            (k ? coded.components[k - 1].scaleIndex : m_firstScale) + m_scales[!k].codeSigned(m_coder, 0);
        if (!m_coder.require(std::abs(component.scaleIndex) <= maxScaleIndex) || m_coder.damaged())
            return false;
        m_firstScale = k ? m_firstScale : component.scaleIndex;
        for (size_t number = 0; number < coded.tiles.size(); ++number) {
            const Tile& tile = coded.tiles[number];
            int32_t* levels = &coded.images[k * coded.cells + tile.firstCell];
            m_images.code(m_coder, tile.box.width, tile.box.height, m_extents[number], levels,
                          k ? levels - coded.cells : nullptr);
        }
        for (size_t which = 0; which < 3; ++which)
            component.gains[which] = m_gains[which][!k].codeSigned(m_coder, 0);
        int32_t* curve = &coded.curves[k * curveSize];
        readCurve(head.channels, coded.knots.size(), curve, k ? curve - curveSize : nullptr);
    }
    return true;
}

void LeafReader::readCurve(size_t channels, size_t knots, int32_t* levels, const int32_t* previous) {
    for (size_t channel = 0; channel < channels; ++channel, levels += knots) {
        levels[0] = m_curveMeans[channel > 0][!previous].codeSigned(m_coder, 0);
        bool coarserUsed = levels[0] != 0;
        for (size_t spacing = std::bit_ceil(knots) / 2; spacing > 0; spacing /= 2)
            coarserUsed = readCurveLevel(levels, channel ? levels - knots : nullptr,
                                         previous ? previous + channel * knots : nullptr, knots, spacing, coarserUsed);
    }
}

/// `sibling` is the channel before this one, and `earlier` this channel of the component before. Either may be null.
bool LeafReader::readCurveLevel(int32_t* levels, const int32_t* sibling, const int32_t* earlier, size_t knots,
                                size_t spacing, bool coarserUsed) {
    const size_t s = spacing;
    const auto anyIn = [&](const int32_t* values) {
        for (size_t i = s; values && i < knots; i += 2 * s)
            if (values[i])
                return true;
        return false;
    };
    if (!m_coder.code(m_levelUsed[sibling != nullptr][coarserUsed][anyIn(sibling)][anyIn(earlier)]))
        return false;
    const auto at = [&](const int32_t* values, size_t i) { return i < knots ? cappedMagnitude(values[i]) : 0; };
    const auto around = [&](const int32_t* values, size_t i) {
        return values ? 2 * at(values, i) + at(values, i - 2 * s) + at(values, i + 2 * s) : 0;
    };
    for (size_t i = s; i < knots; i += 2 * s) {
        // Of the knots on either side, one holds a detail of twice the spacing.
        const bool parentIsLeft = i & 2 * s;
        const size_t parent = parentIsLeft ? i - s : i + s, uncle = parentIsLeft ? i + 3 * s : i - 3 * s;
        const uint32_t nearby =
            3 * at(levels, i - 2 * s) + at(levels, i - 4 * s) + (3 * at(levels, parent) + at(levels, uncle) + 1) / 2;
        const int side = 4 * (sibling ? 2 + coarseLevel(around(sibling, i)) : s > 2) + coarseLevel(around(earlier, i));
        levels[i] = m_curves.code(m_coder, 0, nearby, side);
    }
    return true;
}

} // namespace lmc::rt::basis
