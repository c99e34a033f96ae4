// What a page's fit leaves over its limits is mended in rounds, with an evaluation after each. Each function returns
// false once it has nothing left to do.
#pragma once

#include "codec/lightmap/fit/leaf_fit.h"

namespace lmc::lightmap {

using LeafFits = std::span<const std::unique_ptr<LeafFit>>;

/// Gives finer steps to the tiles in which too many texels miss their limit to be touched up one by one.
bool refineTiles(LeafFits leaves, int round);

/// Touches up patches, texels and frames, and in the end gives texels exactly. `errorRatios` has each patch's relative
/// error over what is allowed, and `excess` is empty or has the noise that each frame must lose.
bool touchUpPage(LeafFits leaves, const Allowance& allowance, const Matrix& errorRatios, std::span<const double> excess,
                 int round);

} // namespace lmc::lightmap
