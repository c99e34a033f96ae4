#include "codec/io/images/block_image.h"

#include "codec/core/files.h"
#include "codec/io/images/bptc.h"
#include "codec/io/images/image_file.h"

namespace lmc::io {

Image decodeBlockImage(const BlockImage& source) {
    requireIntact(source.blocks.size() >= BlockImage::bytesOf(source.width, source.height));
    Image image(source.width, source.height,
                source.format == BlockFormat::Bc7 ? PixelFormat::Rgba8 : PixelFormat::Rgba16F);
    const uint8_t* block = source.blocks.data();
    for (int y = 0; y < image.height(); y += 4) {
        for (int x = 0; x < image.width(); x += 4, block += BlockImage::blockBytes) {
            const Rect visible = Rect{x, y, 4, 4}.intersected(image.bounds());
            const auto place = [&](const auto& texels) {
                for (int row = 0; row < visible.height; ++row)
                    std::memcpy(image.at(x, y + row), &texels[4 * size_t(row)],
                                size_t(visible.width) * sizeof texels[0]);
            };
            if (source.format == BlockFormat::Bc7)
                place(bptc::decodeBc7(block));
            else
                place(bptc::decodeBc6h(block, source.format == BlockFormat::Bc6hSigned));
        }
    }
    return image;
}

void writeBlockImage(const std::filesystem::path& path, const BlockImage& image) {
    const std::string extension = extensionOf(path);
    if (extension != ".dds" && extension != ".ktx2")
        throw Error(path, Text::tr("BC6H and BC7 can be written as .dds or .ktx2"));
    writeFile(path, extension == ".dds" ? encodeDds(image) : encodeKtx2(image));
}

} // namespace lmc::io
