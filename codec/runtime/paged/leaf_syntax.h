// How a leaf is coded. One function serves SymbolReader and the encoder's writer alike: a reader gets its arrays from
// an arena, and a writer finds them filled.
#pragma once

#include "coefficient_syntax.h"
#include "curves.h"
#include "mask_syntax.h"
#include "touch_up_syntax.h"

#include <utility>

namespace lmc::paged {

struct LeafScratch {
    ShapeScratch shapes;
    ImageScratch images;
};

/// A chart of fewer texels is never cut.
constexpr size_t leastCutCells = 8;

template <class Coder>
class LeafSyntax {
public:
    /// `cuts` are a writer's answers to cutIntoTiles(), chart after chart.
    LeafSyntax(Coder& coder, const Common& common, Leaf& leaf, Arena& arena, const TileCut* cuts = nullptr)
        : m_coder(coder), m_common(common), m_leaf(leaf), m_arena(arena), m_cuts(cuts) {}

    /// A reader then leaves the curves' levels in the leaf, and needs room for them to the end.
    LeafSyntax& keepingLevels(bool keeps) {
        m_keepsLevels = keeps;
        return *this;
    }

    /// They come first, so that they can be read alone. Like code(), it returns false for a damaged leaf.
    bool codeKeys() {
        const size_t frames = m_common.frames.size();
        const bool all = m_coder.bit(contexts::flag(contexts::EveryFrame), m_leaf.keys.size() == frames);
        const size_t keys = all ? frames : 1 + count(contexts::Keys, m_leaf.keys.size() - 1);
        if (keys > frames || !make(m_leaf.keys, keys))
            return false;
        int32_t frame = -1, gap = 0;
        for (int32_t& key : m_leaf.keys) {
            gap = all ? 0 : m_coder.natural(contexts::keyGap(0, levelOf(uint32_t(gap), 8)), key - frame - 1);
            key = frame += gap + 1;
            if (size_t(frame) >= frames)
                return false;
        }
        return true;
    }

    LMC_INLINE bool code(LeafScratch& scratch) {
        if (!codeKeys() || !make(m_leaf.marks, m_leaf.grid.size()))
            return false;
        codeMarks(m_coder, m_leaf.grid, m_leaf.marks.data(), scratch.shapes);
        return codeAlphas() && codeTiles(scratch.shapes) && codeCurves() && codeFixes() &&
               make(m_leaf.touchUps, count(contexts::TouchUps, m_leaf.touchUps.size())) &&
               codeTouchUps(m_coder, m_leaf, m_common.channels) && codeImages(scratch.images);
    }

private:
    template <class T>
    bool make(std::span<T>& array, uint64_t size) {
        if constexpr (!Coder::writes)
            array = m_arena.take<T>(size);
        return !m_arena.failed();
    }
    size_t count(contexts::Count what, size_t given) {
        return size_t(m_coder.natural(contexts::count(what), int32_t(given)));
    }
    /// As its change from `last`, which it then replaces. False if it is further than `most` from 0.
    bool codeChange(contexts::Count what, int32_t& value, int32_t& last, int32_t most) {
        value = last += m_coder.integer(contexts::count(what), value - last);
        return std::abs(value) <= most;
    }

    LMC_INLINE bool codeAlphas() {
        if (!rt::hasAlpha(m_common.format))
            return true;
        const size_t planes = 1 + count(contexts::AlphaPlanes, m_leaf.alphaKeys.size() - 1), size = m_leaf.grid.size();
        if (planes > m_leaf.keys.size() || !make(m_leaf.alphaKeys, planes) ||
            !make(m_leaf.alphas, uint64_t(planes) * size))
            return false;
        for (size_t plane = 0; plane < planes; ++plane) {
            const int32_t next = plane ? m_leaf.alphaKeys[plane - 1] + 1 : 0;
            if (plane)
                m_leaf.alphaKeys[plane] =
                    next + int32_t(count(contexts::AlphaPlanes, size_t(m_leaf.alphaKeys[plane] - next)));
            if (size_t(m_leaf.alphaKeys[plane]) >= m_leaf.keys.size())
                return false;
            uint16_t* values = &m_leaf.alphas[plane * size];
            codeAlpha(m_coder, m_leaf.grid, m_leaf.marks.data(), m_common.format == rt::Format::Rgba8 ? 255 : 0x3c00,
                      values, plane ? values - size : nullptr);
        }
        return true;
    }

