// Compiles a kernel for each instruction set, and runs the best one that the processor has:
//
//     template <int W> LMC_INLINE void scale(float* values) { (simd::Floats<W>::load(values) * 2.f).store(values); }
//     simd::run([&]<int W>() { scale<W>(values); });
#pragma once

#include "vectors.h"

// GCC for Windows cannot align the stack for AVX registers.
#if LMC_VECTOR_TYPES && defined(__x86_64__) && (defined(__clang__) || !defined(_WIN32)) && !defined(LMC_NO_AVX2)
#define LMC_AVX2 1
#include <atomic>
#include <cpuid.h>
#else
#define LMC_AVX2 0
#endif

namespace lmc::simd {

/// What every processor of the target has.
constexpr int baseWidth = LMC_VECTOR_TYPES ? 4 : 1;

#if LMC_AVX2
/// With the F16C, BMI and LZCNT instructions that came with it. Never fused multiply-adds, which round differently.
#define LMC_TARGET_AVX2 gnu::target("avx2,f16c,bmi,bmi2,lzcnt,popcnt")

inline bool askForAvx2() {
    unsigned a = 0, b = 0, c = 0, d = 0;
    constexpr unsigned basic = bit_OSXSAVE | bit_AVX | bit_F16C | bit_POPCNT, later = bit_AVX2 | bit_BMI | bit_BMI2;
    if (!__get_cpuid(1, &a, &b, &c, &d) || (c & basic) != basic)
        return false;
    // Whether the system saves the wide registers.
    __asm__("xgetbv" : "=a"(a), "=d"(d) : "c"(0));
    return (a & 6) == 6 && __get_cpuid_count(7, 0, &a, &b, &c, &d) && (b & later) == later &&
           __get_cpuid(0x80000001, &a, &b, &c, &d) && (c & bit_LZCNT);
}

inline bool hasAvx2() {
    // A static that is set on first use would need the C++ library's guards.
    static std::atomic<int> answer = -1;
    if (answer < 0)
        answer = askForAvx2();
    return answer;
}

template <class Kernel>
[[LMC_TARGET_AVX2, gnu::flatten]] decltype(auto) runWithAvx2(Kernel& kernel) {
    return kernel.template operator()<8>();
}
#endif

template <class Kernel>
decltype(auto) run(Kernel&& kernel) {
#if LMC_AVX2
    if (hasAvx2())
        return runWithAvx2(kernel);
#endif
    return kernel.template operator()<baseWidth>();
}

} // namespace lmc::simd
