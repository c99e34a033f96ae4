// Eight floats or eight 32-bit integers at a time.
//
// There are always eight lanes, so code gives the same values on every processor. `W` is only how many of them one
// register holds: 8 with AVX2, 4 with SSE2, NEON and WebAssembly, and 1 where the compiler has no vector types.
// simd::run() in dispatch.h chooses it.
#pragma once

#include <bit>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <type_traits>

#if (defined(__GNUC__) || defined(__clang__)) && !defined(LMC_NO_SIMD)
/// For every function between simd::run() and the vectors: only inlined code gets the chosen instructions.
#define LMC_INLINE [[gnu::always_inline]] inline
#define LMC_INLINE_LAMBDA __attribute__((always_inline))
#define LMC_UNROLL _Pragma("GCC unroll 16")
#else
#define LMC_INLINE inline
#define LMC_INLINE_LAMBDA
#define LMC_UNROLL
#endif

#if (defined(__GNUC__) || defined(__clang__)) && !defined(LMC_NO_SIMD)
#define LMC_VECTOR_TYPES 1
#else
#define LMC_VECTOR_TYPES 0
#endif

#define LMC_EACH_PART LMC_UNROLL for (int i = 0; i < lanes / W; ++i)

namespace lmc::simd {

constexpr int lanes = 8;

template <class T, int W>
struct RegisterOf {
#if LMC_VECTOR_TYPES
    typedef T Type __attribute__((vector_size(sizeof(T) * W)));
#endif
};
template <class T>
struct RegisterOf<T, 1> {
    using Type = T;
};
template <class T, int W>
using Register = typename RegisterOf<T, W>::Type;

template <class T, int W>
struct Vector;
template <int W>
using Floats = Vector<float, W>;
/// Also the result of a comparison: −1 where it holds, and 0 elsewhere. Arithmetic wraps around.
template <int W>
using Ints = Vector<int32_t, W>;

template <class T, int W>
struct Vector {
    Register<T, W> part[lanes / W];

    Vector() = default;
    /// The same value in every lane.
    LMC_INLINE Vector(T value) {
        if constexpr (W == 8) {
#if LMC_VECTOR_TYPES
            // Outside an AVX2 function, GCC turns the plain form into eight insertions before it inlines it.
            const Register<T, 4> half = value - Register<T, 4>{};
            part[0] = __builtin_shufflevector(half, half, 0, 0, 0, 0, 0, 0, 0, 0);
#endif
        } else {
            LMC_EACH_PART part[i] = value - Register<T, W>{};
        }
    }

    /// Eight values at any alignment. Narrower integers are widened.
    template <class Stored>
    LMC_INLINE static Vector load(const Stored* values) {
        Vector result;
        if constexpr (std::is_same_v<Stored, T>) {
            LMC_EACH_PART std::memcpy(&result.part[i], values + i * W, sizeof(T) * W);
        } else if constexpr (W == 1) {
            LMC_EACH_PART result.part[i] = T(values[i]);
        } else {
            static_assert(std::is_integral_v<T> && std::is_integral_v<Stored>);
            // GCC finds the one widening instruction from lanes, but not from __builtin_convertvector.
            LMC_EACH_PART {
                const Stored* v = values + i * W;
                if constexpr (W == 4)
                    result.part[i] = Register<T, W>{T(v[0]), T(v[1]), T(v[2]), T(v[3])};
                else
                    result.part[i] =
                        Register<T, W>{T(v[0]), T(v[1]), T(v[2]), T(v[3]), T(v[4]), T(v[5]), T(v[6]), T(v[7])};
            }
        }
        return result;
    }
    LMC_INLINE void store(T* values) const {
        LMC_EACH_PART std::memcpy(values + i * W, &part[i], sizeof(T) * W);
    }
    LMC_INLINE T operator[](int lane) const {
        if constexpr (W == 1)
            return part[lane];
        else
            return part[lane / W][lane % W];
    }

