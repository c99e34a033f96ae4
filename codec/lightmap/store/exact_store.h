// Olsson's store (section 7.5): each key is PNG-filtered, then LZ4-compressed.
#pragma once

#include "codec/container/container.h"
#include "codec/lightmap/data/clip.h"

namespace lmc::lightmap {

/// A leaf that is too large for one LZ4 block is an Error.
Bytes packExactKey(const Image& frame, const Rect& rect);

/// Its entry in the store's directory, which lists the keys of all leaves in order.
void listExactKey(ByteView key, ByteWriter& directory);

} // namespace lmc::lightmap
