// Between values that alternate in memory and a vector for each.
#pragma once

#include "dispatch.h"

#if LMC_AVX2
#include <immintrin.h>
#endif

namespace lmc::simd {

/// Of the sixteen values in `a` and then `b`, `a` gets those at even places and `b` those at odd ones.
template <class T, int W>
LMC_INLINE void unzip(Vector<T, W>& a, Vector<T, W>& b) {
    const Vector<T, W> p = a, q = b;
    if constexpr (W == 1) {
        for (int i = 0; i < lanes; ++i) {
            a.part[i] = (i < 4 ? p : q).part[2 * i % lanes];
            b.part[i] = (i < 4 ? p : q).part[2 * i % lanes + 1];
        }
#if LMC_VECTOR_TYPES
    } else if constexpr (W == 4) {
        a.part[0] = __builtin_shufflevector(p.part[0], p.part[1], 0, 2, 4, 6);
        a.part[1] = __builtin_shufflevector(q.part[0], q.part[1], 0, 2, 4, 6);
        b.part[0] = __builtin_shufflevector(p.part[0], p.part[1], 1, 3, 5, 7);
        b.part[1] = __builtin_shufflevector(q.part[0], q.part[1], 1, 3, 5, 7);
    } else {
        a.part[0] = __builtin_shufflevector(p.part[0], q.part[0], 0, 2, 4, 6, 8, 10, 12, 14);
        b.part[0] = __builtin_shufflevector(p.part[0], q.part[0], 1, 3, 5, 7, 9, 11, 13, 15);
#endif
    }
}

/// The inverse.
template <class T, int W>
LMC_INLINE void zip(Vector<T, W>& a, Vector<T, W>& b) {
    const Vector<T, W> p = a, q = b;
    if constexpr (W == 1) {
        for (int i = 0; i < lanes; ++i) {
            a.part[i] = (i % 2 ? q : p).part[i / 2];
            b.part[i] = (i % 2 ? q : p).part[4 + i / 2];
        }
#if LMC_VECTOR_TYPES
    } else if constexpr (W == 4) {
        a.part[0] = __builtin_shufflevector(p.part[0], q.part[0], 0, 4, 1, 5);
        a.part[1] = __builtin_shufflevector(p.part[0], q.part[0], 2, 6, 3, 7);
        b.part[0] = __builtin_shufflevector(p.part[1], q.part[1], 0, 4, 1, 5);
        b.part[1] = __builtin_shufflevector(p.part[1], q.part[1], 2, 6, 3, 7);
    } else {
        a.part[0] = __builtin_shufflevector(p.part[0], q.part[0], 0, 8, 1, 9, 2, 10, 3, 11);
        b.part[0] = __builtin_shufflevector(p.part[0], q.part[0], 4, 12, 5, 13, 6, 14, 7, 15);
#endif
    }
}

/// The same four ways: vector i gets the values at places i, i + 4, i + 8 and so on.
template <class T, int W>
LMC_INLINE void unzip(Vector<T, W> (&v)[4]) {
    unzip(v[0], v[1]);
    unzip(v[2], v[3]);
    unzip(v[0], v[2]);
    unzip(v[1], v[3]);
}

template <class T, int W>
LMC_INLINE void zip(Vector<T, W> (&v)[4]) {
    zip(v[0], v[2]);
    zip(v[1], v[3]);
    zip(v[0], v[1]);
    zip(v[2], v[3]);
}

#if LMC_AVX2
[[LMC_TARGET_AVX2]] inline void widenWithAvx2(uint64_t word, Ints<8>& values) {
    values.part[0] = (Register<int32_t, 8>)_mm256_cvtepu8_epi32(_mm_cvtsi64_si128(int64_t(word)));
}
#endif

/// A byte to a lane, from the lowest.
template <int W>
LMC_INLINE Ints<W> widenBytes(uint64_t word) {
    Ints<W> values;
    if constexpr (W == 1) {
        LMC_EACH_PART values.part[i] = int32_t(word >> 8 * i & 255);
#if LMC_VECTOR_TYPES
    } else if constexpr (W == 4) {
        // In two steps, each of which SSE2 has an instruction for.
        using Shorts = Register<uint16_t, 8>;
        const auto bytes = (Register<uint8_t, 16>)Register<uint64_t, 2>{word, 0};
        const auto shorts = (Shorts)__builtin_shufflevector(bytes, Register<uint8_t, 16>{}, 0, 16, 1, 17, 2, 18, 3, 19,
                                                            4, 20, 5, 21, 6, 22, 7, 23);
        values.part[0] = (Register<int32_t, 4>)__builtin_shufflevector(shorts, Shorts{}, 0, 8, 1, 9, 2, 10, 3, 11);
        values.part[1] = (Register<int32_t, 4>)__builtin_shufflevector(shorts, Shorts{}, 4, 12, 5, 13, 6, 14, 7, 15);
#endif
    } else {
#if LMC_AVX2
        widenWithAvx2(word, values);
#endif
    }
    return values;
}

/// The inverse, for lanes from 0 to 255.
template <int W>
LMC_INLINE uint64_t lowBytes(const Ints<W>& values) {
    uint64_t word = 0;
    if constexpr (W == 1) {
        LMC_EACH_PART word |= uint64_t(values.part[i]) << 8 * i;
    } else {
#if LMC_VECTOR_TYPES
        Register<uint8_t, 16> halves[2];
        if constexpr (W == 4) {
            LMC_EACH_PART halves[i] = (Register<uint8_t, 16>)values.part[i];
        } else {
            halves[0] = (Register<uint8_t, 16>)__builtin_shufflevector(values.part[0], values.part[0], 0, 1, 2, 3);
            halves[1] = (Register<uint8_t, 16>)__builtin_shufflevector(values.part[0], values.part[0], 4, 5, 6, 7);
        }
        LMC_UNROLL for (int round = 0; round < 2; ++round) halves[0] =
            __builtin_shufflevector(halves[0], halves[1], 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30);
        word = ((Register<uint64_t, 2>)halves[0])[0];
#endif
    }
    return word;
}

} // namespace lmc::simd
