#pragma once

#include <algorithm>
#include <compare>
#include <cstddef>

namespace lmc {

/// Texels; y runs down from the top row.
struct Rect {
    int x = 0, y = 0, width = 0, height = 0;

    int right() const { return x + width; }
    int bottom() const { return y + height; }
    size_t area() const { return size_t(width) * size_t(height); }
    bool empty() const { return width <= 0 || height <= 0; }
    bool contains(int px, int py) const { return px >= x && px < right() && py >= y && py < bottom(); }

    Rect intersected(const Rect& other) const {
        const int left = std::max(x, other.x), top = std::max(y, other.y);
        return {left, top, std::max(0, std::min(right(), other.right()) - left),
                std::max(0, std::min(bottom(), other.bottom()) - top)};
    }
    auto operator<=>(const Rect&) const = default; // NOLINT(modernize-use-nullptr): it misreads the defaulted body.
};

} // namespace lmc
