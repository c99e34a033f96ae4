// The INDX section: a layer's k-d tree, and each leaf's key frames.
#pragma once

#include "codec/lightmap/data/clip.h"

namespace lmc::lightmap {

Bytes writeIndex(const Track& track, int frames);

} // namespace lmc::lightmap
