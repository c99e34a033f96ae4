// A touch-up mends one patch of one key by a colour times a stroke along x times a stroke along y. It takes a few
// bytes, where finer steps would cost a whole tile's day.
#pragma once

#include "cosine.h"
#include "curves.h"

#include <algorithm>
#include <array>

namespace lmc::paged {

/// Stroke 16 s + i is a wave of the DCT of 16 >> s texels. The low bits of i are its frequency, and the rest its start.
constexpr int strokeScales = 5, strokeCount = strokeScales * patchSide;

constexpr int strokeLength(int stroke) {
    return patchSide >> stroke / patchSide;
}
constexpr int strokeStart(int stroke) {
    return stroke % patchSide & -strokeLength(stroke);
}

/// By stroke and place in the patch.
inline constexpr auto strokeValues = [] {
    constexpr double roots[] = {0.25, 0.35355339059327376, 0.5, 0.70710678118654752, 1, 1.4142135623730950};
    std::array<std::array<float, patchSide>, strokeCount> values{};
    for (int stroke = 0; stroke < strokeCount; ++stroke) {
        const int length = strokeLength(stroke), frequency = stroke % length;
        for (int x = 0; x < length; ++x)
            values[size_t(stroke)][size_t(strokeStart(stroke) + x)] =
                float(roots[stroke / patchSide + (frequency > 0)] * quarterCosine(frequency * (2 * x + 1), length));
    }
    return values;
}();

/// How much light one unit of a touch-up is: about the slope of the bent scale at a texel's light.
struct TouchSlope {
    float least = 0, rate = 0, kneeLight = 0;

    TouchSlope(const Frame& frame, float knee) : least(frame.scale) {
        if (knee == 0)
            return;
        rate = 1 / (knee + frame.floor);
        least *= frame.floor * rate;
        kneeLight = frame.scale * knee;
    }
    float at(float light) const { return least + rate * std::min(std::abs(light), kneeLight); }
};

/// Red, green, blue and alpha, in units.
inline std::array<float, 4> colourOf(const TouchUp& touchUp) {
    std::array<float, 4> colour{};
    for (size_t c = 0; c < 4; ++c)
        colour[c] = float(touchUp.levels[c]) * eighthOctaves(8 * touchUp.exponent);
    fromOpponent(colour.data());
    return colour;
}

} // namespace lmc::paged
