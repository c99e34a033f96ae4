// The compact store's section: one arithmetic-coded stream, which is decoded to basis images and curves on opening.
#pragma once

#include "codec/lightmap/store/basis_data.h"

namespace lmc::lightmap {

/// `leaves` go with the track's.
Bytes writeBasisStore(const Track& track, BasisHead head, std::vector<BasisLeaf> leaves);

/// Gives a track its store and its leaves their sizes. Malformed bytes are an Error.
void openBasisStore(Track& track, const Timeline& timeline, ByteView bytes);

} // namespace lmc::lightmap
