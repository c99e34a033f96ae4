#include "codec/lightmap/split/tiling.h"

#include "codec/lightmap/signal/cost_model.h"
#include "codec/runtime/paged/leaf_syntax.h"
#include "codec/runtime/paged/transform.h"

namespace lmc::lightmap {
namespace {

using paged::maxTileSide;
using paged::TileCut;

struct ForwardScratch {
    paged::Waves waves;
    alignas(64) float between[maxTileSide * maxTileSide * lanes];
};

/// The transpose of paged::inverseLine().
template <int W, class Get, class Put>
LMC_INLINE void forwardLine(paged::Waves& waves, int length, Get get, Put put) {
    const int half = (length + 1) / 2, stride = paged::Waves::strideOf(length);
    const float* table = waves.of(length);
    Floats<W> folded[2][maxTileSide / 2];
    for (int x = 0; x < half; ++x) {
        const Floats<W> front = get(x), back = 2 * x + 1 < length ? get(length - 1 - x) : Floats<W>(0);
        folded[0][x] = front + back;
        folded[1][x] = front - back;
    }
    for (int k = 0; k < length; k += 4) {
        Floats<W> sums[4] = {0.f, 0.f, 0.f, 0.f};
        const float* rows[4];
        LMC_UNROLL for (int i = 0; i < 4; ++i) rows[i] = table + stride * std::min(k + i, length - 1);
        for (int x = 0; x < half; ++x)
            LMC_UNROLL for (int i = 0; i < 4; ++i) sums[i] += folded[i % 2][x] * rows[i][x];
        LMC_UNROLL for (int i = 0; i < 4; ++i) if (k + i < length) put(k + i, sums[i]);
    }
}

/// `put(number, column, values)` takes eight columns of each coefficient.
template <class Put>
void forwardTile(std::span<const Cell> cells, const TexelRows& texels, Put put) {
    const paged::TileShape shape(cells);
    ForwardScratch& scratch = threadScratch<ForwardScratch>();
    int rowStarts[maxTileSide];
    for (int v = 0, start = 0; v < shape.rows; start += shape.coefficientRows[v++])
        rowStarts[v] = start;
    const size_t step = size_t(shape.columns) * lanes;
    simd::run([&]<int W>() LMC_INLINE_LAMBDA {
        for (size_t column = 0; column < texels.values.stride(); column += lanes) {
            for (int row = 0, first = 0; row < shape.rows; first += shape.rowLengths[row++])
                forwardLine<W>(
                    scratch.waves, shape.rowLengths[row],
                    [&](int x)
                        LMC_INLINE_LAMBDA { return Floats<W>::load(texels.of(cells[size_t(first + x)]) + column); },
                    [&](int u, const Floats<W>& value)
                        LMC_INLINE_LAMBDA { value.store(scratch.between + row * step + u * lanes); });
            if (!shape.isRectangle())
                paged::reflectRowMeans<W>(shape, cells.size(), scratch.between, step);
            uint8_t longRows[maxTileSide];
            for (int u = 0; u < shape.columns; ++u) {
                shape.listRows(u, longRows);
                forwardLine<W>(
                    scratch.waves, shape.columnHeights[u],
                    [&](int y)
                        LMC_INLINE_LAMBDA { return Floats<W>::load(scratch.between + longRows[y] * step + u * lanes); },
                    [&](int v, const Floats<W>& value) LMC_INLINE_LAMBDA { put(rowStarts[v] + u, column, value); });
            }
        }
    });
}

class TileCutter {
public:
    TileCutter(const Bytes& marks, const TexelRows* images, size_t rank)
        : m_marks(marks), m_images(images), m_tileBits(bits::tile + bits::componentInTile * float(rank)) {}

    TileCut choose(std::span<const Cell> cells, const Rect& bounds) {
        const bool forced = std::max(bounds.width, bounds.height) > maxTileSide, tall = bounds.height > bounds.width;
        const TileCut middle{tall, (tall ? bounds.height : bounds.width) / 2};
        if (!m_images || cells.size() < paged::leastCutCells)
            return forced ? middle : TileCut();
        float least = forced ? INFINITY : bitsOf(cells);
        if (least < 4 * m_tileBits)
            return {};
        TileCut best;
        for (const TileCut cut : {sharpest(cells, bounds, false), sharpest(cells, bounds, true), middle}) {
            if (cut.offset == 0)
                continue;
            if (const float bits = bitsApart(cells, bounds, cut); bits < least) {
                least = bits;
                best = cut;
            }
        }
        return best;
    }

private:
    float bitsOf(std::span<const Cell> cells) const {
        float sums[lanes] = {};
        forwardTile(cells, *m_images, [&]<int W>(int, size_t, const Floats<W>& values) LMC_INLINE_LAMBDA {
            (Floats<W>::load(sums) + costOf(values)).store(sums);
        });
        return m_tileBits + sum(Floats<1>::load(sums));
    }

