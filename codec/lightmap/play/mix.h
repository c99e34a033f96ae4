#pragma once

#include "codec/core/pixel_format.h"

namespace lmc::lightmap {

/// What the playback shader computes, rounded to the format: first × (1 − fraction) + second × fraction.
/// A fraction of 0 or 1 gives a key bit for bit.
void mixTexels(PixelFormat format, const uint8_t* first, const uint8_t* second, float fraction, size_t count,
               uint8_t* out);

} // namespace lmc::lightmap
