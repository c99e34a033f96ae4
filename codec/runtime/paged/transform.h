// Sikora and Makai, "Shape-Adaptive DCT for Generic Coding of Video", on eight images at a time. It is orthonormal, has
// one coefficient for each texel, and on a rectangle is the ordinary DCT.
#pragma once

#include "shapes.h"

namespace lmc::paged {

using simd::Floats;
using simd::lanes;

/// The DCT-II of each length, made when it is first needed.
class Waves {
public:
    /// Only the first half of each wave is kept, since the second mirrors it.
    static constexpr int strideOf(int length) { return ((length + 1) / 2 + 3) & ~3; }

    /// In place of a constructor, for scratch memory.
    void forget() { m_made = 0; }
    /// A row for each frequency.
    const float* of(int length) {
        if (!(m_made >> (length - 1) & 1))
            make(length);
        return m_values + m_starts[length - 1];
    }

private:
    void make(int length);

    uint64_t m_made = 0;
    uint32_t m_starts[maxTileSide];
    float m_values[49152];
};

/// The first `used` coefficients, `step` floats apart, give `length` values. `put(x, value)` takes them.
template <int W, class Put>
LMC_INLINE void inverseLine(Waves& waves, int length, int used, const float* coefficients, size_t step, Put put) {
    const int half = (length + 1) / 2, stride = Waves::strideOf(length);
    const float* table = waves.of(length);
    for (int x = 0; x < half; x += 4) {
        Floats<W> even[4] = {0.f, 0.f, 0.f, 0.f}, odd[4] = {0.f, 0.f, 0.f, 0.f};
        const float *wave = table + x, *next = coefficients;
        for (int k = 0; k < used; k += 2, wave += 2 * stride, next += 2 * step) {
            const auto first = Floats<W>::load(next);
            LMC_UNROLL for (int i = 0; i < 4; ++i) even[i] += first * wave[i];
            if (k + 1 == used)
                break;
            const auto second = Floats<W>::load(next + step);
            LMC_UNROLL for (int i = 0; i < 4; ++i) odd[i] += second * wave[stride + i];
        }
        LMC_UNROLL for (int i = 0; i < 4; ++i) {
            if (x + i < half) {
                put(x + i, even[i] + odd[i]);
                put(length - 1 - x - i, even[i] - odd[i]);
            }
        }
    }
}

/// Even light gives each row a mean in proportion to the root of its length. This reflection, which is its own inverse,
/// makes those equal, so that even light has a single coefficient in any shape.
template <int W>
LMC_INLINE void reflectRowMeans(const TileShape& shape, size_t cells, float* means, size_t step) {
    float normal[maxTileSide], square = 0;
    Floats<W> along = 0.f;
    for (int row = 0; row < shape.rows; ++row) {
        normal[row] = std::sqrt(float(shape.rowLengths[row]) / float(cells)) - std::sqrt(1 / float(shape.rows));
        square += normal[row] * normal[row];
        along += Floats<W>::load(means + row * step) * normal[row];
    }
    along *= 2 / square;
    for (int row = 0; row < shape.rows; ++row)
        (Floats<W>::load(means + row * step) - along * normal[row]).store(means + row * step);
}

/// `coefficients` has `rows` rows of `columns` vectors; all beyond them are 0. `between` is working memory for a whole
/// tile. `put(number, value)` takes the value of each of the tile's cells.
template <int W, class Put>
LMC_INLINE void inverseTile(Waves& waves, const TileShape& shape, size_t cells, const float* coefficients, int columns,
                            int rows, float* between, Put put) {
    const size_t step = size_t(columns) * lanes;
    uint8_t longRows[maxTileSide];
    for (int u = 0; u < columns; ++u) {
        const int height = shape.columnHeights[u];
        shape.listRows(u, longRows);
        float* column = between + u * lanes;
        inverseLine<W>(waves, height, std::min(rows, height), coefficients + u * lanes, step,
                       [&](int y, const Floats<W>& value)
                           LMC_INLINE_LAMBDA { value.store(column + longRows[y] * step); });
    }
    if (!shape.isRectangle())
        reflectRowMeans<W>(shape, cells, between, step);
    for (int row = 0, first = 0; row < shape.rows; first += shape.rowLengths[row++]) {
        const int length = shape.rowLengths[row];
        inverseLine<W>(waves, length, std::min(columns, length), between + row * step, lanes,
                       [&](int x, const Floats<W>& value) LMC_INLINE_LAMBDA { put(first + x, value); });
    }
}

} // namespace lmc::paged
