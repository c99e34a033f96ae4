#include "codec/io/images/image_file.h"

#include "codec/core/files.h"
#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/io/images/block_image.h"
#include "codec/io/images/image_formats.h"
#include "codec/io/tables/text_file.h"

#include <cmath>

namespace lmc::io {
namespace {

struct ImageReader {
    std::string_view magic;
    Picture (*decode)(ByteView bytes, std::string_view layer, const Slice& slice);
    Rect (*bounds)(ByteView bytes);
};

template <Picture (*decode)(ByteView)>
Picture withoutLayers(ByteView bytes, std::string_view, const Slice& slice) {
    Picture picture = decode(bytes);
    if (slice.count() > 1)
        picture.image = slice.of(std::move(picture.image));
    return picture;
}

const ImageReader& readerOf(ByteView bytes, std::string_view extension) {
    static const ImageReader tga{"", withoutLayers<decodeTga>, tgaBounds};
    static const ImageReader readers[] = {{"v/1\x01", decodeExr, exrBounds},
                                          {"\x89PNG", withoutLayers<decodePng>, pngBounds},
                                          {"\xff\xd8\xff", withoutLayers<decodeJpeg>, jpegBounds},
                                          {"RIFF", withoutLayers<decodeWebp>, webpBounds},
                                          {ktx2Magic, withoutLayers<decodeKtx2>, ktx2Bounds},
                                          {"DDS ", withoutLayers<decodeDds>, ddsBounds},
                                          {astcMagic, withoutLayers<decodeAstc>, astcBounds},
                                          {"#?", withoutLayers<decodeRadiance>, radianceBounds},
                                          {"PF", withoutLayers<decodePfm>, pfmBounds},
                                          {"Pf", withoutLayers<decodePfm>, pfmBounds}};
    const std::string_view start = asText(bytes);
    if (start.empty())
        throw Error(Text::tr("the file is empty"));
    if (start.starts_with("version https://git-lfs"))
        throw Error(Text::tr("this is a Git LFS pointer, not an image: run git lfs pull"));
    // A TGA's second byte is 0 or 1, so it has none of these beginnings.
    for (const ImageReader& reader : readers)
        if (start.starts_with(reader.magic))
            return reader;
    if (extension == ".tga")
        return tga;
    throw Error(Text::tr("this is not an OpenEXR, Radiance, PFM, PNG, TGA, JPEG, WebP, KTX2, DDS or ASTC image"));
}

Bytes encodeImage(const Image& image, std::string_view extension, Encoding encoding) {
    if (extension == ".png")
        return encodePng(image, encoding);
    if (extension == ".tga")
        return encodeTga(image);
    if (extension == ".webp")
        return encodeWebp(image);
    if (extension == ".ktx2")
        return encodeKtx2(image, encoding);
    if (extension == ".dds")
        return encodeDds(image, encoding);
    if (extension == ".astc")
        return encodeAstc(
            encodeBlockImage(image, image.format() == PixelFormat::Rgba8 ? rt::Format::AstcLdr : rt::Format::AstcHdr));
    if (extension == ".exr")
        return encodeExr(image);
    if (extension == ".hdr")
        return encodeRadiance(image);
    return extension == ".pfm" ? encodePfm(image) : encodeJpeg(image, 95);
}

} // namespace

std::string extensionOf(const std::filesystem::path& path) {
    return lowerCase(toUtf8(path.extension()));
}

bool isImageFile(const std::filesystem::path& path) {
    constexpr std::string_view known[] = {".exr", ".hdr", ".pfm", ".ktx2", ".dds", ".astc"};
    return std::ranges::count(known, extensionOf(path)) > 0 || isIntegerFormat(path);
}

bool isIntegerFormat(const std::filesystem::path& file) {
    return std::ranges::count(std::array{".png", ".tga", ".jpg", ".jpeg", ".webp"}, extensionOf(file)) > 0;
}

Picture decodeImage(ByteView bytes, std::string_view extension, std::string_view layer) {
    Picture picture = readerOf(bytes, extension).decode(bytes, layer, {});
    requireImageSize(picture.image.width(), picture.image.height());
    return picture;
}

static Picture readSlice(const std::filesystem::path& path, std::string_view layer, const Slice& slice) {
    const Bytes bytes = readFile(path);
    return readerOf(bytes, extensionOf(path)).decode(bytes, layer, slice);
}

Picture readImage(const std::filesystem::path& path, std::string_view layer, const Slice& slice) {
    return aboutFile(path, [&] {
        return slice.count() > 1 ? readSlice(path, layer, slice)
                                 : decodeImage(readFile(path), extensionOf(path), layer);
    });
}

Picture readStack(const std::filesystem::path& path) {
    return aboutFile(path, [&] { return readSlice(path, {}, {}); });
}

Rect decodeImageBounds(ByteView bytes, std::string_view extension) {
    return readerOf(bytes, extension).bounds(bytes);
}

Rect readImageBounds(const std::filesystem::path& path) {
    // Only a header with a thumbnail or a colour profile is longer.
    constexpr size_t usualHeaderBytes = 1 << 16;
    Bytes start(usualHeaderBytes);
    start.resize(std::fread(start.data(), 1, start.size(), openForReading(path).get()));
    try {
        return decodeImageBounds(start, extensionOf(path));
    } catch (const Error&) {
        return aboutFile(path, [&] { return decodeImageBounds(readFile(path), extensionOf(path)); });
    }
}

Image srgbColoursOf(Picture& picture) {
    const Transfer transfer = picture.integer ? picture.transfer.value_or(Transfer::srgb()) : Transfer::linear();
    std::ranges::copy(clippingWarnings(picture.image), std::back_inserter(picture.warnings));
    if (transfer == Transfer::srgb())
        return picture.image.converted(PixelFormat::Rgba8);
    return mappedColours(picture.image, PixelFormat::Rgba8,
                         [&](float value) { return linearToSrgb(transfer.toLinear(value)); });
}

std::vector<std::string> writeImage(const std::filesystem::path& path, const Image& image, Encoding encoding) {
    if (!isImageFile(path))
        throw Error(
            path, Text::tr("images can be written as .exr, .hdr, .pfm, .png, .tga, .jpg, .webp, .ktx2, .dds or .astc"));
    const std::string extension = extensionOf(path);
    const bool codes = image.format() == PixelFormat::Rgba8;
    const bool floatFile = extension == ".exr" || extension == ".hdr" || extension == ".pfm";
    const bool codeFile = !floatFile && extension != ".ktx2" && extension != ".dds" && extension != ".astc";
    Image bent;
    if (encoding == Encoding::Srgb && codes && floatFile)
        bent = mappedColours(image, PixelFormat::Rgba16F, srgbToLinear);
    else if (encoding == Encoding::Srgb && !codes && codeFile)
        bent = mappedColours(image, PixelFormat::Rgba8, linearToSrgb);
    writeFile(path, encodeImage(bent.empty() ? image : bent, extension, encoding));
    std::vector<std::string> warnings = codeFile ? clippingWarnings(image) : std::vector<std::string>();
    for (std::string& warning : warnings)
        warning.insert(0, toUtf8(path) + ": ");
    return warnings;
}

Rect checkedBounds(int64_t width, int64_t height) {
    requireStackSize(width, height);
    return {0, 0, int(width), int(height)};
}

void mirror(Image& image, bool leftToRight, bool topToBottom) {
    for (int y = 0; topToBottom && y < image.height() / 2; ++y)
        std::swap_ranges(image.at(0, y), image.at(0, y + 1), image.at(0, image.height() - 1 - y));
    for (int y = 0; leftToRight && y < image.height(); ++y)
        for (int x = 0; x < image.width() / 2; ++x)
            std::swap_ranges(image.at(x, y), image.at(x + 1, y), image.at(image.width() - 1 - x, y));
}

} // namespace lmc::io
