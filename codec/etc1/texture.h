#pragma once

#include "codec/etc1/block.h"

namespace lmc::etc1 {

/// A file of ETC1 data, with every byte of it.
struct Texture {
    /// A mip level, a face or a layer.
    struct Surface {
        size_t offset = 0;
        int width = 0, height = 0;

        size_t size() const { return blocksAcross(width) * blocksAcross(height) * blockBytes; }
    };

    Bytes bytes;
    /// In the order of their offsets, and not overlapping.
    std::vector<Surface> surfaces;

    ByteView blocksOf(const Surface& surface) const { return ByteView(bytes).subspan(surface.offset, surface.size()); }
    /// The first surface. Without one, a black texel.
    Image picture() const {
        return surfaces.empty() ? Image(1, 1, PixelFormat::Rgba8)
                                : decodeBlocks(blocksOf(surfaces[0]), surfaces[0].width, surfaces[0].height);
    }
};

} // namespace lmc::etc1
