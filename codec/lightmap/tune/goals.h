#pragma once

#include "codec/lightmap/fit/signal.h"
#include "codec/lightmap/tune/knobs.h"

namespace lmc::lightmap {

/// What the compact method's knobs mean for one layer.
Goal goalOf(const Knobs& knobs, const Sequence& sequence, size_t layer);

} // namespace lmc::lightmap
