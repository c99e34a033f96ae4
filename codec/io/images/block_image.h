// Textures in the formats that the runtime gives to games.
#pragma once

#include "codec/core/image.h"

namespace lmc::io {

struct BlockImage {
    rt::Format format = rt::Format::Bc6H;
    int width = 0, height = 0;
    /// Row after row from the top. In a format without blocks, these are texels.
    Bytes blocks;
};

/// With the runtime's encoder, which takes the alpha of light for coverage.
BlockImage encodeBlockImage(const Image& image, rt::Format format);
/// What a GPU reads from it: Rgba16F or Rgba8 for blocks and for R11G11B10F, and otherwise the same format. Alpha is 1
/// where the format has none. Too few blocks are an Error.
Image decodeBlockImage(const BlockImage& image);
/// What a game samples if it keeps the image in that format.
inline Image throughFormat(const Image& image, rt::Format format) {
    return decodeBlockImage(encodeBlockImage(image, format));
}

/// Data is tagged as linear. A format that the file cannot hold is an Error.
Bytes encodeDds(const BlockImage& image);
Bytes encodeKtx2(const BlockImage& image);
Bytes encodeAstc(const BlockImage& image);
/// `extension` is in lower case, with its dot.
bool canHold(std::string_view extension, rt::Format format);
/// By the extension: .dds, .ktx2 or .astc.
void writeBlockImage(const std::filesystem::path& path, const BlockImage& image);

} // namespace lmc::io
