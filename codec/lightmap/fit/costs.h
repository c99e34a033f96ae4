// What coefficients cost, for the encoder's choices. Values are in steps.
#pragma once

#include "codec/core/matrix.h"
#include "codec/runtime/simd/dispatch.h"

namespace lmc::lightmap {

/// The squared error that is worth one bit. At a given quality, files were smallest near this.
constexpr float errorPerBit = 0.115f;

/// Noise falls with about this power of its weight.
constexpr double noiseElasticity = 0.65;

/// Good to 0.1, which is enough for estimates of size.
inline float roughLog2(float value) {
    return float(std::bit_cast<int32_t>(value)) * 0x1p-23f - 126.96f;
}
template <int W>
LMC_INLINE simd::Floats<W> roughLog2(const simd::Floats<W>& values) {
    return toFloats(bitsOf(values)) * 0x1p-23f - 126.96f;
}

/// In bits: a small coefficient costs the error of leaving it out, and a larger one its code.
template <int W>
LMC_INLINE simd::Floats<W> costOf(const simd::Floats<W>& values, float perError) {
    const simd::Floats<W> squares = values * values;
    return min(squares * perError, 3.6f + 0.6f * roughLog2(squares + 0.25f));
}

/// The sum of costOf() over each column.
std::vector<float> columnCosts(const Matrix& coefficients);

} // namespace lmc::lightmap
