// The five row filters of the PNG specification, on texels of 4, 8 or 12 bytes.
#pragma once

#include "codec/core/image.h"

namespace lmc::lightmap {

inline size_t filteredBytes(const Rect& rect, PixelFormat format) {
    return rect.area() * bytesPerTexel(format) + size_t(rect.height);
}

/// For each row, the number of the filter whose output has the least sum of magnitudes, then that output.
Bytes filterRows(const Image& image, const Rect& rect);
/// The inverse. An unknown filter is an Error.
void unfilterRows(const uint8_t* filtered, const Rect& rect, PixelFormat format, uint8_t* texels);

} // namespace lmc::lightmap
