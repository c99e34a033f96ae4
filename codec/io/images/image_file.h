#pragma once

#include "codec/core/image.h"

namespace lmc::io {

/// A picture with its values as they are stored: no gamma is applied, and alpha is not multiplied in.
struct Picture {
    Image image;
    /// The file held integers, which are now 0 to 1.
    bool integer = false;
    /// What the file says of its values that is not applied to them, and what is left out.
    std::vector<std::string> warnings;
};

/// The extension in lower case, with its dot.
std::string extensionOf(const std::filesystem::path& path);
bool isImageFile(const std::filesystem::path& path);

/// Tells the format from the bytes; only TGA needs the extension. `layer` chooses among an OpenEXR file's parts and
/// layers. Whatever cannot be read rightly is an Error.
Picture decodeImage(ByteView bytes, std::string_view extension, std::string_view layer = {});
Picture readImage(const std::filesystem::path& path, std::string_view layer = {});

/// By the extension: .exr, .png, .jpg, .ktx2 or .dds.
void writeImage(const std::filesystem::path& path, const Image& image);

float srgbToLinear(float value);
float linearToSrgb(float value);

} // namespace lmc::io
