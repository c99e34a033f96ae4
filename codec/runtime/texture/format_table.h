// The one table of texture formats. Code asks it for a format's facts, and names a format only to work on its bits.
#pragma once

#include <cstddef>
#include <cstdint>

namespace lmc::rt {

/// The numbers are those of files and of lmc_format.
enum class Format : uint8_t {
    Rgba16F,
    Rgb9E5,
    Rgba8,
    Rgba32F,
    Rgb32F,
    R11G11B10F,
    Bc6H,
    Bc7,
    Bc6HSigned,
    AstcHdr,
    AstcLdr,
    Count
};

/// What a layer's texels are. Data runs from 0 to 1.
enum Content : uint8_t { LightContent = 1, SignedContent = 2, DataContent = 4, ProbeContent = 8 };

struct Surface;
/// Fills `blocks` from a surface of the same size that has none. Blocks that overhang repeat the edge's texels.
using BlockEncoder = void(const Surface& texels, const Surface& blocks);
BlockEncoder encodeBc6H, encodeBc6HSigned, encodeBc7, encodeAstcHdr, encodeAstcLdr;

struct FormatFacts {
    Format format;
    const char* name;
    /// A block's side in texels, which is 1 for a format without blocks, and its size.
    uint8_t side, bytes;
    /// The Content bits of the layers that a game can have in it.
    uint8_t holds;
    /// An encoder of light drops alpha, but takes it for coverage: see coverage.h.
    bool hasAlpha;
    BlockEncoder* encode;
    /// The internal format, and the format and type of an upload. The extension is null where core OpenGL 3.3 will do.
    struct {
        uint32_t internal, layout, type;
        const char* extension;
    } gl;
    /// VkFormat, and DXGI_FORMAT or 0 where Direct3D lacks it.
    uint32_t vulkan, dxgi;
};

// clang-format off
inline constexpr FormatFacts formatTable[] = {
    {Format::Rgba16F,    "RGBA16F",     1, 8,  LightContent | SignedContent, true,  nullptr,
     {0x881a, 0x1908, 0x140b, nullptr}, 97, 10},
    {Format::Rgb9E5,     "RGB9E5",      1, 4,  LightContent,                 false, nullptr,
     {0x8c3d, 0x1907, 0x8c3e, nullptr}, 123, 67},
    {Format::Rgba8,      "RGBA8",       1, 4,  DataContent,                  true,  nullptr,
     {0x8058, 0x1908, 0x1401, nullptr}, 37, 28},
    {Format::Rgba32F,    "RGBA32F",     1, 16, 0,                            true,  nullptr,
     {0x8814, 0x1908, 0x1406, nullptr}, 109, 2},
    {Format::Rgb32F,     "RGB32F",      1, 12, ProbeContent,                 false, nullptr,
     {0x8815, 0x1907, 0x1406, nullptr}, 106, 6},
    {Format::R11G11B10F, "R11G11B10F",  1, 4,  LightContent,                 false, nullptr,
     {0x8c3a, 0x1907, 0x8c3b, nullptr}, 122, 26},
    {Format::Bc6H,       "BC6H",        4, 16, LightContent,                 false, encodeBc6H,
     {0x8e8f, 0x1907, 0x1406, "GL_ARB_texture_compression_bptc"}, 143, 95},
    {Format::Bc7,        "BC7",         4, 16, DataContent,                  true,  encodeBc7,
     {0x8e8c, 0x1908, 0x1401, "GL_ARB_texture_compression_bptc"}, 145, 98},
    {Format::Bc6HSigned, "BC6H signed", 4, 16, SignedContent,                false, encodeBc6HSigned,
     {0x8e8e, 0x1907, 0x1406, "GL_ARB_texture_compression_bptc"}, 144, 96},
    {Format::AstcHdr,    "ASTC HDR",    4, 16, LightContent,                 false, encodeAstcHdr,
     {0x93b0, 0x1908, 0x1406, "GL_KHR_texture_compression_astc_hdr"}, 1000066000, 0},
    {Format::AstcLdr,    "ASTC LDR",    4, 16, DataContent,                  true,  encodeAstcLdr,
     {0x93b0, 0x1908, 0x1401, "GL_KHR_texture_compression_astc_ldr"}, 157, 0}};
// clang-format on

/// Every format with blocks has them of this side.
constexpr int blockSide = 4;

static_assert([] {
    size_t number = 0;
    for (const FormatFacts& row : formatTable)
        if (size_t(row.format) != number++ || (row.side != 1 && row.side != blockSide))
            return false;
    return number == size_t(Format::Count);
}());

constexpr const FormatFacts& factsOf(Format format) {
    return formatTable[size_t(format)];
}
constexpr const char* formatName(Format format) {
    return factsOf(format).name;
}
constexpr bool hasBlocks(Format format) {
    return factsOf(format).side > 1;
}
constexpr bool hasAlpha(Format format) {
    return factsOf(format).hasAlpha;
}
constexpr bool holds(Format format, Content content) {
    return (factsOf(format).holds & content) != 0;
}
/// Of a texel, or of a block.
constexpr size_t unitBytes(Format format) {
    return factsOf(format).bytes;
}

} // namespace lmc::rt
