// Pages in a game's texture format.
#pragma once

#include "sources.h"

namespace lmc::rt {

struct Output {
    Format format = Format::Rgba16F;
    bool bottomUp = false;

    /// A box of an image of that height, counted as this output counts. It is its own inverse.
    Box oriented(const Box& box, int height) const {
        return {box.x, bottomUp ? height - box.y - box.height : box.y, box.width, box.height};
    }
    /// Whether each page of a grid begins at a block's corner.
    bool fitsBlocks(const Grid& pages) const {
        return !bottomUp || !hasBlocks(format) || pages.height % blockSide == 0 || pages.height <= pages.side;
    }
    /// For Surface::marksGaps, in a layer of that format.
    bool marksGapsIn(Format layer) const { return readsCoverage(format) && layer == Format::Rgba16F; }
    /// Where a source decodes a page for this output.
    Surface roomForPage(const PageSource& source, int page, uint8_t* memory) const;
    /// From texels in a layer's format, top row first.
    void convert(const Surface& texels, uint8_t* out, size_t step) const;
};

Content contentOf(const Shape& shape);
/// Whether the format can hold what a layer does.
bool suits(Format format, const Shape& shape);

size_t pageScratchBytes(const PageSource& source);
Fault decodePage(const PageSource& source, int page, double hours, const Output& output, uint8_t* texels, size_t step,
                 void* scratch);

} // namespace lmc::rt
