#pragma once

#include "codec/lightmap/fit/allowance.h"

namespace lmc::lightmap {

/// Moves each patch's weights, by frame, towards what its touch-ups would cost: finer steps pay where they save more of
/// those than they take. `loads` has the relative error that the weights gave, over what is allowed.
void reweighPatches(const Signal& signal, const Allowance& allowance, const Matrix& loads, Matrix& weights);

} // namespace lmc::lightmap