    bool codeTiles(ShapeScratch& scratch) {
        size_t coded = 0, lit = 0;
        for (const uint8_t mark : m_leaf.marks) {
            coded += (mark & Coded) != 0;
            lit += (mark & Lit) != 0;
        }
        if (!make(m_leaf.cells, coded) || !make(m_leaf.fills, lit - coded))
            return false;
        if constexpr (!Coder::writes) {
            m_leaf.fills = m_leaf.fills.first(
                lit > coded ? findFills(m_leaf.grid, m_leaf.marks.data(), m_leaf.fills.data(), scratch) : 0);
            m_leaf.tiles = m_arena.rest<Tile>();
        }
        size_t tiles = 0, start = 0;
        bool intact = true;
        const auto choose = [&](std::span<const Cell> cells, const rt::Box& bounds) {
            const TileCut given = Coder::writes ? *m_cuts++ : TileCut();
            const int size = int(std::bit_width(cells.size()));
            if (!intact ||
                (std::max(bounds.width, bounds.height) <= maxTileSide &&
                 (cells.size() < leastCutCells || !m_coder.bit(contexts::cut(0, std::min(size - 4, 9)), given.offset))))
                return TileCut();
            const bool tall = bounds.height > bounds.width;
            const bool acrossY = m_coder.bit(contexts::flag(contexts::CutAcrossY), given.acrossY != tall) != tall;
            const int length = acrossY ? bounds.height : bounds.width;
            const int offset = 1 + int(m_coder.bits(int(std::bit_width(unsigned(std::max(length - 2, 0)))),
                                                    uint32_t(given.offset - 1)));
            intact = offset < length;
            return intact ? TileCut{acrossY, offset} : TileCut();
        };
        const auto add = [&](std::span<const Cell> cells) {
            intact = intact && tiles < m_leaf.tiles.size();
            if (intact && !Coder::writes)
                m_leaf.tiles[tiles] = {uint32_t(cells.data() - m_leaf.cells.data()), uint32_t(cells.size())};
            tiles += intact;
        };
        for (const size_t end :
             findCharts(m_leaf.grid, m_leaf.marks.data(), m_common.isPicture, m_leaf.cells.data(), scratch))
            cutIntoTiles(m_leaf.cells.first(end).subspan(std::exchange(start, end)), scratch.queue, choose, add);
        if constexpr (!Coder::writes)
            m_leaf.tiles = m_arena.keep(m_leaf.tiles.first(tiles));
        return intact;
    }

