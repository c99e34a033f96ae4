// Khronos, "KTX File Format Specification", version 2, and "Khronos Data Format Specification", version 1.3.
#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/io/images/gpu_format.h"
#include "codec/io/images/image_formats.h"

#include <zstd.h>

#include <numeric>

namespace lmc::io {

static ByteView rangeOf(ByteView bytes, uint64_t offset, uint64_t size) {
    ByteReader reader(bytes);
    reader.getBytes(offset);
    return reader.getBytes(size);
}

/// A key's text, which need not end in a zero.
static std::string_view valueOf(ByteView keyValues, std::string_view key, std::string_view fallback) {
    const auto upToZero = [](std::string_view text) { return text.substr(0, text.find('\0')); };
    for (ByteReader reader(keyValues); reader.remaining() >= 4;) {
        const std::string_view entry = asText(reader.getBytes(reader.get<uint32_t>()));
        reader.getBytes(std::min(reader.remaining(), -entry.size() % 4));
        if (entry.size() > key.size() && upToZero(entry) == key)
            return upToZero(entry.substr(key.size() + 1));
    }
    return fallback;
}

static bool isPremultiplied(ByteView descriptor) {
    constexpr size_t flagsOffset = 15;
    return descriptor.size() > flagsOffset && (descriptor[flagsOffset] & 1);
}

Picture decodeKtx2(ByteView bytes) {
    ByteReader reader(bytes.subspan(ktx2Magic.size()));
    struct {
        uint32_t format, typeSize, width, height, depth, layers, faces, levels, scheme;
        uint32_t descriptorOffset, descriptorSize, keysOffset, keysSize;
    } header;
    std::memcpy(&header, reader.getBytes(sizeof header).data(), sizeof header);
    reader.getBytes(16);
    const auto offset = reader.get<uint64_t>(), size = reader.get<uint64_t>();

    const GpuFormat& format = findGpuFormat(&GpuFormat::vulkan, header.format, "VkFormat");
    if (header.depth > 1 || header.layers > 1 || header.faces != 1)
        throw Error(Text::tr("this is a cube map, an array or a volume: save each frame as a 2D texture"));
    if (header.scheme != 0 && header.scheme != 2)
        throw Error(Text::tr("its supercompression scheme is %1: save it with zstd or none").arg(header.scheme));
    header.height = std::max(header.height, 1u);
    requireImageSize(header.width, header.height);

    ByteView texels = rangeOf(bytes, offset, size);
    Bytes inflated;
    if (header.scheme == 2) {
        const size_t expected = size_t(header.width) * header.height * format.texelBytes();
        requireMemory(3.0 * double(expected));
        inflated.resize(expected);
        requireIntact(ZSTD_decompress(inflated.data(), expected, texels.data(), texels.size()) == expected);
        texels = inflated;
    }
    const ByteView keyValues = rangeOf(bytes, header.keysOffset, header.keysSize);
    const std::string_view orientation = valueOf(keyValues, "KTXorientation", "rd");
    if (orientation.starts_with('l'))
        throw Error(Text::tr("its rows run from right to left: save it with the orientation rd"));
    Picture picture = format.decode(texels, int(header.width), int(header.height), orientation.starts_with("ru"));
    swizzle(picture.image, valueOf(keyValues, "KTXswizzle", "rgba"));
    if (isPremultiplied(rangeOf(bytes, header.descriptorOffset, header.descriptorSize)))
        picture.warnings.push_back(premultipliedWarning());
    return picture;
}

static Bytes dataFormatDescriptor(PixelFormat format) {
    ByteWriter samples;
    const auto addSample = [&](size_t firstBit, size_t bits, size_t channelType, uint32_t lower, uint32_t upper) {
        for (const size_t word :
             {firstBit | (bits - 1) << 16 | channelType << 24, size_t(0), size_t(lower), size_t(upper)})
            samples.put<uint32_t>(uint32_t(word));
    };
    const size_t channels = hasAlpha(format) ? 4 : 3, bits = 8 * bytesPerTexel(format) / channels;
    constexpr size_t alphaChannel = 15, exponentFlag = 0x20, signedFloatFlags = 0xc0;
    for (size_t channel = 0; channel < channels; ++channel) {
        const size_t id = channel == 3 ? alphaChannel : channel;
        if (format == PixelFormat::Rgb9E5) {
            addSample(9 * channel, 9, id, 0, 8448);
            addSample(27, 5, id | exponentFlag, 15, 31);
        } else if (format == PixelFormat::Rgba8) {
            addSample(bits * channel, bits, id, 0, 255);
        } else {
            addSample(bits * channel, bits, id | signedFloatFlags, std::bit_cast<uint32_t>(-1.f),
                      std::bit_cast<uint32_t>(1.f));
        }
    }
    constexpr size_t version = 2, rgbBt709Linear = 1 | 1 << 8 | 1 << 16;
    const size_t blockSize = 24 + samples.size();
    ByteWriter descriptor;
    for (const size_t word : std::array<size_t, 7>{4 + blockSize, 0, version | blockSize << 16, rgbBt709Linear, 0,
                                                   bytesPerTexel(format), 0})
        descriptor.put<uint32_t>(uint32_t(word));
    descriptor.putBytes(samples.view());
    return descriptor.take();
}

static Bytes writerKeyValue() {
    constexpr std::string_view entry("KTXwriter\0LMC Studio\0", 21);
    ByteWriter keyValues;
    keyValues.put<uint32_t>(entry.size());
    keyValues.putBytes(asBytes(entry));
    keyValues.putBytes(Bytes(-entry.size() % 4));
    return keyValues.take();
}

Bytes encodeKtx2(const Image& image) {
    const Bytes descriptor = dataFormatDescriptor(image.format()), keyValues = writerKeyValue();
    constexpr size_t descriptorOffset = 104;
    const size_t keysOffset = descriptorOffset + descriptor.size();
    const size_t alignment = std::lcm(bytesPerTexel(image.format()), size_t(4));
    const size_t dataOffset = (keysOffset + keyValues.size() + alignment - 1) / alignment * alignment;
    const size_t typeSize = image.format() == PixelFormat::Rgba8 ? 1 : image.format() == PixelFormat::Rgba16F ? 2 : 4;
    ByteWriter file;
    file.putBytes(asBytes(ktx2Magic));
    for (const size_t word : std::array<size_t, 13>{gpuFormatOf(image.format()).vulkan, typeSize, size_t(image.width()),
                                                    size_t(image.height()), 0, 0, 1, 1, 0, descriptorOffset,
                                                    descriptor.size(), keysOffset, keyValues.size()})
        file.put<uint32_t>(uint32_t(word));
    for (const uint64_t word : std::array<uint64_t, 5>{0, 0, dataOffset, image.bytes().size(), image.bytes().size()})
        file.put<uint64_t>(word);
    file.putBytes(descriptor);
    file.putBytes(keyValues);
    file.putBytes(Bytes(dataOffset - file.size()));
    file.putBytes(image.bytes());
    return file.take();
}

} // namespace lmc::io
