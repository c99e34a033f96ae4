#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

namespace lmc {

using Colour = std::array<float, 3>;

/// From black through purple and orange to pale yellow, for screens. Brightness rises all the way, so it reads in grey
/// and with any colour vision. The comparison shader has the same stops.
constexpr Colour heatColour(float share) {
    constexpr Colour stops[] = {
        {0, 0, 0}, {0.3f, 0.08f, 0.45f}, {0.75f, 0.2f, 0.35f}, {0.98f, 0.56f, 0.1f}, {1, 1, 0.75f}};
    const float place = 4 * (share > 0 ? std::min(share, 1.f) : 0);
    const size_t stop = std::min<size_t>(size_t(place), 3);
    Colour colour{};
    for (size_t channel = 0; channel < 3; ++channel)
        colour[channel] =
            stops[stop][channel] + (stops[stop + 1][channel] - stops[stop][channel]) * (place - float(stop));
    return colour;
}

} // namespace lmc
