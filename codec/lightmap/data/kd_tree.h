#pragma once

#include "codec/core/rect.h"

#include <cstdint>
#include <utility>
#include <vector>

namespace lmc::lightmap {

constexpr int maxTreeDepth = 255;

struct Cut {
    /// X parts left from right; Y parts top from bottom.
    enum class Axis : uint8_t { X, Y } axis = Axis::X;
    /// The width or height of the first part.
    int offset = 0;

    std::pair<Rect, Rect> apply(const Rect& r) const {
        if (axis == Axis::X)
            return {{r.x, r.y, offset, r.height}, {r.x + offset, r.y, r.width - offset, r.height}};
        return {{r.x, r.y, r.width, offset}, {r.x, r.y + offset, r.width, r.height - offset}};
    }
    bool operator==(const Cut&) const = default;
};

constexpr int lengthAlong(const Rect& rect, Cut::Axis axis) {
    return axis == Cut::Axis::X ? rect.width : rect.height;
}

struct KdNode {
    /// An empty cell is zero in every frame, and has no keys.
    enum class Type : uint8_t { Empty, Leaf, Branch } type = Type::Leaf;
    Rect rect;
    int depth = 0;
    Cut cut;
};

/// In preorder: a branch, its first part, its second part.
using KdTree = std::vector<KdNode>;

} // namespace lmc::lightmap
