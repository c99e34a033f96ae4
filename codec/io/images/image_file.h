#pragma once

#include "codec/io/images/slice.h"
#include "codec/io/images/transfer.h"

namespace lmc::io {

/// A picture with its values as they are stored: no gamma is applied, and alpha is not multiplied in.
struct Picture {
    Image image;
    /// The file held integers, which are now 0 to 1.
    bool integer = false;
    /// What the file says of its values that is not applied to them, and what is left out.
    std::vector<std::string> warnings;
    /// The curve of the integers, if the file names one.
    std::optional<Transfer> transfer;
};

/// The extension in lower case, with its dot.
std::string extensionOf(const std::filesystem::path& path);
bool isImageFile(const std::filesystem::path& path);
/// Whether the format holds only integers.
bool isIntegerFormat(const std::filesystem::path& file);

/// Tells the format from the bytes; only TGA needs the extension. `layer` chooses among an OpenEXR file's parts and
/// layers. Whatever cannot be read rightly is an Error.
Picture decodeImage(ByteView bytes, std::string_view extension, std::string_view layer = {});
Picture readImage(const std::filesystem::path& path, std::string_view layer = {}, const Slice& slice = {});
/// The same without the limit on an atlas's height.
Picture readStack(const std::filesystem::path& path);

/// The size, from the header alone. The rest of the file may still be unreadable.
Rect decodeImageBounds(ByteView bytes, std::string_view extension);
Rect readImageBounds(const std::filesystem::path& path);

/// A picture as 8-bit sRGB, by its own curve. Adds to its warnings if light is clipped.
Image srgbColoursOf(Picture& picture);

/// What the 8-bit codes mean, in an image and in a file. Floats are always linear.
enum class Encoding {
    Srgb,
    Linear,
    /// No colours, such as directions. Some engines would bend these by any tag in a PNG, so they get none.
    Data
};

/// By the extension, in any format that is read. Returns warnings, which name the file.
std::vector<std::string> writeImage(const std::filesystem::path& path, const Image& image,
                                    Encoding encoding = Encoding::Srgb);

} // namespace lmc::io
