#include "codec/io/images/gpu_format.h"

#include "codec/core/text.h"

namespace lmc::io {
namespace {

using enum GpuFormat::Coding;
using ChannelMasks = std::array<uint64_t, 4>;

constexpr ChannelMasks r8{0xff}, rg8{0xff, 0xff00}, rgb8{0xff, 0xff00, 0xff0000}, bgr8{0xff0000, 0xff00, 0xff};
constexpr ChannelMasks rgba8{0xff, 0xff00, 0xff0000, 0xff000000}, bgra8{0xff0000, 0xff00, 0xff, 0xff000000};

/// Writers take the first that fits.
constexpr GpuFormat gpuFormats[] = {
    {37, 28, Unorm, 4, rgba8},
    {43, 29, Srgb, 4, rgba8},
    {51, 27, Unorm, 4, rgba8},
    {57, 0, Srgb, 4, rgba8},
    {44, 87, Unorm, 4, bgra8},
    {50, 91, Srgb, 4, bgra8},
    {0, 88, Unorm, 4, bgr8},
    {0, 93, Srgb, 4, bgr8},
    {23, 0, Unorm, 3, rgb8},
    {29, 0, Srgb, 3, rgb8},
    {30, 0, Unorm, 3, bgr8},
    {36, 0, Srgb, 3, bgr8},
    {16, 49, Unorm, 2, rg8},
    {22, 0, Srgb, 2, rg8},
    {9, 61, Unorm, 1, r8},
    {15, 0, Srgb, 1, r8},
    {0, 65, Unorm, 1, r8},
    {4, 85, Unorm, 2, {0xf800, 0x7e0, 0x1f}},
    {64, 24, Unorm, 4, {0x3ff, 0xffc00, 0x3ff00000, 0xc0000000}},
    {58, 0, Unorm, 4, {0x3ff00000, 0xffc00, 0x3ff, 0xc0000000}},
    {70, 56, Unorm, 2, {0xffff}},
    {77, 35, Unorm, 4, {0xffff, 0xffff0000}},
    {84, 0, Unorm, 6, {0xffff, 0xffff0000, 0xffff00000000}},
    {91, 11, Unorm, 8, {0xffff, 0xffff0000, 0xffff00000000, 0xffff000000000000}},
    {76, 54, Half, 2},
    {83, 34, Half, 4},
    {90, 0, Half, 6},
    {97, 10, Half, 8},
    {100, 41, Float, 4},
    {103, 16, Float, 8},
    {106, 6, Float, 12},
    {109, 2, Float, 16},
    {123, 67, Rgb9E5, 4},
    {122, 26, B10G11R11, 4},
    {143, 95, Bc6h, 16},
    {0, 94, Bc6h, 16},
    {144, 96, Bc6hSigned, 16},
    {145, 98, Bc7, 16},
    {0, 97, Bc7, 16},
    {146, 99, Bc7Srgb, 16},
};

/// Formats that people are likely to bring, so that a refusal can name them.
struct FormatFamily {
    uint32_t GpuFormat::*field;
    uint32_t first, last;
    const char* name;
};
constexpr FormatFamily unreadFamilies[] = {
    {&GpuFormat::vulkan, 0, 0, "Basis Universal"}, {&GpuFormat::vulkan, 131, 138, "BC1-BC3"},
    {&GpuFormat::vulkan, 139, 142, "BC4, BC5"},    {&GpuFormat::vulkan, 147, 156, "ETC2, EAC"},
    {&GpuFormat::vulkan, 157, 184, "ASTC"},        {&GpuFormat::vulkan, 1000066000, 1000066013, "ASTC HDR"},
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

} // namespace

std::optional<BlockFormat> GpuFormat::blockFormat() const {
    if (coding == Bc6h || coding == Bc6hSigned)
        return coding == Bc6h ? BlockFormat::Bc6h : BlockFormat::Bc6hSigned;
    return coding == Bc7 || coding == Bc7Srgb ? std::optional(BlockFormat::Bc7) : std::nullopt;
}

size_t GpuFormat::bytesOf(const Rect& bounds) const {
    return blockFormat() ? BlockImage::bytesOf(bounds.width, bounds.height) : bounds.area() * unitBytes;
}

Picture GpuFormat::decode(ByteView texels, const Rect& bounds) const {
    const ByteView stored = ByteReader(texels).getBytes(bytesOf(bounds));
    Picture picture;
    if (const auto blocks = blockFormat()) {
        picture.image = decodeBlockImage({*blocks, bounds.width, bounds.height, {stored.begin(), stored.end()}});
        picture.integer = blocks == BlockFormat::Bc7;
    } else if (coding == Half) {
        picture.image = decodeFloats(stored.data(), bounds, unitBytes, PixelFormat::Rgba16F, floatToHalf(1));
    } else if (coding == Float) {
        picture.image = decodeFloats(stored.data(), bounds, unitBytes, PixelFormat::Rgba32F, 1.f);
    } else if (coding == B10G11R11) {
        picture.image = decodeSmallFloats(stored, bounds);
    } else if (coding == Rgb9E5) {
        picture.image = Image(bounds.width, bounds.height, PixelFormat::Rgb9E5);
        std::ranges::copy(stored, picture.image.at(0, 0));
    } else {
        picture.image = decodeIntegers(stored.data(), bounds, unitBytes, masks);
        picture.integer = true;
    }
    if (isSrgb())
        picture.transfer = Transfer::srgb();
    return picture;
}

void refuseGpuFormat(std::string_view field, const std::string& value) {
    throw Error(Text::tr("its %1 is %2, which cannot be read: save it as %3")
                    .arg(field, value, "RGBA16F, RGB9E5, B10G11R11, RGBA8, BC6H, BC7"));
}

const GpuFormat& findGpuFormat(uint32_t GpuFormat::*field, uint32_t value) {
    if (const auto* found = std::ranges::find(gpuFormats, value, field); value && found != std::end(gpuFormats))
        return *found;
    std::string name = std::to_string(value);
    for (const FormatFamily& family : unreadFamilies)
        if (family.field == field && value >= family.first && value <= family.last)
            name.append(" (").append(family.name).append(")");
    refuseGpuFormat(field == &GpuFormat::vulkan ? "VkFormat" : "DXGI_FORMAT", name);
}

const GpuFormat& gpuFormatOf(PixelFormat format, Encoding encoding) {
    const GpuFormat::Coding coding = format == PixelFormat::Rgba8     ? (encoding == Encoding::Srgb ? Srgb : Unorm)
                                     : format == PixelFormat::Rgba16F ? Half
                                     : format == PixelFormat::Rgb9E5  ? Rgb9E5
                                                                      : Float;
    return *std::ranges::find_if(gpuFormats, [&](const GpuFormat& candidate) {
        return candidate.coding == coding && candidate.unitBytes == bytesPerTexel(format);
    });
}

const GpuFormat& gpuFormatOf(BlockFormat format) {
    return *std::ranges::find_if(gpuFormats,
                                 [&](const GpuFormat& candidate) { return candidate.blockFormat() == format; });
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
