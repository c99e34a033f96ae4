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

/// For sums below 1024: levelOf() of the magnitudes beside a coefficient, and a coarser level for its history.
inline constexpr auto levelTables = [] {
    constexpr uint8_t coarser[18] = {0, 0, 1, 1, 1, 2, 2, 3, 4, 5, 6, 7, 8, 8, 9, 9, 10, 10};
    std::array<std::array<uint8_t, 1024>, 2> levels{};
    for (uint32_t sum = 0; sum < 1024; ++sum)
        levels[1][sum] = coarser[levels[0][sum] = uint8_t(levelOf(sum, 18))];
    return levels;
}();

struct ImageScratch {
    static constexpr int stride = maxTileSide + 3, corner = 2 * stride + 2;
    /// By place: the magnitudes of this component, eight times their running mean over the earlier ones, and a writer's
    /// levels.
    uint8_t magnitudes[stride * stride], history[stride * stride];
    int32_t given[stride * stride];
    /// The coefficients after the first, in the order of their coding.
    struct Place {
        uint8_t u, v;
        uint16_t context;
    } order[maxTileSide * maxTileSide];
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
        std::memset(scratch.magnitudes, 0, corner);
        for (int v = 0; v < maxTileSide; ++v)
            std::memset(scratch.magnitudes + corner + v * stride - 2, 0, 2);
    }

    size_t termCount() const { return m_count; }

    LMC_INLINE bool code(Coder& coder, Tile& tile, std::span<const Cell> cells) {
        const TileShape shape(cells);
        m_end = Coder::writes ? m_count + tile.terms : m_terms.size();
        tile.firstTerm = uint32_t(m_count);
        const int used = Coder::writes && tile.terms ? m_terms[m_end - 1].component + 1 : 0;
        const int sizeClass = std::min(int(std::bit_width(tile.cells)) - 1, 7);
        const int rank = m_rank - coder.natural(contexts::tileRank(0, sizeClass), m_rank - used);
        std::memset(m_scratch.history + corner, 0, size_t(stride * shape.rows + shape.columns));
        m_orderedColumns = m_meanHistory = 0;
        const int widest = extentFor(shape.columns), tallest = extentFor(shape.rows);
        int wide = widest, tall = tallest, recent = 3;
        for (int k = 0; k < rank; ++k) {
            int neededColumns = 0, neededRows = 0;
            for (size_t i = m_count; Coder::writes && i < m_end && m_terms[i].component == k; ++i) {
                neededColumns = std::max(neededColumns, m_terms[i].u + 1);
                neededRows = std::max(neededRows, m_terms[i].v + 1);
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
            orderPlaces(shape, std::min<int>(extents[wide], shape.columns), std::min<int>(extents[tall], shape.rows));
            k ? codeComponent<false>(coder, k) : codeComponent<true>(coder, k);
        }
        tile.terms = uint32_t(m_count - tile.firstTerm);
        return rank >= 0;
    }

private:
    static constexpr int stride = ImageScratch::stride, corner = ImageScratch::corner;

    /// Diagonal after diagonal. No context then depends on the coefficient just before, so a processor can overlap
    /// them.
    LMC_INLINE void orderPlaces(const TileShape& shape, int columns, int rows) {
        if (columns == m_orderedColumns && rows == m_orderedRows)
            return;
        m_orderedColumns = columns;
        m_orderedRows = rows;
        size_t count = 0;
        for (int sum = 1; sum < columns + rows - 1; ++sum) {
            for (int v = std::max(0, sum - columns + 1), last = std::min(sum, rows - 1); v <= last; ++v) {
                const int u = sum - v, zone = u * v == 0 ? 0 : 1 + (4 * (u * rows + v * columns) >= 3 * rows * columns);
                m_scratch.order[count] = {uint8_t(u), uint8_t(v), uint16_t(contexts::wave(12 * zone))};
                count += u < shape.coefficientRows[v];
            }
        }
        m_ordered = count;
    }

    template <bool IsFirst>
    LMC_INLINE void codeComponent(Coder& shared, int k) {
        // A copy, which the compiler can keep in registers.
        std::conditional_t<Coder::writes, Coder&, Coder> coder = shared;
        ImageScratch& scratch = m_scratch;
        const std::span<const ImageScratch::Place> order(scratch.order, m_ordered);
        Term* next = m_terms.data() + m_count;
        if constexpr (Coder::writes) {
            scratch.given[0] = 0;
            for (const auto& place : order)
                scratch.given[place.v * stride + place.u] = 0;
            for (; next < m_terms.data() + m_end && next->component == k; ++next)
                scratch.given[next->v * stride + next->u] = next->level;
        }
        const auto codeLevel = [&](int context, uint8_t u, uint8_t v) LMC_INLINE_LAMBDA {
            const int32_t level = coder.integer(context, Coder::writes ? scratch.given[v * stride + u] : 0);
            if constexpr (!Coder::writes) {
                *next = {u, v, uint16_t(k), level};
                next += level != 0;
            }
            return std::abs(level);
        };
        uint32_t& mean = scratch.means[k];
        const int earlier = std::min(int(std::bit_width(unsigned(m_meanHistory) / 2)), 11);
        const int size = std::min(codeLevel(contexts::mean(earlier, levelOf(mean, 20)), 0, 0), 4095);
        mean += uint32_t(size) - (mean + 3) / 4;
        // The first component's mean is the light itself, and says little about the detail.
        m_meanHistory = IsFirst ? 0 : (m_meanHistory + 8 * size) / 2;
        scratch.magnitudes[corner] = uint8_t(std::min(IsFirst ? size / 16 : size, 127));
        for (const auto [u, v, zone] : order) {
            uint8_t *own = scratch.magnitudes + corner + v * stride + u,
                    *past = scratch.history + corner + v * stride + u;
            const int around = 2 * (own[-1] + own[-stride]) + own[-2] + own[-stride - 1] + own[-2 * stride];
            const int before = IsFirst ? 11 : levelTables[1][size_t(2 * past[0] + past[1] + past[stride])];
            const int magnitude = std::min(
                codeLevel(zone + before * contexts::wave.rowLength + levelTables[0][size_t(around)], u, v), 127);
            *own = uint8_t(magnitude);
            *past = uint8_t(std::min(IsFirst ? 4 * magnitude : (5 * *past + 3) / 8 + 3 * magnitude, 255));
        }
        m_count = size_t(next - m_terms.data());
        if constexpr (!Coder::writes)
            shared = coder;
    }

    std::span<Term> m_terms;
    size_t m_count = 0, m_end = 0, m_ordered = 0;
    int m_rank, m_orderedColumns = 0, m_orderedRows = 0, m_meanHistory = 0;
    ImageScratch& m_scratch;
};

