// Textures in BPTC blocks, as Khronos's "Data Format Specification" defines them.
#pragma once

#include "codec/core/image.h"

namespace lmc::io {

enum class BlockFormat { Bc6h, Bc6hSigned, Bc7 };

struct BlockImage {
    static constexpr size_t blockBytes = 16;
    static constexpr size_t bytesOf(int width, int height) {
        return size_t((width + 3) / 4) * size_t((height + 3) / 4) * blockBytes;
    }

    BlockFormat format = BlockFormat::Bc6h;
    int width = 0, height = 0;
    /// 4×4 texels each, row after row from the top.
    Bytes blocks;
};

/// Rgba16F or Rgba8. Blocks in a reserved mode are black, as on a GPU. Too few blocks are an Error.
Image decodeBlockImage(const BlockImage& image);

/// BC7 is tagged as linear.
Bytes encodeDds(const BlockImage& image);
Bytes encodeKtx2(const BlockImage& image);
/// By the extension: .dds or .ktx2.
void writeBlockImage(const std::filesystem::path& path, const BlockImage& image);

} // namespace lmc::io
