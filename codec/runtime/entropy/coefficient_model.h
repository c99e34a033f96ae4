#pragma once

#include "integer_model.h"

namespace lmc {

/// Whether a coefficient is zero is decided under two contexts at once; its size under one.
class CoefficientModel {
public:
    static constexpr int nearLevels = 24, zeroLevels = 10, sideContexts = 24;

    template <class Coder>
    int32_t code(Coder& coder, int32_t value, uint32_t nearby, int side) {
        const int level = magnitudeLevel(nearby, nearLevels);
        if (!coder.code(m_nonzero[std::min(level, zeroLevels - 1)][side], value != 0))
            return 0;
        const int magnitude = m_magnitudes[level][side % 4].codePositive(coder, std::abs(value));
        return coder.code(32768, value < 0) ? -magnitude : magnitude;
    }

private:
    BitModel m_nonzero[zeroLevels][sideContexts];
    IntegerModel m_magnitudes[nearLevels][4];
};

/// Large enough for any context, and small enough to be summed.
inline uint32_t cappedMagnitude(int32_t value) {
    return uint32_t(std::min(std::abs(value), 1 << 16));
}

inline int coarseLevel(uint32_t sum) {
    return sum == 0 ? 0 : sum < 4 ? 1 : sum < 14 ? 2 : 3;
}

/// A block of transform coefficients whose energy gathers at the top left.
class BlockModel {
public:
    /// The columns and rows that hold all nonzero coefficients.
    using Extent = std::array<int, 2>;
    static constexpr Extent unknown{-1, -1};
    static constexpr int maxWidth = 256;

    /// `extent` and `previous` come from a block of the same size that is likely to be alike; the latter may be null.
    template <class Coder>
    void code(Coder& coder, int width, int height, Extent& extent, int32_t* levels, const int32_t* previous) {
        Extent wanted{};
        for (int i = 0; Coder::writes && i < width * height; ++i)
            if (levels[i])
                wanted = {std::max(wanted[0], i % width + 1), i / width + 1};
        const auto context = [](int earlier, int side) {
            return earlier < 0 ? int(std::bit_width(uint32_t(std::min(side, 64))))
                               : 8 + magnitudeLevel(uint32_t(earlier), 12);
        };
        extent[0] = m_columns[context(extent[0], width)].codeUpTo(coder, wanted[0], width);
        extent[1] = extent[0] ? 1 + m_rows[context(extent[1], height)].codeUpTo(coder, wanted[1] - 1, height - 1) : 0;

        // The magnitudes of the last three rows, with two zeros before each and one after.
        uint32_t rows[3][maxWidth + 3];
        for (auto& row : rows)
            std::fill_n(row, extent[0] + 3, 0);
        for (int v = 0; v < extent[1]; ++v) {
            uint32_t* here = rows[(v + 2) % 3] + 2;
            const uint32_t *up = rows[(v + 1) % 3] + 2, *twoUp = rows[v % 3] + 2;
            for (int u = 0, i = v * width; u < extent[0]; ++u, ++i, ++here) {
                const uint32_t left = u ? here[-1] : up[u], above = v ? up[u] : here[-1];
                const uint32_t nearby = 2 * (left + above) + up[u - 1] + up[u + 1] + here[-2] + twoUp[u];
                uint32_t before = 0;
                if (previous)
                    before = 2 * cappedMagnitude(previous[i]) + cappedMagnitude(previous[i + (u + 1 < width)]) +
                             cappedMagnitude(previous[v + 1 < height ? i + width : i]);
                const int place = u + v < 3  ? 0
                                  : !u || !v ? 1
                                             : 2 + std::min(3, 2 * u / extent[0] + 2 * v / extent[1] +
                                                                   (u + 1 == extent[0] || v + 1 == extent[1]));
                levels[i] =
                    u + v ? m_coefficients.code(coder, levels[i], nearby, 4 * place + coarseLevel(before))
                          : m_means[previous ? 1 + magnitudeLevel(before / 8, 11) : 0].codeSigned(coder, levels[i]);
                *here = cappedMagnitude(levels[i]) >> (u + v || previous ? 0 : 4);
            }
        }
    }

private:
    IntegerModel m_columns[20], m_rows[20], m_means[12];
    CoefficientModel m_coefficients;
};

} // namespace lmc
