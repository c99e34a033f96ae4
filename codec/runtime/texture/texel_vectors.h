// Eight texels of a format without blocks, as a vector for each channel.
#pragma once

#include "../simd/halves.h"
#include "../simd/shuffles.h"
#include "format.h"

namespace lmc::rt {

using simd::Floats;
using simd::Ints;
using simd::lanes;

template <int W>
LMC_INLINE Ints<W> loadWords(const uint8_t* bytes) {
    Ints<W> words;
    LMC_EACH_PART std::memcpy(&words.part[i], bytes + 4 * W * i, 4 * W);
    return words;
}

template <int W>
LMC_INLINE void storeWords(const Ints<W>& words, uint8_t* bytes) {
    LMC_EACH_PART std::memcpy(bytes + 4 * W * i, &words.part[i], 4 * W);
}

/// As EXT_texture_shared_exponent defines it. NaN and negative values become 0.
template <int W>
LMC_INLINE Ints<W> toRgb9E5(const Floats<W> (&rgba)[4]) {
    constexpr float most = 65408;
    const Floats<W> rgb[] = {clamp(rgba[0], 0.f, most), clamp(rgba[1], 0.f, most), clamp(rgba[2], 0.f, most)};
    const Floats<W> largest = max(max(rgb[0], rgb[1]), max(rgb[2], 0x1p-16f));
    // Where the mantissa would round up to 512, adding half its step carries into the exponent.
    const Ints<W> exponent = ((bitsOf(largest) + (1 << 14)) >> 23) - (127 - 16);
    const Floats<W> halfSteps = fromBits((127 + 25 - exponent) << 23);
    Ints<W> packed = exponent << 27;
    LMC_UNROLL for (int c = 0; c < 3; ++c) packed |= (truncated(rgb[c] * halfSteps) + 1) >> 1 << 9 * c;
    return packed;
}

/// Rgba8 gives 0 to 1, and a format without alpha gives 1. R11G11B10F is only ever written.
template <int W>
LMC_INLINE void loadTexels(Format format, const uint8_t* texels, Floats<W> (&rgba)[4]) {
    if (format == Format::Rgba16F) {
        LMC_UNROLL for (int i = 0; i < 4; ++i) rgba[i] = simd::loadHalves<W>(texels + 16 * i);
        unzip(rgba);
    } else if (format == Format::Rgb9E5) {
        const Ints<W> words = loadWords<W>(texels);
        const Floats<W> scale = fromBits(((words >> 27 & 31) + (127 - 24)) << 23);
        LMC_UNROLL for (int c = 0; c < 3; ++c) rgba[c] = toFloats(words >> 9 * c & 511) * scale;
        rgba[3] = 1.f;
    } else if (format == Format::Rgba8) {
        const Ints<W> words = loadWords<W>(texels);
        LMC_UNROLL for (int c = 0; c < 4; ++c) rgba[c] = toFloats(words >> 8 * c & 255) / 255.f;
    } else {
        float values[4 * lanes];
        if (format == Format::Rgba32F) {
            std::memcpy(values, texels, sizeof values);
        } else {
            for (size_t i = 0; i < lanes; ++i) {
                std::memcpy(values + 4 * i, texels + 12 * i, 12);
                values[4 * i + 3] = 1;
            }
        }
        LMC_UNROLL for (int i = 0; i < 4; ++i) rgba[i] = Floats<W>::load(values + lanes * i);
        unzip(rgba);
    }
}

/// Rounds to the nearest. The formats without a sign clamp to their ranges.
template <int W>
LMC_INLINE void storeTexels(Format format, const Floats<W> (&rgba)[4], uint8_t* texels) {
    if (format == Format::Rgb9E5) {
        storeWords(toRgb9E5(rgba), texels);
    } else if (format == Format::R11G11B10F) {
        constexpr float mostOf11 = 65024, mostOf10 = 64512;
        storeWords(simd::toSmallFloats<6>(clamp(rgba[0], 0.f, mostOf11)) |
                       simd::toSmallFloats<6>(clamp(rgba[1], 0.f, mostOf11)) << 11 |
                       simd::toSmallFloats<5>(clamp(rgba[2], 0.f, mostOf10)) << 22,
                   texels);
    } else if (format == Format::Rgba8) {
        Ints<W> words = 0;
        LMC_UNROLL for (int c = 0; c < 4; ++c) words |= (truncated(clamp(rgba[c], 0.f, 1.f) * 510.f) + 1) >> 1 << 8 * c;
        storeWords(words, texels);
    } else {
        Floats<W> pairs[] = {rgba[0], rgba[1], rgba[2], rgba[3]};
        zip(pairs);
        if (format == Format::Rgba16F) {
            LMC_UNROLL for (int i = 0; i < 4; ++i) storeHalves(pairs[i], texels + 16 * i);
            return;
        }
        float values[4 * lanes];
        LMC_UNROLL for (int i = 0; i < 4; ++i) pairs[i].store(values + lanes * i);
        if (format == Format::Rgba32F)
            std::memcpy(texels, values, sizeof values);
        else
            for (size_t i = 0; i < lanes; ++i)
                std::memcpy(texels + 12 * i, values + 4 * i, 12);
    }
}

/// The same for `count` texels, of which there may be fewer than eight. The last one then repeats.
template <int W>
LMC_INLINE void loadTexels(Format format, const uint8_t* texels, size_t count, Floats<W> (&rgba)[4]) {
    uint8_t padded[(lanes + 1) * maxTexelBytes];
    if (count < lanes) {
        const size_t size = unitBytes(format);
        std::memcpy(padded, texels, count * size);
        for (size_t at = count * size; at < lanes * size; at += 4)
            std::memcpy(padded + at, padded + at - size, 4);
        texels = padded;
    }
    loadTexels(format, texels, rgba);
}

template <int W>
LMC_INLINE void storeTexels(Format format, const Floats<W> (&rgba)[4], size_t count, uint8_t* texels) {
    uint8_t padded[lanes * maxTexelBytes];
    storeTexels(format, rgba, count < lanes ? padded : texels);
    if (count < lanes)
        std::memcpy(texels, padded, count * unitBytes(format));
}

} // namespace lmc::rt
