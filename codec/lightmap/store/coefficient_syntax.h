// How a component's DCT and wavelet coefficients are coded. Each function serves RangeEncoder and RangeDecoder.
#pragma once

#include "codec/entropy/coefficient_model.h"
#include "codec/lightmap/store/basis_data.h"

namespace lmc::lightmap {

class ImageSyntax {
public:
    /// `previous` is the leaf's component before this one, or null.
    template <class Coder>
    void code(Coder& coder, const LeafLayout& layout, int32_t* levels, const int32_t* previous) {
        if (!previous)
            m_extents.assign(layout.tiles().size(), BlockModel::unknown);
        for (size_t number = 0; number < layout.tiles().size(); ++number) {
            const LeafLayout::Tile& tile = layout.tiles()[number];
            m_blocks.code(coder, tile.rect.width, tile.rect.height, m_extents[number], levels + tile.firstCell,
                          previous ? previous + tile.firstCell : nullptr);
        }
    }

private:
    BlockModel m_blocks;
    std::vector<BlockModel::Extent> m_extents;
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
