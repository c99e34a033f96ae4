// The section SUNT.
#pragma once

#include "codec/core/bytes.h"
#include "codec/lightmap/data/sun_track.h"

namespace lmc::lightmap {

/// It leaves out the rows that blending their neighbours gives again.
Bytes writeSunTrack(const SunTrack& track);

} // namespace lmc::lightmap
