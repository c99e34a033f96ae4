#pragma once

#include <array>

namespace lmc {

/// Rec. 601 at full range, with the chromas centred on zero, so that both directions are linear.
constexpr std::array<float, 3> toYCbCr(float r, float g, float b) {
    const float y = 0.299f * r + 0.587f * g + 0.114f * b;
    return {y, (b - y) / 1.772f, (r - y) / 1.402f};
}

constexpr std::array<float, 3> fromYCbCr(float y, float cb, float cr) {
    return {y + 1.402f * cr, y - 0.714136f * cr - 0.344136f * cb, y + 1.772f * cb};
}

} // namespace lmc
