#pragma once

#include "codec/lightmap/fit/signal.h"

namespace lmc::lightmap {

/// A leaf for each page, whose frames are each quantised by themselves when they are asked for. That errs by about as
/// much as the compact store will, and costs nothing beyond the pages and the frames that are on screen.
Track previewTrack(const std::shared_ptr<const Original>& original, size_t layer, const Goal& goal);

} // namespace lmc::lightmap
