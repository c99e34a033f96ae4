#pragma once

#include "codec/lightmap/fit/signal.h"

namespace lmc::lightmap {

/// The BasisHead::patchUnit with which every texel can be brought within `bound`, a share as in texelError().
float patchUnitFor(double bound);

/// Decodes the leaf as a player would, and adds patches, and keys to carry them, until no texel of any frame is
/// further off than `bound`. Returns all keys.
std::vector<int> addPatches(const Signal& signal, const BasisHead& head, const Rect& rect, const LeafLayout& layout,
                            double bound, BasisLeaf& leaf, const Progress& progress);

/// About what they take in a file.
float patchBits(const BasisLeaf& leaf);

} // namespace lmc::lightmap
