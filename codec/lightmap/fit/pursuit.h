// Mallat and Zhang, "Matching Pursuits with Time-Frequency Dictionaries", over the strokes of one patch of one key.
#pragma once

#include "codec/runtime/paged/strokes.h"

#include <optional>

namespace lmc::lightmap {

/// Its touch-ups have no key and no patch yet.
class Pursuit {
public:
    struct Texel {
        /// An error counts as its square times the weight. Texels that are never set count for nothing.
        float original[4], decoded[4], weights[4];
    };

    Pursuit(const paged::Common& common, int frame)
        : m_common(common), m_slope(common.frames[size_t(frame)], common.knee) {}

    Texel& at(int x, int y) { return m_texels[y][x]; }
    float error() const;
    /// Applies the touch-up that takes away most error, unless none takes any.
    std::optional<paged::TouchUp> next();
    /// As next(), for one texel alone.
    std::optional<paged::TouchUp> nextAt(int x, int y);

private:
    /// Of a pair of strokes, by channel: their weighted product with the error, and then with themselves.
    using Sums = std::array<float, 8>;
    Sums sumsAt(int x, int y) const;
    std::optional<paged::TouchUp> apply(int alongX, int alongY, const Sums& sums);

    const paged::Common& m_common;
    paged::TouchSlope m_slope;
    Texel m_texels[paged::patchSide][paged::patchSide] = {};
};

} // namespace lmc::lightmap
