#include "page_formats.h"

#include "../texture/texels.h"

namespace lmc::rt {

Surface Output::roomForPage(const PageSource& source, int page, uint8_t* memory) const {
    const Box box = source.pages.box(page);
    Surface room = Surface::tight(memory, box.width, box.height, source.shape.format);
    room.marksGaps = marksGapsIn(room.format);
    return room;
}

void Output::convert(const Surface& texels, uint8_t* out, size_t step) const {
    convertSurface(bottomUp ? texels.upsideDown() : texels,
                   {out, ptrdiff_t(step), texels.width, texels.height, format});
}

Content contentOf(const Shape& shape) {
    if (shape.isLight())
        return LightContent;
    return shape.role == LMC_SIGNED_LIGHT ? SignedContent : shape.role == LMC_PROBES ? ProbeContent : DataContent;
}

bool suits(Format format, const Shape& shape) {
    return holds(format, contentOf(shape));
}

size_t pageScratchBytes(const PageSource& source) {
    return Scratch::room(source.largestPageBytes()) + Scratch::room(source.scratchBytes);
}

Fault decodePage(const PageSource& source, int page, double hours, const Output& output, uint8_t* texels, size_t step,
                 void* scratch) {
    Scratch room(scratch);
    // Not straight into `texels`, even in the layer's format: that may be video memory, which is slow to read.
    const Surface decoded = output.roomForPage(source, page, room.take(source.largestPageBytes()));
    if (const Fault fault = source.decode(page, hours, decoded, room.take(source.scratchBytes)))
        return fault;
    output.convert(decoded, texels, step);
    return {};
}

} // namespace lmc::rt
