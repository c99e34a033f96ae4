#include "codec/io/images/gpu_format.h"

#include "codec/core/text.h"

namespace lmc::io {

constexpr GpuFormat gpuFormats[] = {
    {97, 10, PixelFormat::Rgba16F},
    {123, 67, PixelFormat::Rgb9E5},
    {37, 28, PixelFormat::Rgba8},
    {109, 2, PixelFormat::Rgba32F},
    {106, 6, PixelFormat::Rgb32F},
    {43, 29, PixelFormat::Rgba8},
    {122, 26, PixelFormat::Rgba16F, GpuFormat::Layout::B10G11R11},
    {44, 87, PixelFormat::Rgba8, GpuFormat::Layout::Bgra8},
    {50, 91, PixelFormat::Rgba8, GpuFormat::Layout::Bgra8},
};

Picture GpuFormat::decode(ByteView texels, int width, int height, bool bottomUp) const {
    const size_t rowBytes = size_t(width) * texelBytes();
    ByteReader reader(ByteReader(texels).getBytes(rowBytes * size_t(height)));
    Image image(width, height, format);
    for (int row = 0; row < height; ++row) {
        const int y = bottomUp ? height - 1 - row : row;
        if (layout == Layout::B10G11R11) {
            // These small floats are halves without the sign and the last bits.
            for (int x = 0; x < width; ++x) {
                const auto packed = reader.get<uint32_t>();
                const uint16_t halves[] = {uint16_t((packed & 0x7ff) << 4), uint16_t((packed >> 11 & 0x7ff) << 4),
                                           uint16_t(packed >> 22 << 5), floatToHalf(1)};
                std::memcpy(image.at(x, y), halves, sizeof halves);
            }
        } else {
            std::ranges::copy(reader.getBytes(rowBytes), image.at(0, y));
            for (int x = 0; layout == Layout::Bgra8 && x < width; ++x)
                std::swap(image.at(x, y)[0], image.at(x, y)[2]);
        }
    }
    return {std::move(image), format == PixelFormat::Rgba8};
}

const GpuFormat& findGpuFormat(uint32_t GpuFormat::*field, uint32_t value, const char* what) {
    const auto* found = std::ranges::find(gpuFormats, value, field);
    if (found == std::end(gpuFormats))
        throw Error(Text::tr("its %1 is %2, which cannot be read: save it without block compression, as RGBA16F, "
                             "RGB9E5, B10G11R11 or RGBA8")
                        .arg(what, value));
    return *found;
}

const GpuFormat& gpuFormatOf(PixelFormat format) {
    return *std::ranges::find(gpuFormats, format, &GpuFormat::format);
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

std::string premultipliedWarning() {
    return Text::tr("its colours are premultiplied by alpha, and are taken as they are");
}

} // namespace lmc::io
