#include "codec/io/images/gpu_format.h"

#include "codec/core/text.h"
#include "codec/io/images/astc.h"
#include "codec/io/images/bptc.h"

namespace lmc::io {
namespace {

using enum rt::Format;
using ChannelMasks = std::array<uint64_t, 4>;

constexpr ChannelMasks r8{0xff}, rg8{0xff, 0xff00}, rgb8{0xff, 0xff00, 0xff0000}, bgr8{0xff0000, 0xff00, 0xff};
constexpr ChannelMasks rgba8{0xff, 0xff00, 0xff0000, 0xff000000}, bgra8{0xff0000, 0xff00, 0xff, 0xff000000};

constexpr bool inSrgb = true;
/// Besides the rows of the runtime's table and ASTC's other footprints.
constexpr GpuFormat variants[] = {
    {43, 29, Rgba8, 4, rgba8, inSrgb},
    {51, 27, Rgba8, 4, rgba8},
    {57, 0, Rgba8, 4, rgba8, inSrgb},
    {44, 87, Rgba8, 4, bgra8},
    {50, 91, Rgba8, 4, bgra8, inSrgb},
    {0, 88, Rgba8, 4, bgr8},
    {0, 93, Rgba8, 4, bgr8, inSrgb},
    {23, 0, Rgba8, 3, rgb8},
    {29, 0, Rgba8, 3, rgb8, inSrgb},
    {30, 0, Rgba8, 3, bgr8},
    {36, 0, Rgba8, 3, bgr8, inSrgb},
    {16, 49, Rgba8, 2, rg8},
    {22, 0, Rgba8, 2, rg8, inSrgb},
    {9, 61, Rgba8, 1, r8},
    {15, 0, Rgba8, 1, r8, inSrgb},
    {0, 65, Rgba8, 1, r8},
    {4, 85, Rgba8, 2, {0xf800, 0x7e0, 0x1f}},
    {64, 24, Rgba8, 4, {0x3ff, 0xffc00, 0x3ff00000, 0xc0000000}},
    {58, 0, Rgba8, 4, {0x3ff00000, 0xffc00, 0x3ff, 0xc0000000}},
    {70, 56, Rgba8, 2, {0xffff}},
    {77, 35, Rgba8, 4, {0xffff, 0xffff0000}},
    {84, 0, Rgba8, 6, {0xffff, 0xffff0000, 0xffff00000000}},
    {91, 11, Rgba8, 8, {0xffff, 0xffff0000, 0xffff00000000, 0xffff000000000000}},
    {76, 54, Rgba16F, 2},
    {83, 34, Rgba16F, 4},
    {90, 0, Rgba16F, 6},
    {100, 41, Rgba32F, 4},
    {103, 16, Rgba32F, 8},
    {0, 94, Bc6H, 16, {}, false, 4, 4},
    {0, 97, Bc7, 16, {}, false, 4, 4},
    {146, 99, Bc7, 16, {}, inSrgb, 4, 4},
};

std::vector<GpuFormat> readableFormats() {
    std::vector<GpuFormat> formats(std::begin(variants), std::end(variants));
    for (const rt::FormatFacts& row : rt::formatTable) {
        const GpuFormat own = GpuFormat::of(row.format);
        if (!own.isAstc())
            formats.push_back(own);
        // Vulkan numbers the footprints in a run, where each LDR one is followed by its sRGB twin.
        const uint32_t twins = row.format == AstcLdr ? 2 : 1;
        for (uint32_t i = 0; own.isAstc() && i < twins * astcFootprints.size(); ++i) {
            const auto [width, height] = astcFootprints[i / twins];
            formats.push_back({own.vulkan + i, 0, own.coding, own.unitBytes, {}, i % twins == 1, width, height});
        }
    }
    return formats;
}

/// Formats that people are likely to bring, so that a refusal can name them.
struct FormatFamily {
    uint32_t GpuFormat::*field;
    uint32_t first, last;
    const char* name;
};
constexpr FormatFamily unreadFamilies[] = {
    {&GpuFormat::vulkan, 0, 0, "Basis Universal"}, {&GpuFormat::vulkan, 131, 138, "BC1-BC3"},
    {&GpuFormat::vulkan, 139, 142, "BC4, BC5"},    {&GpuFormat::vulkan, 147, 156, "ETC2, EAC"},
    {&GpuFormat::dxgi, 70, 78, "BC1-BC3"},         {&GpuFormat::dxgi, 79, 84, "BC4, BC5"}};

Image decodeIntegers(const uint8_t* stored, const Rect& bounds, size_t texelBytes, ChannelMasks masks) {
    if (!masks[1] && !masks[2])
        masks[1] = masks[2] = masks[0];
    const bool narrow = std::ranges::all_of(masks, [](uint64_t mask) { return !mask || std::popcount(mask) == 8; });
    Image image(bounds.width, bounds.height, narrow ? PixelFormat::Rgba8 : PixelFormat::Rgba32F);
    std::vector<float> row(4 * size_t(bounds.width));
    for (int y = 0; y < bounds.height; ++y) {
        for (size_t x = 0; x < size_t(bounds.width); ++x, stored += texelBytes) {
            uint64_t bits = 0;
            std::memcpy(&bits, stored, texelBytes);
            for (size_t channel = 0; channel < 4; ++channel)
                row[4 * x + channel] =
                    masks[channel] ? float(bits & masks[channel]) / float(masks[channel]) : float(channel == 3);
        }
        packTexels(image.format(), row.data(), size_t(bounds.width), image.at(0, y));
    }
    return image;
}

template <class Value>
Image decodeFloats(const uint8_t* stored, const Rect& bounds, size_t texelBytes, PixelFormat format, Value one) {
    Image image(bounds.width, bounds.height, format);
    for (size_t i = 0; i < bounds.area(); ++i) {
        std::array<Value, 4> texel{0, 0, 0, one};
        std::memcpy(texel.data(), stored + i * texelBytes, texelBytes);
        if (texelBytes == sizeof(Value))
            texel[1] = texel[2] = texel[0];
        std::memcpy(image.at(0, 0) + i * sizeof texel, texel.data(), sizeof texel);
    }
    return image;
}

/// These small floats are halves without the sign and the last bits.
Image decodeSmallFloats(ByteView stored, const Rect& bounds) {
    Image image(bounds.width, bounds.height, PixelFormat::Rgba16F);
    ByteReader reader(stored);
    for (size_t i = 0; i < bounds.area(); ++i) {
        const auto packed = reader.get<uint32_t>();
        const uint16_t halves[] = {uint16_t((packed & 0x7ff) << 4), uint16_t((packed >> 11 & 0x7ff) << 4),
                                   uint16_t(packed >> 22 << 5), floatToHalf(1)};
        std::memcpy(image.at(0, 0) + i * sizeof halves, halves, sizeof halves);
    }
    return image;
}

template <class DecodeBlock>
Image decodeBptc(const uint8_t* block, const Rect& bounds, PixelFormat format, DecodeBlock decodeBlock) {
    Image image(bounds.width, bounds.height, format);
    for (int y = 0; y < bounds.height; y += 4) {
        for (int x = 0; x < bounds.width; x += 4, block += 16) {
            const Rect visible = Rect{x, y, 4, 4}.intersected(image.bounds());
            const auto texels = decodeBlock(block);
            for (int row = 0; row < visible.height; ++row)
                std::memcpy(image.at(x, y + row), &texels[4 * size_t(row)], size_t(visible.width) * sizeof texels[0]);
        }
    }
    return image;
}

/// The switch has no default, so a new row of the table does not compile until it has a decoder.
Image decodeTexels(const GpuFormat& format, ByteView stored, const Rect& bounds) {
    switch (format.coding) {
    case Rgba8:
        return decodeIntegers(stored.data(), bounds, format.unitBytes, format.masks);
    case Rgba16F:
        return decodeFloats(stored.data(), bounds, format.unitBytes, Rgba16F, floatToHalf(1));
    case Rgba32F:
    case Rgb32F:
        return decodeFloats(stored.data(), bounds, format.unitBytes, Rgba32F, 1.f);
    case R11G11B10F:
        return decodeSmallFloats(stored, bounds);
    case Rgb9E5: {
        Image image(bounds.width, bounds.height, Rgb9E5);
        std::ranges::copy(stored, image.at(0, 0));
        return image;
    }
    case Bc6H:
    case Bc6HSigned:
        return decodeBptc(stored.data(), bounds, Rgba16F,
                          [&](const uint8_t* block) { return bptc::decodeBc6h(block, format.coding == Bc6HSigned); });
    case Bc7:
        return decodeBptc(stored.data(), bounds, Rgba8, bptc::decodeBc7);
    case AstcHdr:
    case AstcLdr:
        return decodeAstcBlocks(format, stored, bounds);
    case Count:
        break;
    }
    return {};
}

} // namespace

GpuFormat GpuFormat::of(rt::Format format, Encoding encoding) {
    if (format == Rgba8 && encoding == Encoding::Srgb)
        return variants[0];
    const rt::FormatFacts& row = rt::factsOf(format);
    return {row.vulkan, row.dxgi, format,  row.bytes, format == Rgba8 ? rgba8 : ChannelMasks(),
            false,      row.side, row.side};
}

size_t GpuFormat::bytesOf(const Rect& bounds) const {
    return size_t((bounds.width + blockWidth - 1) / blockWidth) *
           size_t((bounds.height + blockHeight - 1) / blockHeight) * unitBytes;
}

Picture GpuFormat::decode(ByteView texels, const Rect& bounds) const {
    Picture picture{decodeTexels(*this, ByteReader(texels).getBytes(bytesOf(bounds)), bounds)};
    picture.integer = coding == Rgba8 || picture.image.format() == Rgba8;
    if (srgb && picture.integer)
        picture.transfer = Transfer::srgb();
    return picture;
}

void requireHeld(std::string_view extension, rt::Format format) {
    if (!canHold(extension, format))
        throw Error(Text::tr("%1 can be written as %2 or .ktx2")
                        .arg(formatName(format), canHold(".dds", format) ? ".dds" : ".astc"));
}

void refuseGpuFormat(std::string_view field, const std::string& value) {
    throw Error(Text::tr("its %1 is %2, which cannot be read: save it as %3")
                    .arg(field, value, "RGBA16F, RGB9E5, B10G11R11, RGBA8, BC6H, BC7, ASTC"));
}

GpuFormat findGpuFormat(uint32_t GpuFormat::*field, uint32_t value) {
    static const std::vector<GpuFormat> formats = readableFormats();
    if (const auto found = std::ranges::find(formats, value, field); value && found != formats.end())
        return *found;
    std::string name = std::to_string(value);
    for (const FormatFamily& family : unreadFamilies)
        if (family.field == field && value >= family.first && value <= family.last)
            name.append(" (").append(family.name).append(")");
    refuseGpuFormat(field == &GpuFormat::vulkan ? "VkFormat" : "DXGI_FORMAT", name);
}

void swizzle(Image& image, std::string_view sources) {
    constexpr std::string_view names = "rgba01";
    requireIntact(sources.size() == 4 && sources.find_first_not_of(names) == std::string_view::npos);
    if (sources == "rgba")
        return;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            Rgba texel = image.texel(x, y);
            const float values[] = {texel[0], texel[1], texel[2], texel[3], 0, 1};
            std::ranges::transform(sources, texel.begin(), [&](char name) { return values[names.find(name)]; });
            image.setTexel(x, y, texel);
        }
    }
}

} // namespace lmc::io
