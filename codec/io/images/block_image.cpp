#include "codec/io/images/block_image.h"

#include "codec/core/files.h"
#include "codec/io/images/gpu_format.h"
#include "codec/runtime/texture/texels.h"

namespace lmc::io {

BlockImage encodeBlockImage(const Image& image, rt::Format format) {
    const int width = image.width(), height = image.height();
    BlockImage result{format, width, height, Bytes(rt::imageBytes(format, width, height))};
    rt::convertSurface(rt::Surface::tight(const_cast<uint8_t*>(image.bytes().data()), width, height, image.format()),
                       rt::Surface::tight(result.blocks.data(), width, height, format));
    return result;
}

Image decodeBlockImage(const BlockImage& image) {
    return GpuFormat::of(image.format).decode(image.blocks, {0, 0, image.width, image.height}).image;
}

bool canHold(std::string_view extension, rt::Format format) {
    return extension == ".ktx2" || (extension == ".dds" && rt::factsOf(format).dxgi) ||
           (extension == ".astc" && GpuFormat::of(format).isAstc());
}

void writeBlockImage(const std::filesystem::path& path, const BlockImage& image) {
    const std::string extension = extensionOf(path);
    writeFile(path, aboutFile(path, [&] {
                  requireHeld(extension, image.format);
                  return extension == ".dds"    ? encodeDds(image)
                         : extension == ".astc" ? encodeAstc(image)
                                                : encodeKtx2(image);
              }));
}

} // namespace lmc::io
