#pragma once

#include "codec/lightmap/rate/trace.h"
#include "codec/lightmap/split/page_split.h"

namespace lmc::lightmap {

struct FittedLayer {
    /// In the paged store.
    Bytes section;
    rate::Trace trace;
    /// What the size goes by: the patches' share of the weighted error, and the bits that the texel limit has added as
    /// a share of all terms'.
    double patchShare = 0, repairShare = 0;
};

/// Fits every page to the goal. Only a few pages' texels are in memory at a time.
FittedLayer fitLayer(const Signal& signal, const PageTrees& trees, const Progress& progress);

} // namespace lmc::lightmap