/// One channel of one component, from the coarsest details to the finest. Its levels lie `stride` apart. `sibling` is
/// the channel before this one, and `earlier` this channel of the component before; either may be null.
template <class Coder>
LMC_INLINE void codeCurve(Coder& shared, int32_t* levels, const int32_t* sibling, const int32_t* earlier, size_t keys,
                          size_t stride) {
    std::conditional_t<Coder::writes, Coder&, Coder> coder = shared;
    const auto at = [&](const int32_t* values, size_t i)
                        LMC_INLINE_LAMBDA { return std::min(std::abs(values[i * stride]), 127); };
    const auto coarse = [&](const int32_t* values, size_t i) LMC_INLINE_LAMBDA {
        const int size = values ? at(values, i) : 0;
        return (size > 0) + (size > 1) + (size > 3) + (size > 9);
    };
    levels[0] = coder.integer(
        contexts::curve(sibling ? 31 : 30, earlier ? levelOf(uint32_t(4 * at(earlier, 0)), 17) : 17), levels[0]);
    // Four times the running mean of the magnitudes.
    int recent = std::min(2 * at(levels, 0), 32);
    for (size_t s = std::bit_ceil(keys) / 2; s > 0; s /= 2) {
        const auto anyIn = [&](const int32_t* values) LMC_INLINE_LAMBDA {
            int32_t bits = 0;
            for (size_t i = s; values && i < keys; i += 2 * s)
                bits |= values[i * stride];
            return int(bits != 0);
        };
        // A level of a few keys is not worth a flag.
        const bool used =
            keys <= 8 * s ||
            coder.bit(contexts::curveLevel(4 * (sibling != nullptr) + 2 * anyIn(sibling) + anyIn(earlier), recent > 0),
                      Coder::writes && anyIn(levels));
        int last = recent / 4;
        for (size_t i = s; used && i < keys; i += 2 * s) {
            // Of the keys on either side, one holds a detail of twice the spacing.
            const int parent = at(levels, i & 2 * s || i + s >= keys ? i - s : i + s);
            const int side = 5 * (sibling ? 1 + coarse(sibling, i) : 0) + coarse(earlier, i);
            last = std::min(std::abs(levels[i * stride] = coder.integer(
                                         contexts::curve(side, levelTables[0][size_t(recent + last + 2 * parent)]),
                                         levels[i * stride])),
                            127);
            recent += last - (recent + 3) / 4;
        }
        recent = used ? recent : 0;
    }
    if constexpr (!Coder::writes)
        shared = coder;
}

} // namespace lmc::paged
