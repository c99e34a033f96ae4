#include "codec/io/images/image_file.h"

#include "codec/core/files.h"
#include "codec/core/text.h"
#include "codec/io/images/image_formats.h"
#include "codec/io/tables/text_file.h"

#include <cmath>

namespace lmc::io {

std::string extensionOf(const std::filesystem::path& path) {
    return lowerCase(toUtf8(path.extension()));
}

bool isImageFile(const std::filesystem::path& path) {
    constexpr std::string_view known[] = {".exr", ".hdr", ".pfm", ".png", ".tga", ".jpg", ".jpeg", ".ktx2", ".dds"};
    return std::ranges::count(known, extensionOf(path)) > 0;
}

Picture decodeImage(ByteView bytes, std::string_view extension, std::string_view layer) {
    const std::string_view start = asText(bytes);
    if (start.empty())
        throw Error(Text::tr("the file is empty"));
    if (start.starts_with("v/1\x01"))
        return decodeExr(bytes, layer);
    if (start.starts_with("\x89PNG"))
        return decodePng(bytes);
    if (start.starts_with("\xff\xd8\xff"))
        return decodeJpeg(bytes);
    if (start.starts_with(ktx2Magic))
        return decodeKtx2(bytes);
    if (start.starts_with("DDS "))
        return decodeDds(bytes);
    if (extension == ".tga")
        return decodeTga(bytes);
    if (start.starts_with("#?"))
        return decodeRadiance(bytes);
    if (start.starts_with("PF") || start.starts_with("Pf"))
        return decodePfm(bytes);
    if (start.starts_with("version https://git-lfs"))
        throw Error(Text::tr("this is a Git LFS pointer, not an image: run git lfs pull"));
    throw Error(Text::tr("this is not an OpenEXR, Radiance, PFM, PNG, TGA, JPEG, KTX2 or DDS image"));
}

std::string unappliedFactorWarning(std::string_view factor) {
    return Text::tr("its header has the factor %1, which is not applied to the values").arg(factor);
}

Picture readImage(const std::filesystem::path& path, std::string_view layer) {
    return aboutFile(path, [&] { return decodeImage(readFile(path), extensionOf(path), layer); });
}

void writeImage(const std::filesystem::path& path, const Image& image) {
    const std::string extension = extensionOf(path);
    if (extension == ".exr")
        writeFile(path, encodeExr(image));
    else if (extension == ".png")
        writeFile(path, encodePng(image));
    else if (extension == ".jpg" || extension == ".jpeg")
        writeFile(path, encodeJpeg(image, 95));
    else if (extension == ".ktx2")
        writeFile(path, encodeKtx2(image));
    else if (extension == ".dds")
        writeFile(path, encodeDds(image));
    else
        throw Error(path, Text::tr("images can be written as .exr, .png, .jpg, .ktx2 or .dds"));
}

float srgbToLinear(float value) {
    return value <= 0.04045f ? value / 12.92f : std::pow((value + 0.055f) / 1.055f, 2.4f);
}

float linearToSrgb(float value) {
    return value <= 0.0031308f ? value * 12.92f : 1.055f * std::pow(value, 1 / 2.4f) - 0.055f;
}

} // namespace lmc::io
