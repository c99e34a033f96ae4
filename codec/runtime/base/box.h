#pragma once

#include "../lmc/lmc.h"

#include <algorithm>
#include <compare>

namespace lmc::rt {

/// Texels; y runs down from the top row.
struct Box : lmc_rect {
    constexpr Box() : lmc_rect{} {}
    constexpr Box(int left, int top, int across = 0, int down = 0) : lmc_rect{left, top, across, down} {}
    constexpr Box(const lmc_rect& rect) : lmc_rect(rect) {}

    constexpr int right() const { return x + width; }
    constexpr int bottom() const { return y + height; }
    constexpr size_t area() const { return size_t(width) * size_t(height); }
    constexpr bool empty() const { return width <= 0 || height <= 0; }
    constexpr bool contains(int px, int py) const { return px >= x && px < right() && py >= y && py < bottom(); }
    /// Its area is 0 if they do not meet.
    constexpr Box intersected(const Box& other) const {
        const int left = std::max(x, other.x), top = std::max(y, other.y);
        return {left, top, std::max(0, std::min(right(), other.right()) - left),
                std::max(0, std::min(bottom(), other.bottom()) - top)};
    }
    constexpr Box grown(int margin) const { return {x - margin, y - margin, width + 2 * margin, height + 2 * margin}; }

    constexpr std::strong_ordering operator<=>(const Box& other) const {
        return x != other.x           ? x <=> other.x
               : y != other.y         ? y <=> other.y
               : width != other.width ? width <=> other.width
                                      : height <=> other.height;
    }
    constexpr bool operator==(const Box& other) const { return (*this <=> other) == 0; } // NOLINT(*-use-nullptr)
};
// The C interface hands out arrays of them.
static_assert(sizeof(Box) == sizeof(lmc_rect));

constexpr size_t areaOf(const Box& box) {
    return box.area();
}

constexpr Box overlapOf(const Box& a, const Box& b) {
    return a.intersected(b);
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
