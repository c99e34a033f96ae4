#pragma once

#include "codec/core/image.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace lmc::scene {

/// Finds the light that an eye would adapt to, from samples of what is in view.
class LightMeter {
public:
    /// What that light is exposed to: a little above middle grey, since a lightmap lacks the darkening of textures.
    static constexpr float key = 0.3f;

    /// Black counts for nothing: it is the gaps of an atlas.
    void add(const Rgba& light) {
        if (const float level = (light[0] + light[1] + light[2]) / 3; level > 0 && std::isfinite(level))
            m_stops.push_back(std::log2(level));
    }

    /// The geometric mean of the brighter half, without its hottest texels. Nothing if all was black.
    std::optional<float> level() const {
        constexpr size_t fromPercent = 50, toPercent = 97;
        if (m_stops.empty())
            return std::nullopt;
        std::vector<float> sorted = m_stops;
        std::ranges::sort(sorted);
        const size_t first = sorted.size() * fromPercent / 100, last = sorted.size() * toPercent / 100;
        float sum = 0;
        for (size_t i = first; i <= last; ++i)
            sum += sorted[i];
        return std::exp2(sum / float(last - first + 1));
    }

private:
    std::vector<float> m_stops;
};

} // namespace lmc::scene
