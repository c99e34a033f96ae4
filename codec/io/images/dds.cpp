// Microsoft, "Programming Guide for DDS".
#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/io/images/gpu_format.h"
#include "codec/io/images/image_formats.h"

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
constexpr uint32_t ddsMagic = 0x20534444, dx10FourCc = 0x30315844, hasFourCc = 4, hasAlphaPixels = 1, texture2d = 3;
constexpr uint32_t alphaModeBits = 7, premultipliedAlpha = 2, opaqueAlpha = 3;

template <class Header>
Header readHeader(ByteReader& reader) {
    Header header;
    std::memcpy(&header, reader.getBytes(sizeof header).data(), sizeof header);
    return header;
}

uint32_t legacyDxgiFormat(const DdsHeader& header) {
    if (header.formatFlags & hasFourCc) {
        if (header.fourCc == 113 || header.fourCc == 116)
            return header.fourCc == 113 ? 10 : 2;
    } else if (header.bitCount == 32 && header.greenMask == 0xff00 &&
               (header.redMask == 0xff || header.redMask == 0xff0000)) {
        return header.redMask == 0xff ? 28 : 87;
    }
    throw Error(Text::tr("its pixel format cannot be read: save it as plain RGBA16F, RGB9E5, B10G11R11 or RGBA8"));
}

} // namespace

Picture decodeDds(ByteView bytes) {
    ByteReader reader(bytes);
    const auto header = readHeader<DdsHeader>(reader);
    requireIntact(header.size == 124);
    const bool extended = (header.formatFlags & hasFourCc) && header.fourCc == dx10FourCc;
    const Dx10Header dx10 = extended ? readHeader<Dx10Header>(reader) : Dx10Header{legacyDxgiFormat(header), texture2d};
    constexpr uint32_t cubeOrVolume = 0x200200, dx10Cube = 4;
    if ((header.caps2 & cubeOrVolume) || dx10.dimension > texture2d || (dx10.flags & dx10Cube) || dx10.arraySize > 1)
        throw Error(Text::tr("this is a cube map, an array or a volume: save each frame as a 2D texture"));
    requireImageSize(header.width, header.height);
    Picture picture = findGpuFormat(&GpuFormat::dxgi, dx10.format, "DXGI_FORMAT")
                          .decode(reader.getBytes(reader.remaining()), int(header.width), int(header.height), false);
    if (!(header.formatFlags & (hasFourCc | hasAlphaPixels)) || (dx10.alphaMode & alphaModeBits) == opaqueAlpha)
        swizzle(picture.image, "rgb1");
    if ((dx10.alphaMode & alphaModeBits) == premultipliedAlpha)
        picture.warnings.push_back(premultipliedWarning());
    return picture;
}

Bytes encodeDds(const Image& image) {
    constexpr uint32_t capsSizePitchAndFormat = 0x100f, textureCaps = 0x1000;
    const DdsHeader header{.magic = ddsMagic,
                           .size = 124,
                           .flags = capsSizePitchAndFormat,
                           .height = uint32_t(image.height()),
                           .width = uint32_t(image.width()),
                           .pitch = uint32_t(image.rowBytes()),
                           .levels = 1,
                           .formatSize = 32,
                           .formatFlags = hasFourCc,
                           .fourCc = dx10FourCc,
                           .caps = textureCaps};
    const Dx10Header dx10{gpuFormatOf(image.format()).dxgi, texture2d, 0, 1, 0};
    ByteWriter file;
    file.putBytes({reinterpret_cast<const uint8_t*>(&header), sizeof header});
    file.putBytes({reinterpret_cast<const uint8_t*>(&dx10), sizeof dx10});
    file.putBytes(image.bytes());
    return file.take();
}

} // namespace lmc::io