    /// Signed overflow would be undefined, so integers are added, multiplied and shifted as unsigned ones.
    using Wrapping = Register<std::conditional_t<std::is_integral_v<T>, uint32_t, T>, W>;

#define LMC_OPERATOR(op, As)                                                                                           \
    LMC_INLINE friend Vector operator op(const Vector& a, const Vector& b) {                                           \
        Vector result;                                                                                                 \
        LMC_EACH_PART result.part[i] = (Register<T, W>)((As)a.part[i] op(As) b.part[i]);                               \
        return result;                                                                                                 \
    }                                                                                                                  \
    LMC_INLINE Vector& operator op##=(const Vector& other) {                                                           \
        return *this = *this op other;                                                                                 \
    }
#define LMC_COMPARISON(op)                                                                                             \
    LMC_INLINE friend Ints<W> operator op(const Vector& a, const Vector& b) {                                          \
        Ints<W> result;                                                                                                \
        if constexpr (W == 1) {                                                                                        \
            LMC_EACH_PART result.part[i] = -int32_t(a.part[i] op b.part[i]);                                           \
        } else {                                                                                                       \
            LMC_EACH_PART result.part[i] = a.part[i] op b.part[i];                                                     \
        }                                                                                                              \
        return result;                                                                                                 \
    }
    // clang-format off
    LMC_OPERATOR(+, Wrapping) LMC_OPERATOR(-, Wrapping) LMC_OPERATOR(*, Wrapping)
    /// Floats only.
    LMC_OPERATOR(/, Wrapping)
    /// Integers only.
    LMC_OPERATOR(&, Wrapping) LMC_OPERATOR(|, Wrapping) LMC_OPERATOR(^, Wrapping)
    LMC_COMPARISON(<) LMC_COMPARISON(<=) LMC_COMPARISON(>) LMC_COMPARISON(>=) LMC_COMPARISON(==) LMC_COMPARISON(!=) // NOLINT(bugprone-branch-clone)
#undef LMC_OPERATOR
#undef LMC_COMPARISON

    LMC_INLINE friend Vector operator<<(const Vector& a, int bits) {
        // clang-format on
        Vector result;
        LMC_EACH_PART result.part[i] = (Register<T, W>)((Wrapping)a.part[i] << bits);
        return result;
    }
    /// Keeps the sign.
    LMC_INLINE friend Vector operator>>(const Vector& a, int bits) {
        Vector result;
        LMC_EACH_PART result.part[i] = a.part[i] >> bits;
        return result;
    }
    /// `mask` is the result of a comparison.
    LMC_INLINE friend Vector select(const Ints<W>& mask, const Vector& yes, const Vector& no) {
        Vector result;
        LMC_EACH_PART result.part[i] = mask.part[i] < 0 ? yes.part[i] : no.part[i];
        return result;
    }
    /// These two give `b` if either is NaN.
    LMC_INLINE friend Vector min(const Vector& a, const Vector& b) {
        Vector result;
        LMC_EACH_PART result.part[i] = a.part[i] < b.part[i] ? a.part[i] : b.part[i];
        return result;
    }
    LMC_INLINE friend Vector max(const Vector& a, const Vector& b) {
        Vector result;
        LMC_EACH_PART result.part[i] = a.part[i] > b.part[i] ? a.part[i] : b.part[i];
        return result;
    }
    /// NaN becomes `least`.
    LMC_INLINE friend Vector clamp(const Vector& value, const Vector& least, const Vector& most) {
        return min(max(value, least), most);
    }
    /// Of all lanes, in a fixed order.
    LMC_INLINE friend T sum(const Vector& v) {
        return ((v[0] + v[4]) + (v[2] + v[6])) + ((v[1] + v[5]) + (v[3] + v[7]));
    }
};

template <class To, class From, int W>
LMC_INLINE Vector<To, W> converted(const Vector<From, W>& from) {
    Vector<To, W> to;
    if constexpr (W == 1) {
        LMC_EACH_PART to.part[i] = To(from.part[i]);
    } else {
#if LMC_VECTOR_TYPES
        LMC_EACH_PART to.part[i] = __builtin_convertvector(from.part[i], Register<To, W>);
#endif
    }
    return to;
}

template <class To, class From, int W>
LMC_INLINE Vector<To, W> reinterpreted(const Vector<From, W>& from) {
    Vector<To, W> to;
    LMC_EACH_PART std::memcpy(&to.part[i], &from.part[i], sizeof to.part[i]);
    return to;
}

