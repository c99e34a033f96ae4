#pragma once

#include "codec/core/rect.h"
#include "codec/runtime/lightmap/sources.h"

#include <vector>

namespace lmc::lightmap {

using rt::maxTreeDepth;

/// In preorder: a branch, its first part, its second part.
using KdTree = std::vector<rt::Node>;

/// The length that a cut across that axis divides.
constexpr int lengthAlong(const Rect& rect, bool acrossY) {
    return acrossY ? rect.height : rect.width;
}

/// Halves a rectangle along the lines of a grid of squares, rows first. One square gives a leaf.
inline rt::Node gridNode(const Rect& rect, int side, int depth) {
    const bool acrossY = rect.height > side;
    const int offset = (lengthAlong(rect, acrossY) + side - 1) / side / 2 * side;
    return {offset ? rt::Node::Type::Branch : rt::Node::Type::Leaf, rect, depth, acrossY, offset};
}

} // namespace lmc::lightmap
