#pragma once

#include "../lmc/lmc.h"

#include <algorithm>

namespace lmc::rt {

/// Texels; y runs down from the top row.
using Box = lmc_rect;

constexpr size_t areaOf(const Box& box) {
    return size_t(box.width) * size_t(box.height);
}

/// Its area is 0 if they do not meet.
constexpr Box overlapOf(const Box& a, const Box& b) {
    const int x = std::max(a.x, b.x), y = std::max(a.y, b.y);
    return {x, y, std::max(0, std::min(a.x + a.width, b.x + b.width) - x),
            std::max(0, std::min(a.y + a.height, b.y + b.height) - y)};
}

/// Squares from the top left, row after row, cut off at the right and at the bottom.
struct Grid {
    int width = 0, height = 0, side = 1;

    int columns() const { return (width + side - 1) / side; }
    int count() const { return columns() * ((height + side - 1) / side); }
    Box box(int index) const {
        return overlapOf({index % columns() * side, index / columns() * side, side, side}, {0, 0, width, height});
    }
};

} // namespace lmc::rt
