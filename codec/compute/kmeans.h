// Arthur and Vassilvitskii, "k-means++: The Advantages of Careful Seeding", in the L1 norm.
#pragma once

#include "codec/core/matrix.h"
#include "codec/core/progress.h"

#include <cstdint>

namespace lmc {

/// Up to `count` rows, each drawn with a chance that follows its distance from those before it. Fewer if the rest are
/// copies of these.
std::vector<size_t> spreadRows(const Matrix& rows, size_t count, const Progress& progress);

/// Each row's cluster. The numbers that are used run from 0 without a gap.
std::vector<uint32_t> clusterRows(const Matrix& rows, size_t clusters, const Progress& progress);

} // namespace lmc
