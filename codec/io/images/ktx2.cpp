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

Bytes samplesOf(const GpuFormat& format) {
    using enum GpuFormat::Coding;
    ByteWriter samples;
    const auto add = [&](size_t firstBit, size_t bits, size_t channelType, uint32_t lower, uint32_t upper) {
        for (const size_t word :
             {firstBit | (bits - 1) << 16 | channelType << 24, size_t(0), size_t(lower), size_t(upper)})
            samples.put<uint32_t>(uint32_t(word));
    };
    constexpr size_t alphaChannel = 15, linearFlag = 0x10, exponentFlag = 0x20, signedFlag = 0x40, floatFlag = 0x80;
    constexpr auto one = std::bit_cast<uint32_t>(1.f), minusOne = std::bit_cast<uint32_t>(-1.f);
    if (format.coding == Bc6h) {
        add(0, 128, floatFlag, 0, one);
    } else if (format.coding == Bc6hSigned) {
        add(0, 128, floatFlag | signedFlag, minusOne, one);
    } else if (format.coding == Bc7) {
        add(0, 128, 0, 0, UINT32_MAX);
    } else if (format.coding == Rgb9E5) {
        for (size_t channel = 0; channel < 3; ++channel) {
            add(9 * channel, 9, channel, 0, 8448);
            add(27, 5, channel | exponentFlag, 15, 31);
        }
    } else {
        const size_t bits = format.coding == Float ? 32 : format.coding == Half ? 16 : 8;
        for (size_t channel = 0; channel < 8 * format.unitBytes / bits; ++channel) {
            const size_t id = channel < 3 ? channel : alphaChannel | (format.isSrgb() ? linearFlag : 0);
            if (bits == 8)
                add(bits * channel, bits, id, 0, 255);
            else
                add(bits * channel, bits, id | floatFlag | signedFlag, minusOne, one);
        }
    }
    return samples.take();
}

Bytes dataFormatDescriptor(const GpuFormat& format) {
    constexpr size_t version = 2, rgbModel = 1, bc6hModel = 133, bc7Model = 134, fourByFour = 0x303;
    const auto blocks = format.blockFormat();
    const size_t model = !blocks ? rgbModel : blocks == BlockFormat::Bc7 ? bc7Model : bc6hModel;
    const size_t transfer = format.isSrgb() ? srgbTransfer : linearTransfer;
    const Bytes samples = samplesOf(format);
    const size_t blockSize = 24 + samples.size();
    ByteWriter descriptor;
    for (const size_t word : std::array<size_t, 7>{4 + blockSize, 0, version | blockSize << 16,
                                                   model | rec709Primaries << 8 | transfer << 16,
                                                   blocks ? fourByFour : 0, format.unitBytes, 0})
        descriptor.put<uint32_t>(uint32_t(word));
    descriptor.putBytes(samples);
    return descriptor.take();
}

Bytes ktx2Of(const GpuFormat& format, const Rect& bounds, ByteView texels) {
    using enum GpuFormat::Coding;
    const Bytes descriptor = dataFormatDescriptor(format), keyValues = ktxEntry("KTXwriter", "LMC Studio");
    const size_t keysOffset = sizeof(Ktx2Header) + descriptor.size(), alignment = std::lcm(format.unitBytes, size_t(4));
    Ktx2Header header{.format = format.vulkan,
                      .typeSize = format.coding == Float || format.coding == Rgb9E5 ? 4u
                                  : format.coding == Half                           ? 2u
                                                                                    : 1u,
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
    const GpuFormat& format = findGpuFormat(&GpuFormat::vulkan, header.format);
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
    return ktx2Of(gpuFormatOf(image.format(), encoding), image.bounds(), image.bytes());
}

Bytes encodeKtx2(const BlockImage& image) {
    return ktx2Of(gpuFormatOf(image.format), {0, 0, image.width, image.height}, image.blocks);
}

} // namespace lmc::io
