#include "page_formats.h"

#include "../texture/texels.h"

namespace lmc::rt {

void Output::convert(const Surface& texels, uint8_t* out, size_t step) const {
    convertSurface(bottomUp ? texels.upsideDown() : texels,
                   {out, ptrdiff_t(step), texels.width, texels.height, format});
}

bool suits(Format format, const Shape& shape) {
    using enum Format;
    if (shape.isLight())
        return format == Rgba16F || format == Rgb9E5 || format == R11G11B10F || format == Bc6H;
    return format == shape.format || (format == Bc7 && shape.format == Rgba8);
}

size_t pageScratchBytes(const PageSource& source) {
    return Scratch::room(source.largestPageBytes()) + Scratch::room(source.scratchBytes);
}

Fault decodePage(const PageSource& source, int page, double hours, const Output& output, uint8_t* texels, size_t step,
                 void* scratch) {
    const Box box = source.pages.box(page);
    Scratch room(scratch);
    // Not straight into `texels`, even in the layer's format: that may be video memory, which is slow to read.
    const Surface decoded =
        Surface::tight(room.take(source.largestPageBytes()), box.width, box.height, source.shape.format);
    if (const Fault fault = source.decode(page, hours, decoded, room.take(source.scratchBytes)))
        return fault;
    output.convert(decoded, texels, step);
    return {};
}

} // namespace lmc::rt
