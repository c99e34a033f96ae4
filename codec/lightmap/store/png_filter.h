// The five row filters of the PNG specification, on texels of 4, 8 or 12 bytes.
#pragma once

#include "codec/core/image.h"

namespace lmc::lightmap {

size_t filteredBytes(const Rect& rect, PixelFormat format);

/// For each row, the number of the filter whose output has the least sum of magnitudes, then that output.
Bytes filterRows(const Image& image, const Rect& rect);

} // namespace lmc::lightmap
