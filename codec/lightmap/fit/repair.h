#pragma once

#include "codec/lightmap/fit/leaf_fit.h"

namespace lmc::lightmap {

/// One round of mending a page's patches and texels that miss their limits: by finer steps at first, then by new curves
/// where those did not help, and in the end by giving texels exactly. `loads` has each patch's relative error over what
/// is allowed. Returns false once nothing is left that it could mend.
bool repairPage(std::span<const std::unique_ptr<LeafFit>> leaves, const Allowance& allowance, const Matrix& loads,
                int round);

} // namespace lmc::lightmap
