#pragma once

#include "codec/lightmap/split/page_split.h"

namespace lmc::lightmap {

/// A preview of irradiance in which the pages in `view` are really fitted, if briefly and by themselves. None if the
/// view takes in too many pages to show their errors, or most of the layer.
std::optional<Track> closeUp(const Signal& signal, const PageTrees& trees, const Rect& view, const Progress& progress,
                             const std::function<Track()>& makePreview);

/// A layer's section in the paged store, opened as irradiance.
std::shared_ptr<const Track> openIrradiance(const Sequence& sequence, Bytes section);

} // namespace lmc::lightmap
