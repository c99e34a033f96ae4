#pragma once

#include "codec/lightmap/fit/signal.h"

namespace lmc::lightmap {

/// A preview of irradiance in which the pages in `view` are really fitted, if briefly and by themselves. None if the
/// view takes in too many pages to show their errors, or most of the layer.
std::optional<Track> closeUp(const Signal& signal, Track preview, const Rect& view, const Progress& progress);

/// A layer's section in the paged store, opened as irradiance.
std::shared_ptr<const Track> openIrradiance(const Sequence& sequence, Bytes section);

} // namespace lmc::lightmap