    LMC_INLINE bool codeCurves() {
        const size_t rank = count(contexts::Rank, m_leaf.components.size()), keys = m_leaf.keys.size();
        if (rank > maxRank || !make(m_leaf.components, rank) || !make(m_leaf.weights, keys))
            return false;
        if (rank == 0)
            return true;
        const size_t stride = m_leaf.curveStride();
        bool intact = make(m_leaf.curves, uint64_t(keys) * stride);
        const Arena beforeLevels = m_arena;
        intact = intact && make(m_leaf.curveLevels, uint64_t(keys) * stride);
        const Arena afterLevels = m_arena;
        int32_t weight = 0, exponent = 0;
        for (size_t key = 1; intact && key < keys; ++key)
            intact = codeChange(contexts::Weight, m_leaf.weights[key], weight, maxWeight);
        for (size_t k = 0; intact && k < rank; ++k) {
            Component& component = m_leaf.components[k];
            intact = codeChange(contexts::Exponent, component.exponent, exponent, maxEighthOctaves / 2);
            for (int32_t& gain : component.gains)
                gain = m_coder.integer(contexts::count(contexts::Gain), gain);
            for (int channel = 0; channel < m_common.channels; ++channel) {
                int32_t* levels = &m_leaf.curveLevels[4 * k + size_t(channel)];
                codeCurve(m_coder, levels, channel ? levels - 1 : nullptr, k ? levels - 4 : nullptr, keys, stride);
            }
        }
        if constexpr (!Coder::writes) {
            const CurveWavelet wavelet = intact ? CurveWavelet::of(m_leaf, m_arena) : CurveWavelet();
            if (wavelet.norms.empty())
                return false;
            expandCurves(wavelet, m_leaf);
            m_leaf.curveLevels = m_leaf.curveLevels.first(m_keepsLevels ? m_leaf.curveLevels.size() : 0);
            m_arena = m_keepsLevels ? afterLevels : beforeLevels;
        }
        return intact;
    }

    bool codeFixes() {
        if (!make(m_leaf.fixes, count(contexts::Fixes, m_leaf.fixes.size())))
            return false;
        Fix last;
        for (Fix& fix : m_leaf.fixes) {
            fix.key = last.key + uint32_t(count(contexts::FixGap, fix.key - last.key));
            fix.cell = {uint8_t(m_coder.bits(7, fix.cell.x)), uint8_t(m_coder.bits(7, fix.cell.y))};
            if (fix.key >= m_leaf.keys.size() || fix.cell.x >= m_leaf.grid.width || fix.cell.y >= m_leaf.grid.height ||
                m_common.format == rt::Format::Rgb32F)
                return false;
            for (size_t i = 0; i < rt::unitBytes(m_common.format) / 2; ++i)
                fix.words[i] = m_coder.bits(1, fix.words[i] == last.words[i])
                                   ? last.words[i]
                                   : uint16_t(m_coder.bits(16, fix.words[i]));
            last = fix;
        }
        return true;
    }

    LMC_INLINE bool codeImages(ImageScratch& scratch) {
        if (m_leaf.components.empty())
            return true;
        const std::span<Term> terms = Coder::writes ? m_leaf.terms : m_arena.rest<Term>();
        ImageSyntax<Coder> images(terms, m_leaf.components.size(), scratch);
        int32_t step = 0;
        for (Tile& tile : m_leaf.tiles)
            if (!codeChange(contexts::Step, tile.step, step, maxEighthOctaves / 2) ||
                !images.code(m_coder, tile, m_leaf.cells.subspan(tile.firstCell, tile.cells)))
                return false;
        if constexpr (!Coder::writes)
            m_leaf.terms = m_arena.keep(terms.first(images.termCount()));
        return true;
    }

    Coder& m_coder;
    const Common& m_common;
    Leaf& m_leaf;
    Arena& m_arena;
    const TileCut* m_cuts;
    bool m_keepsLevels = false;
};

/// What a reader's arena needs for this leaf.
inline uint64_t arenaBytesFor(const Leaf& leaf) {
    uint64_t bytes = CurveWavelet::bytesFor(leaf.keys.size()) + sizeof(Term) * (maxTileSide * maxTileSide + 1);
    // Lit texels that are never filled have their room all the same.
    for (const size_t size :
         {leaf.keys.size_bytes(), leaf.weights.size_bytes(), leaf.marks.size_bytes(), leaf.alphaKeys.size_bytes(),
          leaf.alphas.size_bytes(), leaf.grid.size() * sizeof(Fill), leaf.cells.size_bytes(), leaf.tiles.size_bytes(),
          leaf.components.size_bytes(), leaf.curveLevels.size_bytes(), leaf.curves.size_bytes(),
          leaf.terms.size_bytes(), leaf.fixes.size_bytes(), leaf.touchUps.size_bytes()})
        bytes += Arena::room(size);
    return bytes;
}

} // namespace lmc::paged
