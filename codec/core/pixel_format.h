#pragma once

#include "codec/runtime/texture/format_table.h"

namespace lmc {

/// An Image has one of the formats that layers are stored in, or Rgba32F.
using PixelFormat = rt::Format;
using rt::formatName;
using rt::hasAlpha;

constexpr size_t bytesPerTexel(PixelFormat format) {
    return rt::unitBytes(format);
}

constexpr float maxHalf = 65504;
constexpr float maxRgb9E5 = 65408;

float halfToFloat(uint16_t half);
/// Rounds to the nearest, ties to even.
uint16_t floatToHalf(float value);
/// As EXT_texture_shared_exponent defines it. NaN and negative values become 0.
uint32_t packRgb9E5(const float* rgb);
void unpackRgb9E5(uint32_t packed, float* rgb);

/// Converts `count` texels to four floats each. Rgba8 gives 0 to 1; a format without alpha gives alpha 1.
void unpackTexels(PixelFormat format, const uint8_t* texels, size_t count, float* rgba);
/// The inverse, rounding to the nearest. Rgba8 and Rgb9E5 clamp to their ranges.
void packTexels(PixelFormat format, const float* rgba, size_t count, uint8_t* texels);

} // namespace lmc
