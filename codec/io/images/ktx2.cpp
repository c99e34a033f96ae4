// Khronos, "KTX File Format Specification", version 2, and "Khronos Data Format Specification", version 1.3.
#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/io/images/gpu_format.h"
#include "codec/io/images/image_formats.h"
#include "codec/io/images/ktx_keys.h"

#include <zlib.h>
#include <zstd.h>

#include <numeric>

namespace lmc::io {
namespace {

struct Ktx2Header {
    char magic[12];
    uint32_t format, typeSize, width, height, depth, layers, faces, levels, scheme;
    uint32_t descriptorOffset, descriptorSize, keysOffset, keysSize;
    uint64_t globalsOffset, globalsSize;
    /// Of the largest mip level.
    uint64_t offset, size, plainSize;
};
static_assert(sizeof(Ktx2Header) == 104);

constexpr uint32_t zstdScheme = 2, zlibScheme = 3;
constexpr uint8_t rec709Primaries = 1, linearTransfer = 1, srgbTransfer = 2, rec709Transfer = 3;

Ktx2Header ktx2HeaderOf(ByteView bytes) {
    Ktx2Header header;
    std::memcpy(&header, ByteReader(bytes).getBytes(sizeof header).data(), sizeof header);
    return header;
}

ByteView rangeOf(ByteView bytes, uint64_t offset, uint64_t size) {
    ByteReader reader(bytes);
    reader.getBytes(offset);
    return reader.getBytes(size);
}

Bytes inflated(ByteView stored, uint32_t scheme, size_t size) {
    requireMemory(3.0 * double(size));
    Bytes plain(size);
    auto length = uLongf(size);
    requireIntact(scheme == zstdScheme
                      ? ZSTD_decompress(plain.data(), size, stored.data(), stored.size()) == size
                      : uncompress(plain.data(), &length, stored.data(), uLong(stored.size())) == Z_OK &&
                            length == size);
    return plain;
}

void readColourTags(ByteView descriptor, Picture& picture) {
    if (descriptor.size() < 16)
        return;
    const uint8_t primaries = descriptor[13], transfer = descriptor[14], flags = descriptor[15];
    // An sRGB VkFormat has settled the curve already, as it does on a GPU.
    if (picture.integer && !picture.transfer && transfer >= linearTransfer && transfer <= rec709Transfer)
        picture.transfer = std::array{Transfer::linear(), Transfer::srgb(), Transfer::rec709()}[transfer - 1u];
    if (transfer > linearTransfer && !picture.transfer)
        picture.warnings.push_back(unappliedCurveWarning("transferFunction " + std::to_string(transfer)));
    if (primaries > rec709Primaries)
        picture.warnings.push_back(otherPrimariesWarning());
    if (flags & 1)
        picture.warnings.push_back(premultipliedWarning());
}

/// What a KTX2 file says of a format besides its number.
struct Ktx2Layout {
    uint32_t model = 1, typeSize = 1;
    Bytes samples;
};

/// The switch has no default, so a new row of the table does not compile until it is described here.
Ktx2Layout layoutOf(const GpuFormat& format) {
    using enum rt::Format;
    Ktx2Layout layout;
    ByteWriter samples;
    const auto add = [&](size_t firstBit, size_t bits, size_t channelType, uint32_t lower, uint32_t upper) {
        for (const size_t word :
             {firstBit | (bits - 1) << 16 | channelType << 24, size_t(0), size_t(lower), size_t(upper)})
            samples.put<uint32_t>(uint32_t(word));
    };
    constexpr size_t alphaChannel = 15, linearFlag = 0x10, exponentFlag = 0x20, signedFlag = 0x40, floatFlag = 0x80;
    constexpr uint32_t bc6hModel = 133, bc7Model = 134, astcModel = 162;
    constexpr auto one = std::bit_cast<uint32_t>(1.f), minusOne = std::bit_cast<uint32_t>(-1.f);
    switch (format.coding) {
    case Bc6H:
        layout.model = bc6hModel;
        add(0, 128, floatFlag, 0, one);
        break;
    case Bc6HSigned:
    case AstcHdr:
        layout.model = format.isAstc() ? astcModel : bc6hModel;
        add(0, 128, floatFlag | signedFlag, minusOne, one);
        break;
    case Bc7:
    case AstcLdr:
        layout.model = format.isAstc() ? astcModel : bc7Model;
        add(0, 128, 0, 0, UINT32_MAX);
        break;
    case Rgb9E5:
        layout.typeSize = 4;
        for (size_t channel = 0; channel < 3; ++channel) {
            add(9 * channel, 9, channel, 0, 8448);
            add(27, 5, channel | exponentFlag, 15, 31);
        }
        break;
    case R11G11B10F:
        layout.typeSize = 4;
        for (size_t channel = 0; channel < 3; ++channel)
            add(11 * channel, channel < 2 ? 11 : 10, channel | floatFlag, 0, one);
        break;
    case Rgba8:
        for (size_t channel = 0; channel < 4; ++channel)
            add(8 * channel, 8, channel < 3 ? channel : alphaChannel | (format.srgb ? linearFlag : 0), 0, 255);
        break;
    case Rgba16F:
    case Rgba32F:
    case Rgb32F:
        layout.typeSize = format.coding == Rgba16F ? 2 : 4;
        for (size_t channel = 0, bits = 8 * layout.typeSize; channel < format.unitBytes / layout.typeSize; ++channel)
            add(bits * channel, bits, (channel < 3 ? channel : alphaChannel) | floatFlag | signedFlag, minusOne, one);
        break;
    case Count:
        break;
    }
    layout.samples = samples.take();
    return layout;
}

Bytes dataFormatDescriptor(const GpuFormat& format, const Ktx2Layout& layout) {
    constexpr size_t version = 2;
    const size_t transfer = format.srgb ? srgbTransfer : linearTransfer, blockSize = 24 + layout.samples.size();
    ByteWriter descriptor;
    for (const size_t word : std::array<size_t, 7>{
             4 + blockSize, 0, version | blockSize << 16, layout.model | rec709Primaries << 8 | transfer << 16,
             size_t(format.blockWidth - 1) | size_t(format.blockHeight - 1) << 8, format.unitBytes, 0})
        descriptor.put<uint32_t>(uint32_t(word));
    descriptor.putBytes(layout.samples);
    return descriptor.take();
}

Bytes ktx2Of(const GpuFormat& format, const Rect& bounds, ByteView texels) {
    const Ktx2Layout layout = layoutOf(format);
    const Bytes descriptor = dataFormatDescriptor(format, layout), keyValues = ktxEntry("KTXwriter", "LMC Studio");
    const size_t keysOffset = sizeof(Ktx2Header) + descriptor.size(), alignment = std::lcm(format.unitBytes, size_t(4));
    Ktx2Header header{.format = format.vulkan,
                      .typeSize = layout.typeSize,
                      .width = uint32_t(bounds.width),
                      .height = uint32_t(bounds.height),
                      .faces = 1,
                      .levels = 1,
                      .descriptorOffset = sizeof(Ktx2Header),
                      .descriptorSize = uint32_t(descriptor.size()),
                      .keysOffset = uint32_t(keysOffset),
                      .keysSize = uint32_t(keyValues.size()),
                      .offset = (keysOffset + keyValues.size() + alignment - 1) / alignment * alignment,
                      .size = texels.size(),
                      .plainSize = texels.size()};
    std::ranges::copy(ktx2Magic, header.magic);
    ByteWriter file;
    file.putBytes({reinterpret_cast<const uint8_t*>(&header), sizeof header});
    file.putBytes(descriptor);
    file.putBytes(keyValues);
    file.putBytes(Bytes(header.offset - file.size()));
    file.putBytes(texels);
    return file.take();
}

} // namespace

Rect ktx2Bounds(ByteView bytes) {
    const Ktx2Header header = ktx2HeaderOf(bytes);
    return checkedBounds(header.width, std::max(header.height, 1u));
}

Picture decodeKtx2(ByteView bytes) {
    const Ktx2Header header = ktx2HeaderOf(bytes);
    const GpuFormat format = findGpuFormat(&GpuFormat::vulkan, header.format);
    if (header.depth > 1 || header.layers > 1 || header.faces != 1)
        throw Error(Text::tr("this is a cube map, an array or a volume: save each frame as a 2D texture"));
    if (header.scheme != 0 && header.scheme != zstdScheme && header.scheme != zlibScheme)
        throw Error(Text::tr("its supercompression scheme is %1: save it with zstd or none").arg(header.scheme));
    const Rect bounds = ktx2Bounds(bytes);
    const ByteView stored = rangeOf(bytes, header.offset, header.size);
    Picture picture = header.scheme ? format.decode(inflated(stored, header.scheme, format.bytesOf(bounds)), bounds)
                                    : format.decode(stored, bounds);

    const ByteView keyValues = rangeOf(bytes, header.keysOffset, header.keysSize);
    const std::string_view orientation = ktxValue(keyValues, "KTXorientation", "rd");
    mirror(picture.image, orientation.starts_with('l'), orientation.find('u') != std::string_view::npos);
    // r001 only spells out how a GPU reads one channel, which is grey here.
    const std::string_view sources = ktxValue(keyValues, "KTXswizzle", "rgba");
    swizzle(picture.image, sources == "r001" ? "rrr1" : sources);
    readColourTags(rangeOf(bytes, header.descriptorOffset, header.descriptorSize), picture);
    return picture;
}

Bytes encodeKtx2(const Image& image, Encoding encoding) {
    return ktx2Of(GpuFormat::of(image.format(), encoding), image.bounds(), image.bytes());
}

Bytes encodeKtx2(const BlockImage& image) {
    return ktx2Of(GpuFormat::of(image.format), {0, 0, image.width, image.height}, image.blocks);
}

} // namespace lmc::io
