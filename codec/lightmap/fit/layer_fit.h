#pragma once

#include "codec/lightmap/fit/signal.h"
#include "codec/lightmap/tune/knobs.h"

namespace lmc::lightmap {

struct FittedLayer {
    /// In the paged store.
    Bytes section;
    Decider decider = Decider::None;
};

/// Fits every page to the goal. Only a few pages' texels are in memory at a time.
FittedLayer fitLayer(const Signal& signal, const Progress& progress);

} // namespace lmc::lightmap
