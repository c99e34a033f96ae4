#pragma once

#include "codec/core/pixel_format.h"
#include "codec/runtime/texture/texels.h"

namespace lmc::lightmap {

inline void mixTexels(PixelFormat format, const uint8_t* first, const uint8_t* second, float fraction, size_t count,
                      uint8_t* out) {
    rt::mixTexels(rt::Format(format), first, second, fraction, count, out);
}

} // namespace lmc::lightmap
