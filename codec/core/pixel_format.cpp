#include "codec/core/pixel_format.h"

#include "codec/runtime/texture/texels.h"

#include <algorithm>
#include <bit>
#include <cstring>

namespace lmc {

static float powerOfTwo(int exponent) {
    return std::bit_cast<float>(uint32_t(exponent + 127) << 23);
}

/// Unlike std::clamp, this turns NaN into 0.
static float clampFromZero(float value, float most) {
    return value > 0 ? std::min(value, most) : 0;
}

float halfToFloat(uint16_t half) {
    const uint32_t sign = uint32_t(half & 0x8000) << 16, magnitude = half & 0x7fff;
    if (magnitude >= 0x7c00)
        return std::bit_cast<float>(sign | 0x7f800000 | magnitude << 13);
    if (magnitude >= 0x400)
        return std::bit_cast<float>(sign | (magnitude + (112 << 10)) << 13);
    return std::bit_cast<float>(sign | std::bit_cast<uint32_t>(float(magnitude) * powerOfTwo(-24)));
}

uint16_t floatToHalf(float value) {
    const auto bits = std::bit_cast<uint32_t>(value);
    const uint32_t sign = bits >> 16 & 0x8000, magnitude = bits & 0x7fffffff;
    if (magnitude >= 143u << 23)
        return uint16_t(sign | (magnitude > 0x7f800000 ? 0x7e00 : 0x7c00));
    // Floats from 0.5 to 1 are spaced like subnormal halves, so the addition does the rounding.
    if (magnitude < 113u << 23)
        return uint16_t(sign | (std::bit_cast<uint32_t>(std::bit_cast<float>(magnitude) + 0.5f) & 0x7ff));
    return uint16_t(sign | (magnitude - (112u << 23) + 0xfff + (magnitude >> 13 & 1)) >> 13);
}

uint32_t packRgb9E5(const float* rgb) {
    const float red = clampFromZero(rgb[0], maxRgb9E5), green = clampFromZero(rgb[1], maxRgb9E5),
                blue = clampFromZero(rgb[2], maxRgb9E5), largest = std::max({red, green, blue});
    int exponent = std::max(-16, int(std::bit_cast<uint32_t>(largest) >> 23) - 127) + 16;
    const auto mantissa = [&](float value) { return (uint32_t(value * powerOfTwo(25 - exponent)) + 1) / 2; };
    if (mantissa(largest) == 512)
        ++exponent;
    return mantissa(red) | mantissa(green) << 9 | mantissa(blue) << 18 | uint32_t(exponent) << 27;
}

void unpackRgb9E5(uint32_t packed, float* rgb) {
    const float scale = powerOfTwo(int(packed >> 27) - 24);
    for (int channel = 0; channel < 3; ++channel)
        rgb[channel] = float(packed >> 9 * channel & 511) * scale;
}

void unpackTexels(PixelFormat format, const uint8_t* texels, size_t count, float* rgba) {
    switch (format) {
    case PixelFormat::Rgba16F:
        rt::halvesToFloats(reinterpret_cast<const uint16_t*>(texels), 4 * count, rgba);
        break;
    case PixelFormat::Rgb9E5:
        for (size_t i = 0; i < count; ++i) {
            uint32_t packed = 0;
            std::memcpy(&packed, texels + 4 * i, 4);
            unpackRgb9E5(packed, rgba + 4 * i);
            rgba[4 * i + 3] = 1;
        }
        break;
    case PixelFormat::Rgba8:
        for (size_t i = 0; i < 4 * count; ++i)
            rgba[i] = float(texels[i]) / 255;
        break;
    default:
        rt::convertTexels(format, texels, count, PixelFormat::Rgba32F, reinterpret_cast<uint8_t*>(rgba));
    }
}

void packTexels(PixelFormat format, const float* rgba, size_t count, uint8_t* texels) {
    switch (format) {
    case PixelFormat::Rgba16F:
        rt::floatsToHalves(rgba, 4 * count, reinterpret_cast<uint16_t*>(texels));
        break;
    case PixelFormat::Rgb9E5:
        for (size_t i = 0; i < count; ++i) {
            const uint32_t packed = packRgb9E5(rgba + 4 * i);
            std::memcpy(texels + 4 * i, &packed, 4);
        }
        break;
    case PixelFormat::Rgba8:
        for (size_t i = 0; i < 4 * count; ++i)
            texels[i] = uint8_t((int(clampFromZero(rgba[i], 1) * 510) + 1) / 2);
        break;
    default:
        rt::convertTexels(PixelFormat::Rgba32F, reinterpret_cast<const uint8_t*>(rgba), count, format, texels);
    }
}

} // namespace lmc
