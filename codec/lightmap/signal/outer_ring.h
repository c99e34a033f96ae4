#pragma once

#include "codec/lightmap/signal/leaf_light.h"

namespace lmc::lightmap {

/// The padding of a leaf that lies two texels from a chart, which a bicubic filter reads and a bilinear one does not.
/// A cubic B-spline gives such a texel a hundredth of a sample at most. So it has no share in any budget, and only
/// must not err by so much that the chart's edge would: that happens where it is given a brighter chart's light.
struct OuterRing {
    /// `light` has all lit texels. The ring is empty for a layer without coverage.
    explicit OuterRing(const LeafLight& light);

    /// Rising columns of `light`.
    std::vector<uint32_t> columns;
    /// A row for each of those: by frame, the squared RGB error that it may have.
    Matrix allowed;

    /// The row of a column, or null if that is not in the ring.
    const float* allowedAt(uint32_t column) const;
};

} // namespace lmc::lightmap
