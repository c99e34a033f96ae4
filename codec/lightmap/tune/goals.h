#pragma once

#include "codec/lightmap/data/sequence.h"
#include "codec/lightmap/signal/goal.h"
#include "codec/lightmap/tune/knobs.h"

namespace lmc::lightmap {

/// What the compact method's knobs mean for one layer.
Goal goalOf(const Knobs& knobs, const Sequence& sequence, size_t layer);

/// Where a threshold stands, and from where on a limit decides in its place. All are shares.
struct Threshold {
    double value = 0, limitFrom = INFINITY;
    Decider limit = Decider::None;
};
/// Of knobs without thresholds, those that the limits amount to.
Threshold spaceOf(const Knobs& knobs);
Threshold timeOf(const Knobs& knobs);

} // namespace lmc::lightmap
