// Microsoft, "Programming Guide for DDS".
#include "codec/core/text.h"
#include "codec/io/images/gpu_format.h"
#include "codec/io/images/image_formats.h"

#include <map>

namespace lmc::io {
namespace {

struct DdsHeader {
    uint32_t magic, size, flags, height, width, pitch, depth, levels, reserved[11];
    uint32_t formatSize, formatFlags, fourCc, bitCount, redMask, greenMask, blueMask, alphaMask;
    uint32_t caps, caps2, unused[3];
};
struct Dx10Header {
    uint32_t format, dimension, flags, arraySize, alphaMode;
};
constexpr uint32_t ddsMagic = 0x20534444, dx10FourCc = 0x30315844, texture2d = 3;
constexpr uint32_t hasPitch = 8, hasLinearSize = 0x80000;
constexpr uint32_t hasAlphaPixels = 1, hasOnlyAlpha = 2, hasFourCc = 4, hasRgb = 0x40, hasLuminance = 0x20000;
constexpr uint32_t alphaModeBits = 7, premultipliedAlpha = 2, opaqueAlpha = 3;

template <class Header>
Header readHeader(ByteReader& reader) {
    Header header;
    std::memcpy(&header, reader.getBytes(sizeof header).data(), sizeof header);
    return header;
}

GpuFormat legacyFormat(const DdsHeader& header) {
    if (header.formatFlags & hasFourCc) {
        static const std::map<uint32_t, uint32_t> dxgiOfDirect3d9 = {{36, 11},  {111, 54}, {112, 34}, {113, 10},
                                                                     {114, 41}, {115, 16}, {116, 2}};
        if (dxgiOfDirect3d9.contains(header.fourCc))
            return findGpuFormat(&GpuFormat::dxgi, dxgiOfDirect3d9.at(header.fourCc));
        const std::string letters(reinterpret_cast<const char*>(&header.fourCc), sizeof header.fourCc);
        const bool legible = std::ranges::all_of(letters, [](char letter) { return letter >= ' ' && letter <= '~'; });
        refuseGpuFormat("FourCC", legible ? letters : std::to_string(header.fourCc));
    }
    if (!(header.formatFlags & (hasRgb | hasLuminance | hasOnlyAlpha)))
        refuseGpuFormat("DDS_PIXELFORMAT.dwFlags", std::to_string(header.formatFlags));
    GpuFormat format{0, 0, rt::Format::Rgba8, header.bitCount / 8, {header.alphaMask}};
    const uint32_t alpha = header.formatFlags & hasAlphaPixels ? header.alphaMask : 0;
    if (header.formatFlags & hasRgb)
        format.masks = {header.redMask, header.greenMask, header.blueMask, alpha};
    else if (header.formatFlags & hasLuminance)
        format.masks = {header.redMask, 0, 0, alpha};
    requireIntact(header.bitCount % 8 == 0 && header.bitCount <= 32 && format.masks[0] &&
                  std::ranges::max(format.masks) >> header.bitCount == 0);
    return format;
}

/// Some writers pad each row to four bytes, and say so by the pitch. Empty for all others.
Bytes withoutRowPadding(ByteView stored, const DdsHeader& header, const GpuFormat& format) {
    const size_t rowBytes = header.width * format.unitBytes;
    const bool padded = (header.flags & hasPitch) && rowBytes % 4 && header.pitch == (rowBytes + 3) / 4 * 4 &&
                        stored.size() >= size_t(header.pitch) * header.height;
    ByteWriter rows;
    for (size_t y = 0; padded && y < header.height; ++y)
        rows.putBytes(stored.subspan(y * header.pitch, rowBytes));
    return rows.take();
}

Bytes ddsOf(const GpuFormat& format, const Rect& bounds, ByteView texels) {
    requireHeld(".dds", format.coding);
    constexpr uint32_t hasCapsSizeAndFormat = 0x1007, textureCaps = 0x1000;
    const bool blocks = rt::hasBlocks(format.coding);
    const DdsHeader header{.magic = ddsMagic,
                           .size = 124,
                           .flags = hasCapsSizeAndFormat | (blocks ? hasLinearSize : hasPitch),
                           .height = uint32_t(bounds.height),
                           .width = uint32_t(bounds.width),
                           .pitch = uint32_t(blocks ? texels.size() : size_t(bounds.width) * format.unitBytes),
                           .levels = 1,
                           .formatSize = 32,
                           .formatFlags = hasFourCc,
                           .fourCc = dx10FourCc,
                           .caps = textureCaps};
    const Dx10Header dx10{format.dxgi, texture2d, 0, 1, 0};
    ByteWriter file;
    file.putBytes({reinterpret_cast<const uint8_t*>(&header), sizeof header});
    file.putBytes({reinterpret_cast<const uint8_t*>(&dx10), sizeof dx10});
    file.putBytes(texels);
    return file.take();
}

} // namespace

Rect ddsBounds(ByteView bytes) {
    ByteReader reader(bytes);
    const auto header = readHeader<DdsHeader>(reader);
    requireIntact(header.size == 124);
    return checkedBounds(header.width, header.height);
}

Picture decodeDds(ByteView bytes) {
    const Rect bounds = ddsBounds(bytes);
    ByteReader reader(bytes);
    const auto header = readHeader<DdsHeader>(reader);
    const bool extended = (header.formatFlags & hasFourCc) && header.fourCc == dx10FourCc;
    const Dx10Header dx10 = extended ? readHeader<Dx10Header>(reader) : Dx10Header();
    constexpr uint32_t cubeOrVolume = 0x200200, dx10Cube = 4;
    if ((header.caps2 & cubeOrVolume) || dx10.dimension > texture2d || (dx10.flags & dx10Cube) || dx10.arraySize > 1)
        throw Error(Text::tr("this is a cube map, an array or a volume: save each frame as a 2D texture"));
    // UNORM is no tag here: Direct3D programs choose sRGB when they load a texture.
    const GpuFormat format = extended ? findGpuFormat(&GpuFormat::dxgi, dx10.format) : legacyFormat(header);
    const ByteView stored = reader.getBytes(reader.remaining());
    const Bytes unpadded = withoutRowPadding(stored, header, format);
    Picture picture = format.decode(unpadded.empty() ? stored : ByteView(unpadded), bounds);
    if ((dx10.alphaMode & alphaModeBits) == opaqueAlpha)
        swizzle(picture.image, "rgb1");
    if ((dx10.alphaMode & alphaModeBits) == premultipliedAlpha)
        picture.warnings.push_back(premultipliedWarning());
    return picture;
}

Bytes encodeDds(const Image& image, Encoding encoding) {
    return ddsOf(GpuFormat::of(image.format(), encoding), image.bounds(), image.bytes());
}

Bytes encodeDds(const BlockImage& image) {
    return ddsOf(GpuFormat::of(image.format), {0, 0, image.width, image.height}, image.blocks);
}

} // namespace lmc::io