template <int W>
LMC_INLINE Floats<W> toFloats(const Ints<W>& values) {
    return converted<float>(values);
}
/// Towards zero. Processors disagree on values that do not fit, so clamp those first.
template <int W>
LMC_INLINE Ints<W> truncated(const Floats<W>& values) {
    return converted<int32_t>(values);
}
template <int W>
LMC_INLINE Ints<W> bitsOf(const Floats<W>& values) {
    return reinterpreted<int32_t>(values);
}
template <int W>
LMC_INLINE Floats<W> fromBits(const Ints<W>& bits) {
    return reinterpreted<float>(bits);
}
/// To the nearest, ties to even, for magnitudes below 2^22: floats around 1.5 × 2^23 are whole numbers.
template <int W>
LMC_INLINE Ints<W> rounded(const Floats<W>& values) {
    return bitsOf(values + 12582912.f) - 0x4b400000;
}
template <int W>
LMC_INLINE Floats<W> abs(const Floats<W>& values) {
    return fromBits(bitsOf(values) & INT32_MAX);
}
template <int W>
LMC_INLINE Ints<W> abs(const Ints<W>& values) {
    return max(values, 0 - values);
}
template <int W>
LMC_INLINE Floats<W> sqrt(const Floats<W>& values) {
    float each[lanes];
    values.store(each);
    for (float& value : each)
        value = std::sqrt(value);
    return Floats<W>::load(each);
}
template <int W>
LMC_INLINE bool any(const Ints<W>& mask) {
    uint64_t words[lanes / 2];
    std::memcpy(words, mask.part, sizeof words);
    return (words[0] | words[1] | words[2] | words[3]) != 0;
}

/// Lane j of row i changes places with lane i of row j.
template <class T, int W>
LMC_INLINE void transpose(Vector<T, W> (&rows)[lanes]) {
    if constexpr (W == 1) {
        for (int i = 0; i < lanes; ++i)
            for (int j = 0; j < i; ++j) {
                const T kept = rows[i].part[j];
                rows[i].part[j] = rows[j].part[i];
                rows[j].part[i] = kept;
            }
    } else {
#if LMC_VECTOR_TYPES
        // Transposes each quarter of 4 × 4, and then swaps two of the quarters.
        LMC_UNROLL for (int first = 0; first < lanes; first += 4) LMC_EACH_PART {
            auto &a = rows[first].part[i], &b = rows[first + 1].part[i], &c = rows[first + 2].part[i],
                 &d = rows[first + 3].part[i];
            LMC_UNROLL for (int round = 0; round < 2; ++round) {
                const Register<T, W> p = a, q = b, r = c, s = d;
                if constexpr (W == 4) { // NOLINT(bugprone-branch-clone): it does not see the numbers.
                    a = __builtin_shufflevector(p, r, 0, 4, 1, 5);
                    b = __builtin_shufflevector(p, r, 2, 6, 3, 7);
                    c = __builtin_shufflevector(q, s, 0, 4, 1, 5);
                    d = __builtin_shufflevector(q, s, 2, 6, 3, 7);
                } else {
                    a = __builtin_shufflevector(p, r, 0, 8, 1, 9, 4, 12, 5, 13);
                    b = __builtin_shufflevector(p, r, 2, 10, 3, 11, 6, 14, 7, 15);
                    c = __builtin_shufflevector(q, s, 0, 8, 1, 9, 4, 12, 5, 13);
                    d = __builtin_shufflevector(q, s, 2, 10, 3, 11, 6, 14, 7, 15);
                }
            }
        }
        LMC_UNROLL for (int row = 0; row < 4; ++row) {
            const Vector<T, W> upper = rows[row], lower = rows[row + 4];
            if constexpr (W == 4) {
                rows[row].part[1] = lower.part[0];
                rows[row + 4].part[0] = upper.part[1];
            } else {
                rows[row].part[0] = __builtin_shufflevector(upper.part[0], lower.part[0], 0, 1, 2, 3, 8, 9, 10, 11);
                rows[row + 4].part[0] =
                    __builtin_shufflevector(upper.part[0], lower.part[0], 4, 5, 6, 7, 12, 13, 14, 15);
            }
        }
#endif
    }
}

} // namespace lmc::simd
