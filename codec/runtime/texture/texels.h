// Work on runs of texels. Finite values give the same results on every processor.
#pragma once

#include "format.h"

namespace lmc::rt {

void halvesToFloats(const uint16_t* halves, size_t count, float* floats);
/// Rounds to the nearest, ties to even.
void floatsToHalves(const float* floats, size_t count, uint16_t* halves);

/// Between formats without blocks.
void convertTexels(Format from, const uint8_t* texels, size_t count, Format to, uint8_t* out);

/// What the playback shader computes, rounded to the format: first × (1 − fraction) + second × fraction.
/// A fraction of 0 or 1 gives a key bit for bit. `out` must not overlap the keys.
void mixTexels(Format format, const uint8_t* first, const uint8_t* second, float fraction, size_t count, uint8_t* out);

/// To a surface of the same size, in any format that suits the texels.
void convertSurface(const Surface& from, const Surface& to);
void clearSurface(const Surface& surface);

} // namespace lmc::rt
