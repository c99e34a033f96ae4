#include "texels.h"

#include "texel_vectors.h"

#include <algorithm>

namespace lmc::rt {

/// Calls `step` for each eight values, with copies in place of the last few.
template <class In, class Out, class Step>
LMC_INLINE static void forEights(const In* in, size_t count, Out* out, Step step) {
    size_t i = 0;
    for (; i + lanes <= count; i += lanes)
        step(in + i, out + i);
    if (i == count)
        return;
    In lastIn[lanes] = {};
    Out lastOut[lanes];
    std::memcpy(lastIn, in + i, (count - i) * sizeof(In));
    step(lastIn, lastOut);
    std::memcpy(out + i, lastOut, (count - i) * sizeof(Out));
}

void halvesToFloats(const uint16_t* halves, size_t count, float* floats) {
    simd::run([&]<int W>() {
        forEights(halves, count, floats,
                  [](const uint16_t* in, float* out) LMC_INLINE_LAMBDA { simd::loadHalves<W>(in).store(out); });
    });
}

void floatsToHalves(const float* floats, size_t count, uint16_t* halves) {
    simd::run([&]<int W>() {
        forEights(floats, count, halves,
                  [](const float* in, uint16_t* out) LMC_INLINE_LAMBDA { storeHalves(Floats<W>::load(in), out); });
    });
}

void convertTexels(Format from, const uint8_t* texels, size_t count, Format to, uint8_t* out) {
    if (from == to) {
        std::memcpy(out, texels, count * unitBytes(to));
        return;
    }
    simd::run([=]<int W>() {
        for (size_t i = 0; i < count; i += lanes) {
            Floats<W> rgba[4];
            loadTexels(from, texels + i * unitBytes(from), count - i, rgba);
            storeTexels(to, rgba, count - i, out + i * unitBytes(to));
        }
    });
}

template <int W>
LMC_INLINE static void mixHalves(const uint8_t* first, const uint8_t* second, float fraction, size_t bytes,
                                 uint8_t* out) {
    constexpr size_t step = 2 * lanes;
    // The last vector overlaps the one before it.
    for (size_t next = 0; next < bytes; next += step) {
        const size_t i = std::min(next, bytes - step);
        storeHalves(simd::loadHalves<W>(first + i) * (1 - fraction) + simd::loadHalves<W>(second + i) * fraction,
                    out + i);
    }
}

template <int W>
LMC_INLINE static void mixOthers(Format format, const uint8_t* first, const uint8_t* second, float fraction,
                                 size_t count, uint8_t* out) {
    for (size_t i = 0, size = unitBytes(format); i < count; i += lanes) {
        Floats<W> a[4], b[4];
        loadTexels(format, first + i * size, count - i, a);
        loadTexels(format, second + i * size, count - i, b);
        LMC_UNROLL for (int c = 0; c < 4; ++c) a[c] =
            select(a[c] == b[c], a[c], a[c] * (1 - fraction) + b[c] * fraction);
        storeTexels(format, a, count - i, out + i * size);
    }
}

void mixTexels(Format format, const uint8_t* first, const uint8_t* second, float fraction, size_t count, uint8_t* out) {
    if (fraction == 0 || fraction == 1) {
        std::memcpy(out, fraction == 0 ? first : second, count * unitBytes(format));
        return;
    }
    simd::run([=]<int W>() {
        if (format == Format::Rgba8) {
            const auto share = uint32_t(fraction * 65536);
            for (size_t i = 0; i < 4 * count; ++i)
                out[i] = uint8_t((first[i] * (65536 - share) + second[i] * share + 32768) >> 16);
        } else if (format == Format::Rgba16F && count > 1) {
            mixHalves<W>(first, second, fraction, count * unitBytes(format), out);
        } else {
            mixOthers<W>(format, first, second, fraction, count, out);
        }
    });
}

void convertSurface(const Surface& from, const Surface& to) {
    if (hasBlocks(to.format))
        factsOf(to.format).encode(from, to);
    else
        for (int y = 0; y < to.height; ++y)
            convertTexels(from.format, from.at(0, y), size_t(to.width), to.format, to.at(0, y));
}

void clearSurface(const Surface& surface) {
    for (int y = 0; y < surface.height; ++y)
        std::memset(surface.at(0, y), 0, rowBytes(surface.format, surface.width));
}

} // namespace lmc::rt
