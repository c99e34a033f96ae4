// Half floats and the smaller floats of R11G11B10F. All have five bits of exponent, and round to the nearest even.
#pragma once

#include "dispatch.h"

#if LMC_AVX2
#include <immintrin.h>
#elif LMC_VECTOR_TYPES && defined(__aarch64__)
#define LMC_NEON 1
#include <arm_neon.h>
#elif LMC_VECTOR_TYPES && defined(__wasm_simd128__)
#define LMC_WASM_SIMD 1
#include <wasm_simd128.h>
#endif

namespace lmc::simd {

/// For values that are not negative. One that is too large gives more than the largest finite code.
template <int MantissaBits, int W>
LMC_INLINE Ints<W> toSmallFloats(const Floats<W>& values) {
    constexpr int dropped = 23 - MantissaBits;
    // Floats just above this one are spaced like the small subnormals, so an addition does the rounding.
    constexpr int spacer = (127 + 9 - MantissaBits) << 23;
    const Ints<W> bits = bitsOf(values);
    return select(bits < (113 << 23), bitsOf(values + fromBits(Ints<W>(spacer))) - spacer,
                  (bits - ((112 << 23) - (1 << (dropped - 1)) + 1) + (bits >> dropped & 1)) >> dropped);
}

template <int W>
LMC_INLINE Ints<W> toHalves(const Floats<W>& values) {
    const Floats<W> magnitude = abs(values);
    return (bitsOf(values) >> 16 & 0x8000) |
           select(bitsOf(magnitude) > 0x7f800000, Ints<W>(0x7e00), min(toSmallFloats<10>(magnitude), 0x7c00));
}

template <int W>
LMC_INLINE Floats<W> fromHalves(const Ints<W>& halves) {
    const Ints<W> magnitude = halves & 0x7fff;
    const Ints<W> normal = (magnitude << 13) + (112 << 23) + ((magnitude > 0x7bff) & (112 << 23));
    // Not toFloats(): for WebAssembly, Clang converts numbers that it knows to be short lane by lane.
    const Floats<W> subnormal = fromBits(normal + (1 << 23)) - 0x1p-14f;
    return fromBits((halves ^ magnitude) << 16 | select(magnitude < 0x400, bitsOf(subnormal), normal));
}

#if LMC_AVX2
// Not LMC_INLINE: they can be inlined only once their caller stands in an AVX2 function.
[[LMC_TARGET_AVX2]] inline void loadWithF16c(const void* halves, Floats<8>& values) {
    values.part[0] = _mm256_cvtph_ps(_mm_loadu_si128(static_cast<const __m128i*>(halves)));
}
[[LMC_TARGET_AVX2]] inline void storeWithF16c(const Floats<8>& values, void* halves) {
    _mm_storeu_si128(static_cast<__m128i*>(halves), _mm256_cvtps_ph(values.part[0], _MM_FROUND_TO_NEAREST_INT));
}
#endif

/// Eight halves at any alignment.
template <int W>
LMC_INLINE Floats<W> loadHalves(const void* halves) {
    Floats<W> values;
#if LMC_AVX2
    if constexpr (W == 8) {
        loadWithF16c(halves, values);
        return values;
    }
#endif
    uint16_t each[lanes];
    std::memcpy(each, halves, sizeof each);
#ifdef LMC_NEON
    LMC_EACH_PART values.part[i] = vcvt_f32_f16(vreinterpret_f16_u16(vld1_u16(each + 4 * i)));
#else
    values = fromHalves(Ints<W>::load(each));
#endif
    return values;
}

template <int W>
LMC_INLINE void storeHalves(const Floats<W>& values, void* halves) {
#if LMC_AVX2
    if constexpr (W == 8)
        return storeWithF16c(values, halves);
#endif
    uint16_t each[lanes];
#ifdef LMC_NEON
    LMC_EACH_PART vst1_u16(each + 4 * i, vreinterpret_u16_f16(vcvt_f16_f32(values.part[i])));
#elif defined(LMC_WASM_SIMD)
    const Ints<W> wide = toHalves(values);
    wasm_v128_store(each, wasm_u16x8_narrow_i32x4(wide.part[0], wide.part[1]));
#else
    int32_t wide[lanes];
    toHalves(values).store(wide);
    for (int i = 0; i < lanes; ++i)
        each[i] = uint16_t(wide[i]);
#endif
    std::memcpy(halves, each, sizeof each);
}

} // namespace lmc::simd
