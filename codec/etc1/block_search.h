#pragma once

#include "codec/core/progress.h"
#include "codec/etc1/block.h"

namespace lmc::etc1 {

enum class Search {
    /// Each half's mean colour.
    Fast,
    /// The colours around it, and along the grey axis through it.
    Thorough
};

/// The blocks with the least squared error in red, green and blue that the search finds. Alpha is dropped.
Bytes encodeBlocks(const Image& image, Search search, const Progress& progress);

} // namespace lmc::etc1