    /// A part that is still too large is halved.
    float bitsApart(std::span<const Cell> whole, const Rect& bounds, TileCut cut) const {
        std::vector<Cell> cells(whole.begin(), whole.end()), spare(cells.size());
        const size_t first = paged::partCells(cells, bounds, cut, spare.data());
        float bits = 0;
        for (const std::span<const Cell> part : {std::span(cells).first(first), std::span(cells).subspan(first)}) {
            const Rect own = paged::boundsOf(part);
            const int side = std::max(own.width, own.height);
            bits += side > maxTileSide ? bitsApart(part, own, {own.height > own.width, side / 2}) : bitsOf(part);
        }
        return bits;
    }

    /// Where the light or the outline changes most abruptly.
    TileCut sharpest(std::span<const Cell> cells, const Rect& bounds, bool acrossY) const {
        constexpr float outlineBits = 6;
        const int length = acrossY ? bounds.height : bounds.width, step = acrossY ? m_images->grid.stride() : 1;
        std::vector<float> edges(size_t(length) + 1);
        for (const Cell cell : cells) {
            const auto at = size_t(m_images->grid.at(cell)),
                       offset = size_t(acrossY ? cell.y - bounds.y : cell.x - bounds.x);
            edges[offset + 1] += m_marks[at + size_t(step)] & paged::Coded ? 0 : outlineBits;
            edges[offset] += m_marks[at - size_t(step)] & paged::Coded
                                 ? roughLog2(1 + squaredDistance(m_images->of(cell),
                                                                 m_images->values[m_images->rows[at - size_t(step)]],
                                                                 m_images->values.stride()))
                                 : outlineBits;
        }
        TileCut best{acrossY};
        float strongest = 0;
        for (size_t offset = 1; offset < size_t(length); ++offset) {
            const float before = edges[offset > 1 ? offset - 1 : std::min<size_t>(2, size_t(length) - 1)];
            const float after = edges[offset + 1 < size_t(length) ? offset + 1 : std::max<size_t>(offset - 1, 1)];
            if (const float sharpness = 2 * edges[offset] - before - after; sharpness > strongest) {
                strongest = sharpness;
                best.offset = int(offset);
            }
        }
        return best;
    }

    const Bytes& m_marks;
    const TexelRows* m_images;
    float m_tileBits;
};

} // namespace

Tiling::Tiling(const paged::Padded& grid, const Bytes& marks, bool isPicture, const TexelRows* images, size_t rank)
    : cells(size_t(std::ranges::count_if(marks, [](uint8_t mark) { return mark & paged::Coded; }))) {
    TileCutter cutter(marks, images, rank);
    const auto choose = [&](std::span<const Cell> part, const Rect& bounds) {
        return cuts.emplace_back(cutter.choose(part, bounds));
    };
    const auto add = [&](std::span<const Cell> part) {
        tiles.push_back({uint32_t(part.data() - cells.data()), uint32_t(part.size())});
    };
    paged::ShapeScratch& scratch = threadScratch<paged::ShapeScratch>();
    size_t start = 0;
    for (const size_t end : paged::findCharts(grid, marks.data(), isPicture, cells.data(), scratch))
        paged::cutIntoTiles(std::span(cells).first(end).subspan(std::exchange(start, end)), scratch.queue, choose, add);
}

Matrix Tiling::transform(const TexelRows& texels) const {
    Matrix coefficients(cells.size(), texels.values.columns());
    for (const paged::Tile& tile : tiles)
        forwardTile(cellsOf(tile), texels, [&](int number, size_t column, const auto& values) LMC_INLINE_LAMBDA {
            values.store(coefficients[tile.firstCell + size_t(number)] + column);
        });
    return coefficients;
}

} // namespace lmc::lightmap
