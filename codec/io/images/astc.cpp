// Arm, ".astc File Format", and Khronos, "Data Format Specification", chapter "ASTC Compressed Texture Image Formats".
#include "codec/io/images/astc.h"

#include "codec/core/text.h"
#include "codec/io/images/image_formats.h"

#include <astcenc.h>

#include <map>
#include <memory>

namespace lmc::io {
namespace {

constexpr size_t astcBlockBytes = 16;

void requireAstcenc(astcenc_error status) {
    if (status == ASTCENC_ERR_OUT_OF_MEM)
        throw std::bad_alloc();
    if (status != ASTCENC_SUCCESS)
        throw Error(Text::tr("ASTC cannot be decoded: %1").arg(astcenc_get_error_string(status)));
}

/// Making one takes far longer than decoding a page, so each thread keeps those that it has used.
astcenc_context* astcDecoder(const GpuFormat& format, astcenc_profile profile) {
    using Context = std::unique_ptr<astcenc_context, decltype([](astcenc_context* own) { astcenc_context_free(own); })>;
    thread_local std::map<std::array<int, 3>, Context> contexts;
    Context& context = contexts[{format.blockWidth, format.blockHeight, profile}];
    if (!context) {
        astcenc_config config;
        requireAstcenc(astcenc_config_init(profile, unsigned(format.blockWidth), unsigned(format.blockHeight), 1,
                                           ASTCENC_PRE_FASTEST, ASTCENC_FLG_DECOMPRESS_ONLY, &config));
        astcenc_context* made = nullptr;
        requireAstcenc(astcenc_context_alloc(&config, 1, &made));
        context.reset(made);
    }
    return context.get();
}

/// Throws at a forbidden block, which a GPU would draw in magenta.
bool hasHdrBlocks(const GpuFormat& format, ByteView blocks, const Rect& bounds) {
    astcenc_context* decoder = astcDecoder(format, ASTCENC_PRF_HDR);
    const auto columns = size_t((bounds.width + format.blockWidth - 1) / format.blockWidth);
    bool found = false;
    for (size_t i = 0; i < blocks.size() / astcBlockBytes; ++i) {
        const uint8_t* block = &blocks[i * astcBlockBytes];
        astcenc_block_info info;
        requireAstcenc(astcenc_get_block_info(decoder, block, &info));
        if (info.is_error_block)
            throw Error(Text::tr("the ASTC block at x %1, y %2 is damaged")
                            .arg(i % columns * size_t(format.blockWidth), i / columns * size_t(format.blockHeight)));
        // Bit 9 of a block of one colour says that it holds halves.
        found = found || (info.is_constant_block ? (block[1] & 2) != 0 : info.is_hdr_block);
    }
    return found;
}

struct AstcHeader {
    GpuFormat format = GpuFormat::of(rt::Format::AstcLdr);
    Rect bounds;
};

AstcHeader readAstcHeader(ByteReader& reader) {
    reader.getBytes(astcMagic.size());
    const ByteView footprint = reader.getBytes(3);
    int64_t sides[3];
    for (int64_t& side : sides) {
        const ByteView bytes = reader.getBytes(3);
        side = bytes[0] | bytes[1] << 8 | bytes[2] << 16;
    }
    if (footprint[2] > 1 || sides[2] > 1)
        throw Error(Text::tr("this is a cube map, an array or a volume: save each frame as a 2D texture"));
    requireIntact(footprint[2] && sides[2] &&
                  std::ranges::count(astcFootprints, std::array{footprint[0], footprint[1]}));
    AstcHeader header{.bounds = checkedBounds(sides[0], sides[1])};
    header.format.blockWidth = footprint[0];
    header.format.blockHeight = footprint[1];
    return header;
}

} // namespace

Image decodeAstcBlocks(const GpuFormat& format, ByteView blocks, const Rect& bounds) {
    const bool isHdr = hasHdrBlocks(format, blocks, bounds) || format.coding == rt::Format::AstcHdr;
    astcenc_context* decoder = astcDecoder(format, isHdr         ? ASTCENC_PRF_HDR
                                                   : format.srgb ? ASTCENC_PRF_LDR_SRGB
                                                                 : ASTCENC_PRF_LDR);
    Image image(bounds.width, bounds.height, isHdr ? PixelFormat::Rgba16F : PixelFormat::Rgba8);
    void* texels = image.at(0, 0);
    astcenc_image out{unsigned(bounds.width), unsigned(bounds.height), 1, isHdr ? ASTCENC_TYPE_F16 : ASTCENC_TYPE_U8,
                      &texels};
    constexpr astcenc_swizzle asStored{ASTCENC_SWZ_R, ASTCENC_SWZ_G, ASTCENC_SWZ_B, ASTCENC_SWZ_A};
    requireAstcenc(astcenc_decompress_reset(decoder));
    requireAstcenc(astcenc_decompress_image(decoder, blocks.data(), blocks.size(), &out, &asStored, 0));
    return image;
}

Rect astcBounds(ByteView bytes) {
    ByteReader reader(bytes);
    return readAstcHeader(reader).bounds;
}

Picture decodeAstc(ByteView bytes) {
    ByteReader reader(bytes);
    const AstcHeader header = readAstcHeader(reader);
    return header.format.decode(reader.getBytes(reader.remaining()), header.bounds);
}

Bytes encodeAstc(const BlockImage& image) {
    requireHeld(".astc", image.format);
    ByteWriter file;
    file.putBytes(asBytes(astcMagic));
    file.putBytes(std::array<uint8_t, 3>{rt::blockSide, rt::blockSide, 1});
    for (const int side : {image.width, image.height, 1})
        file.putBytes(std::array{uint8_t(side), uint8_t(side >> 8), uint8_t(side >> 16)});
    file.putBytes(image.blocks);
    return file.take();
}

} // namespace lmc::io
