// The five row filters of the PNG specification, on texels of 4, 8 or 12 bytes.
#pragma once

#include "../base/box.h"
#include "../simd/dispatch.h"
#include "../texture/format.h"

namespace lmc::rt {

enum class RowFilter : uint8_t { None, Sub, Up, Average, Paeth, Count };

/// Each row is the number of its filter, then its filtered bytes.
constexpr uint64_t filteredBytes(int width, int height, Format format) {
    return imageBytes(format, width, height) + uint64_t(height);
}

/// Eight bytes, from the same bytes of three neighbouring texels.
template <int W>
LMC_INLINE simd::Ints<W> predictBytes(RowFilter filter, const simd::Ints<W>& left, const simd::Ints<W>& above,
                                      const simd::Ints<W>& corner) {
    if (filter == RowFilter::None)
        return 0;
    if (filter < RowFilter::Average)
        return filter == RowFilter::Sub ? left : above;
    if (filter == RowFilter::Average)
        return (left + above) >> 1;
    const simd::Ints<W> down = above - corner, across = left - corner;
    const simd::Ints<W> toLeft = abs(down), toAbove = abs(across), toCorner = abs(down + across);
    return select(toLeft > min(toAbove, toCorner), select(toAbove > toCorner, corner, above), left);
}

/// False if a filter is unknown.
bool unfilterRows(const uint8_t* filtered, const Surface& texels);

} // namespace lmc::rt
