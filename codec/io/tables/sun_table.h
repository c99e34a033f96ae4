// sun.csv
#pragma once

#include "codec/core/bytes.h"
#include "codec/lightmap/data/sun_track.h"

namespace lmc::io {

/// The rows may stand in any order, and directions may have any length. A sun that mostly shines from below is an
/// Error, since its table must be in other axes than the mesh.
lightmap::SunTrack decodeSunTable(ByteView bytes);
Bytes encodeSunTable(const lightmap::SunTrack& track);

} // namespace lmc::io
