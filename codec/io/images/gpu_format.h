// The texture formats of KTX2 and DDS files.
#pragma once

#include "codec/io/images/block_image.h"
#include "codec/io/images/image_file.h"

namespace lmc::io {

/// A row of the runtime's table, or a variant of one that only files have.
struct GpuFormat {
    /// 0 where that API lacks the format.
    uint32_t vulkan, dxgi;
    /// The row that is decoded alike. Rgba8 stands for all integers, and the two RGBA floats for any number of
    /// channels.
    rt::Format coding;
    /// Of a texel, or of a block.
    size_t unitBytes;
    /// The bits of red, green, blue and alpha in a texel of integers.
    std::array<uint64_t, 4> masks{};
    bool srgb = false;
    int blockWidth = 1, blockHeight = 1;

    static GpuFormat of(rt::Format format, Encoding encoding = Encoding::Data);
    bool isAstc() const { return coding == rt::Format::AstcHdr || coding == rt::Format::AstcLdr; }
    size_t bytesOf(const Rect& bounds) const;
    /// A single channel is grey. Too few bytes are an Error.
    Picture decode(ByteView texels, const Rect& bounds) const;
};

/// The format whose `field` has that value. An unknown one is an Error that names it.
GpuFormat findGpuFormat(uint32_t GpuFormat::*field, uint32_t value);
/// An Error that names the kinds of file that can, unless files with that extension can hold the format.
void requireHeld(std::string_view extension, rt::Format format);
[[noreturn]] void refuseGpuFormat(std::string_view field, const std::string& value);

/// `sources` has one of r, g, b, a, 0 and 1 for each channel. Anything else is an Error.
void swizzle(Image& image, std::string_view sources);

} // namespace lmc::io
