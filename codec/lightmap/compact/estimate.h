#pragma once

#include "codec/lightmap/split/page_split.h"

namespace lmc::lightmap {

/// About the bytes that fitLayer() will give, from a brief fit of a few pages. It takes as long at any size of atlas.
double estimateLayerBytes(const Signal& signal, const PageTrees& trees, const Progress& progress);

} // namespace lmc::lightmap
