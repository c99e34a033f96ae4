#pragma once

#include "codec/lightmap/signal/leaf_light.h"

namespace lmc::lightmap {

/// What the patches of one page may err by. Smooth light hides no error, and would show steps at the borders of tiles,
/// leaves and pages, so it is allowed less than the goal's limit.
struct Allowance {
    Allowance(const Signal& signal, const Rect& page);

    /// By patch, as LeafLight numbers them: its used texels.
    std::vector<int> used;
    /// By patch and frame: the sum of squared relative errors. Empty without a local limit.
    Matrix relative;
    /// By patch and frame: how many more times a texel at a border counts in that sum.
    Matrix borderWeights;
};

} // namespace lmc::lightmap
