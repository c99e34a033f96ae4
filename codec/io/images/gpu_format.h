// The texture formats of KTX2 and DDS files.
#pragma once

#include "codec/io/images/block_image.h"
#include "codec/io/images/image_file.h"

namespace lmc::io {

struct GpuFormat {
    enum class Coding { Unorm, Srgb, Half, Float, Rgb9E5, B10G11R11, Bc6h, Bc6hSigned, Bc7, Bc7Srgb };

    /// 0 where that API lacks the format.
    uint32_t vulkan, dxgi;
    Coding coding;
    /// Of a texel, or of a block.
    size_t unitBytes;
    /// The bits of red, green, blue and alpha in a texel of integers.
    std::array<uint64_t, 4> masks{};

    std::optional<BlockFormat> blockFormat() const;
    bool isSrgb() const { return coding == Coding::Srgb || coding == Coding::Bc7Srgb; }
    size_t bytesOf(const Rect& bounds) const;
    /// A single channel is grey. Too few bytes are an Error.
    Picture decode(ByteView texels, const Rect& bounds) const;
};

/// The format whose `field` has that value. An unknown one is an Error that names it.
const GpuFormat& findGpuFormat(uint32_t GpuFormat::*field, uint32_t value);
const GpuFormat& gpuFormatOf(PixelFormat format, Encoding encoding);
const GpuFormat& gpuFormatOf(BlockFormat format);
[[noreturn]] void refuseGpuFormat(std::string_view field, const std::string& value);

/// `sources` has one of r, g, b, a, 0 and 1 for each channel. Anything else is an Error.
void swizzle(Image& image, std::string_view sources);

} // namespace lmc::io
