// How a component's DCT and wavelet coefficients are coded. Each function serves RangeEncoder and RangeDecoder.
#pragma once

#include "codec/entropy/integer_model.h"
#include "codec/lightmap/store/basis_data.h"

namespace lmc::lightmap {

/// Whether a coefficient is zero is decided under two contexts at once; its size under one.
class CoefficientModel {
public:
    static constexpr int nearLevels = 24, zeroLevels = 10, sideContexts = 24;

    template <class Coder>
    int32_t code(Coder& coder, int32_t value, uint32_t near, int side) {
        const int level = magnitudeLevel(near, nearLevels);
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

class ImageSyntax {
public:
    /// `previous` is the leaf's component before this one, or null.
    template <class Coder>
    void code(Coder& coder, const LeafLayout& layout, int32_t* levels, const int32_t* previous) {
        if (!previous)
            m_extents.assign(layout.tiles().size(), {-1, -1});
        for (size_t number = 0; number < layout.tiles().size(); ++number) {
            const LeafLayout::Tile& tile = layout.tiles()[number];
            codeTile(coder, tile.rect, m_extents[number], levels + tile.firstCell,
                     previous ? previous + tile.firstCell : nullptr);
        }
    }

private:
    using Extent = std::array<int, 2>;

    template <class Coder>
    void codeTile(Coder& coder, const Rect& rect, Extent& extent, int32_t* levels, const int32_t* previous) {
        const int width = rect.width;
        Extent wanted{};
        for (int i = 0; Coder::writes && i < width * rect.height; ++i)
            if (levels[i])
                wanted = {std::max(wanted[0], i % width + 1), i / width + 1};
        const auto context = [](int earlier, int side) {
            return earlier < 0 ? std::bit_width(uint32_t(std::min(side, 64)))
                               : 8 + magnitudeLevel(uint32_t(earlier), 12);
        };
        extent[0] = m_columns[context(extent[0], width)].codeUpTo(coder, wanted[0], width);
        extent[1] =
            extent[0] ? 1 + m_rows[context(extent[1], rect.height)].codeUpTo(coder, wanted[1] - 1, rect.height - 1) : 0;

        // Two rows and columns of zeros lie around the magnitudes.
        const int stride = extent[0] + 3;
        m_magnitudes.assign(size_t(stride * (extent[1] + 2)), 0);
        for (int v = 0; v < extent[1]; ++v) {
            uint32_t* here = &m_magnitudes[size_t((v + 2) * stride + 2)];
            for (int u = 0, i = v * width; u < extent[0]; ++u, ++i, ++here) {
                const uint32_t left = u ? here[-1] : here[-stride], above = v ? here[-stride] : here[-1];
                const uint32_t near =
                    2 * (left + above) + here[-stride - 1] + here[-stride + 1] + here[-2] + here[-2 * stride];
                uint32_t before = 0;
                if (previous)
                    before = 2 * cappedMagnitude(previous[i]) + cappedMagnitude(previous[i + (u + 1 < width)]) +
                             cappedMagnitude(previous[v + 1 < rect.height ? i + width : i]);
                const int place = u + v < 3  ? 0
                                  : !u || !v ? 1
                                             : 2 + std::min(3, 2 * u / extent[0] + 2 * v / extent[1] +
                                                                   (u + 1 == extent[0] || v + 1 == extent[1]));
                levels[i] =
                    u + v ? m_coefficients.code(coder, levels[i], near, 4 * place + coarseLevel(before))
                          : m_means[previous ? 1 + magnitudeLevel(before / 8, 11) : 0].codeSigned(coder, levels[i]);
                *here = cappedMagnitude(levels[i]) >> (u + v || previous ? 0 : 4);
            }
        }
    }

    IntegerModel m_columns[20], m_rows[20], m_means[12];
    CoefficientModel m_coefficients;
    std::vector<Extent> m_extents;
    std::vector<uint32_t> m_magnitudes;
};

class CurveSyntax {
public:
    template <class Coder>
    void code(Coder& coder, size_t knots, Component& component, const Component* previous) {
        for (size_t which = 0; which < 3; ++which)
            component.gains[which] = m_gains[which][!previous].codeSigned(coder, component.gains[which]);
        for (size_t start = 0; start < component.curve.size(); start += knots) {
            int32_t* levels = &component.curve[start];
            const int32_t* earlier = previous ? &previous->curve[start] : nullptr;
            const size_t channel = start / knots;
            levels[0] = m_means[channel > 0][!previous].codeSigned(coder, levels[0]);
            bool coarserUsed = levels[0] != 0;
            for (size_t spacing = std::bit_ceil(knots) / 2; spacing > 0; spacing /= 2)
                coarserUsed =
                    codeLevel(coder, levels, channel ? levels - knots : nullptr, earlier, knots, spacing, coarserUsed);
        }
    }

private:
    /// `sibling` is the channel before this one, and `earlier` this channel of the component before. Either may be
    /// null.
    template <class Coder>
    bool codeLevel(Coder& coder, int32_t* levels, const int32_t* sibling, const int32_t* earlier, size_t knots,
                   size_t s, bool coarserUsed) {
        const auto anyIn = [&](const int32_t* values) {
            for (size_t i = s; values && i < knots; i += 2 * s)
                if (values[i])
                    return true;
            return false;
        };
        if (!coder.code(m_used[sibling != nullptr][coarserUsed][anyIn(sibling)][anyIn(earlier)],
                        Coder::writes && anyIn(levels)))
            return false;
        const auto at = [&](const int32_t* values, size_t i) { return i < knots ? cappedMagnitude(values[i]) : 0; };
        const auto around = [&](const int32_t* values, size_t i) {
            return values ? 2 * at(values, i) + at(values, i - 2 * s) + at(values, i + 2 * s) : 0;
        };
        for (size_t i = s; i < knots; i += 2 * s) {
            // Of the knots on either side, one holds a detail of twice the spacing.
            const bool parentIsLeft = i & 2 * s;
            const size_t parent = parentIsLeft ? i - s : i + s, uncle = parentIsLeft ? i + 3 * s : i - 3 * s;
            const uint32_t near = 3 * at(levels, i - 2 * s) + at(levels, i - 4 * s) +
                                  (3 * at(levels, parent) + at(levels, uncle) + 1) / 2;
            const int side =
                4 * (sibling ? 2 + coarseLevel(around(sibling, i)) : s > 2) + coarseLevel(around(earlier, i));
            levels[i] = m_coefficients.code(coder, levels[i], near, side);
        }
        return true;
    }

    IntegerModel m_gains[3][2], m_means[2][2];
    BitModel m_used[2][2][2][2];
    CoefficientModel m_coefficients;
};

} // namespace lmc::lightmap
