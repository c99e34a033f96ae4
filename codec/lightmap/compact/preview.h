#pragma once

#include "codec/lightmap/keys/day_sample.h"
#include "codec/lightmap/split/page_split.h"

namespace lmc::lightmap {

/// What a goal will about give, at once: as much of the tree as is known, the keys that the sample foresees, and texels
/// that are quantised when they are asked for, each frame by itself, to the error that the store will leave.
Track previewTrack(const std::shared_ptr<const Original>& original, size_t layer, const Goal& goal,
                   const PageTrees& trees, const DaySample& sample);

} // namespace lmc::lightmap
