#pragma once

#include "codec/lightmap/fit/signal.h"

namespace lmc::lightmap {

/// About the bytes that fitLayer() will give, from a brief fit of a few pages. It takes as long at any size of atlas.
double estimateLayerBytes(const Signal& signal, const Progress& progress);

} // namespace lmc::lightmap
