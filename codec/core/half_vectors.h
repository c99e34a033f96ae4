#pragma once

#include <cstddef>
#include <cstdint>

namespace lmc {

/// halfToFloat and floatToHalf for arrays, with the same results on every processor.
void halvesToFloats(const uint16_t* halves, size_t count, float* floats);
void floatsToHalves(const float* floats, size_t count, uint16_t* halves);

/// out = first × (1 − fraction) + second × fraction, computed in floats.
void mixHalves(const uint16_t* first, const uint16_t* second, float fraction, size_t count, uint16_t* out);

} // namespace lmc
