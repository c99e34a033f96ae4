// The uncompressed texture formats that KTX2 and DDS files are read in.
#pragma once

#include "codec/io/images/image_file.h"

namespace lmc::io {

struct GpuFormat {
    enum class Layout { Plain, B10G11R11, Bgra8 };

    uint32_t vulkan, dxgi;
    /// What it is read as.
    PixelFormat format;
    Layout layout = Layout::Plain;

    size_t texelBytes() const { return layout == Layout::Plain ? bytesPerTexel(format) : 4; }
    /// Too few bytes are an Error.
    Picture decode(ByteView texels, int width, int height, bool bottomUp) const;
};

/// The format whose `field` has that value. An unknown one is an Error that names `what` and the value.
const GpuFormat& findGpuFormat(uint32_t GpuFormat::*field, uint32_t value, const char* what);
const GpuFormat& gpuFormatOf(PixelFormat format);

/// `sources` has one of r, g, b, a, 0 and 1 for each channel. Anything else is an Error.
void swizzle(Image& image, std::string_view sources);
std::string premultipliedWarning();

} // namespace lmc::io
