// How the coefficients of images and curves are coded. Each function serves SymbolReader and the encoder's writer
// alike.
#pragma once

#include "contexts.h"
#include "shapes.h"

#include <cstdlib>

namespace lmc::paged {

/// The extents that a tile's component can have, along u and along v.
constexpr uint8_t extents[] = {0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64};
/// A tile of up to this many texels says only whether a component has any coefficient.
constexpr uint32_t smallTile = 24;

constexpr int extentFor(int length) {
    int index = 0;
    while (extents[index] < length)
        ++index;
    return index;
}

/// levelOf() for sums below 1024, from a table.
inline constexpr auto levelTable = [] {
    std::array<uint8_t, 1024> levels{};
    for (uint32_t sum = 0; sum < levels.size(); ++sum)
        levels[sum] = uint8_t(levelOf(sum, 18));
    return levels;
}();

struct ImageScratch {
    static constexpr int stride = maxTileSide + 4;
    /// By place: the magnitudes of this component, and eight times their running mean over the earlier ones.
    uint8_t magnitudes[stride * stride];
    uint16_t history[stride * stride];
    /// By component: four times the running mean of the earlier tiles' first magnitudes.
    uint32_t means[maxRank];
};

/// The terms of one leaf, tile after tile.
template <class Coder>
class ImageSyntax {
public:
    /// A reader gets room for its terms, and a writer the terms themselves.
    ImageSyntax(std::span<Term> terms, size_t rank, ImageScratch& scratch)
        : m_terms(terms), m_rank(int(rank)), m_scratch(scratch) {
        std::memset(scratch.means, 0, rank * sizeof *scratch.means);
    }

    size_t termCount() const { return m_count; }

    LMC_INLINE bool code(Coder& coder, Tile& tile, std::span<const Cell> cells) {
        const TileShape shape(cells);
        m_end = Coder::writes ? m_count + tile.terms : m_terms.size();
        tile.firstTerm = uint32_t(m_count);
        const int used = Coder::writes && tile.terms ? m_terms[m_end - 1].component + 1 : 0;
        const int sizeClass = std::min(int(std::bit_width(tile.cells)) - 1, 7);
        const int rank = m_rank - coder.natural(contexts::tileRank(0, sizeClass), m_rank - used);
        std::memset(m_scratch.history, 0, sizeof(uint16_t) * stride * size_t(shape.rows + 1));
        const int widest = extentFor(shape.columns), tallest = extentFor(shape.rows);
        int wide = widest, tall = tallest, recent = 3;
        for (int k = 0; k < rank; ++k) {
            int neededColumns = 0, neededRows = 0;
            for (size_t i = m_count; Coder::writes && i < m_end && m_terms[i].component == k; ++i) {
                neededColumns = std::max(neededColumns, m_terms[i].u + 1);
                neededRows = m_terms[i].v + 1;
            }
            const bool active = k + 1 == rank || coder.bit(contexts::active(sizeClass / 2, recent), neededRows > 0);
            recent = active << 1 | recent >> 1;
            if (!active)
                continue;
            if (tile.cells > smallTile) {
                const int widening = coder.integer(contexts::extent(0, wide), extentFor(neededColumns) - wide);
                wide += widening;
                tall += coder.integer(contexts::extent(1 + (widening != 0), tall), extentFor(neededRows) - tall);
            }
            if (wide < 1 || wide > widest || tall < 1 || tall > tallest ||
                (!Coder::writes && m_end - m_count <= tile.cells))
                return false;
            codeComponent(coder, shape, k, std::min<int>(extents[wide], shape.columns),
                          std::min<int>(extents[tall], shape.rows));
        }
        tile.terms = uint32_t(m_count - tile.firstTerm);
        return rank >= 0;
    }

private:
    static constexpr int stride = ImageScratch::stride;

