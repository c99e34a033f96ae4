#pragma once

#include "codec/core/image.h"

namespace lmc::io {

/// One cell of an image that is cut into a grid. They count along the rows, from the top.
struct Slice {
    int index = 0, columns = 1, rows = 1;

    int count() const { return columns * rows; }
    /// Its place in an image of that size. An image that cannot be cut so, or a slice past the limits, is an Error.
    Rect in(const Rect& whole) const;
    Image of(Image whole) const;
    bool operator==(const Slice&) const = default;
};

} // namespace lmc::io