    LMC_INLINE void codeComponent(Coder& shared, const TileShape& shape, int k, int columns, int rows) {
        // A copy, which the compiler can keep in registers.
        std::conditional_t<Coder::writes, Coder&, Coder> coder = shared;
        Term *next = m_terms.data() + m_count, *end = m_terms.data() + m_end;
        const auto codeLevel = [&](int context, int u, int v) LMC_INLINE_LAMBDA {
            const bool given = Coder::writes && next < end && next->component == k && next->u == u && next->v == v;
            const int32_t level = coder.integer(context, given ? next->level : 0);
            if constexpr (!Coder::writes)
                *next = {uint8_t(u), uint8_t(v), uint16_t(k), level};
            next += level != 0;
            return std::abs(level);
        };
        std::memset(m_scratch.magnitudes, 0, size_t(stride * (rows + 2)));
        for (int v = 0; v < rows; ++v) {
            uint8_t* row = m_scratch.magnitudes + (v + 2) * stride + 2;
            uint16_t* history = m_scratch.history + v * stride;
            const uint8_t *above = row - stride, *twoAbove = above - stride;
            const int length = std::min<int>(columns, shape.coefficientRows[v]);
            int u = 0, left = 0, twoLeft = 0;
            if (v == 0) {
                uint32_t& mean = m_scratch.means[k];
                const int size = std::min(
                    codeLevel(contexts::mean(std::min(int(std::bit_width(history[0] / 2u)), 11), levelOf(mean, 20)), 0,
                              0),
                    4095);
                mean += uint32_t(size) - (mean + 3) / 4;
                // The first component's mean is the light itself, and says little about the detail.
                history[0] = uint16_t(k ? (history[0] + 8 * size) / 2 : 0);
                row[u++] = uint8_t(left = std::min(k ? size : size / 16, 100));
            }
            for (; u < length; ++u) {
                const int before = 2 * history[u] + history[u + 1] + history[u + stride];
                const int place = u == 0 || v == 0 ? 0 : u * rows + v * columns < rows * columns * 3 / 4 ? 1 : 2;
                const int around = (v ? 2 * left + 2 * above[u] : 4 * left) + (u ? 0 : 2 * above[0]) + twoLeft +
                                   above[u - 1] + above[u + 1] + twoAbove[u];
                const int context = contexts::wave(12 * place + (k ? priorOf(before) : 11), levelTable[size_t(around)]);
                twoLeft = left;
                row[u] = uint8_t(left = std::min(codeLevel(context, u, v), 100));
                history[u] = uint16_t(k ? (5 * history[u] + 24 * left + 3) / 8 : 4 * left);
            }
        }
        m_count = size_t(next - m_terms.data());
        if constexpr (!Coder::writes)
            shared = coder;
    }

    static int priorOf(int before) {
        static constexpr uint8_t ofLevel[18] = {0, 0, 1, 1, 1, 2, 2, 3, 4, 5, 6, 7, 8, 8, 9, 9, 10, 10};
        return ofLevel[levelTable[size_t(std::min(before, 1023))]];
    }

    std::span<Term> m_terms;
    size_t m_count = 0, m_end = 0;
    int m_rank;
    ImageScratch& m_scratch;
};

/// One channel of one component, from the coarsest details to the finest. Its levels lie `stride` apart. `sibling` is
/// the channel before this one, and `earlier` this channel of the component before; either may be null.
template <class Coder>
LMC_INLINE void codeCurve(Coder& coder, int32_t* levels, const int32_t* sibling, const int32_t* earlier, size_t keys,
                          size_t stride) {
    const auto at = [&](const int32_t* values, size_t i) LMC_INLINE_LAMBDA {
        return i < keys ? uint32_t(std::min(std::abs(values[i * stride]), 4095)) : 0;
    };
    const auto coarse = [](uint32_t sum) { return int(sum > 0) + int(sum > 3) + int(sum > 13); };
    levels[0] =
        coder.integer(contexts::curve(sibling ? 21 : 20, earlier ? levelOf(4 * at(earlier, 0), 19) : 19), levels[0]);
    bool used = levels[0] != 0;
    for (size_t s = std::bit_ceil(keys) / 2; s > 0; s /= 2) {
        const auto anyIn = [&](const int32_t* values) LMC_INLINE_LAMBDA {
            for (size_t i = s; values && i < keys; i += 2 * s)
                if (values[i * stride])
                    return 1;
            return 0;
        };
        used = coder.bit(contexts::curveLevel(4 * (sibling != nullptr) + 2 * anyIn(sibling) + anyIn(earlier), used),
                         Coder::writes && anyIn(levels));
        for (size_t i = s; used && i < keys; i += 2 * s) {
            const auto around = [&](const int32_t* values) LMC_INLINE_LAMBDA {
                return values ? coarse(2 * at(values, i) + at(values, i - 2 * s) + at(values, i + 2 * s)) : 0;
            };
            // Of the keys on either side, one holds a detail of twice the spacing.
            const size_t parent = i & 2 * s ? i - s : i + s, uncle = i & 2 * s ? i + 3 * s : i - 3 * s;
            const uint32_t near = 3 * at(levels, i - 2 * s) + at(levels, i - 4 * s) +
                                  (3 * at(levels, parent) + at(levels, uncle) + 1) / 2;
            const int side = 4 * (sibling ? 1 + around(sibling) : 0) + around(earlier);
            levels[i * stride] = coder.integer(contexts::curve(side, levelOf(near, 20)), levels[i * stride]);
        }
    }
}

} // namespace lmc::paged
