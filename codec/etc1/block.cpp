#include "codec/etc1/block.h"

namespace lmc::etc1 {

/// Index bits are stored column after column.
static int bitOf(int pixel) {
    return pixel % 4 * 4 + pixel / 4;
}

Block Block::read(const uint8_t* bytes) {
    Block block{bool(bytes[3] & 1), bool(bytes[3] & 2), {bytes[3] >> 5, bytes[3] >> 2 & 7}};
    for (size_t channel = 0; channel < 3; ++channel) {
        const int byte = bytes[channel];
        block.levels[0][channel] = byte >> (block.differential ? 3 : 4);
        block.levels[1][channel] = block.differential ? (byte >> 3) + ((byte & 7) ^ 4) - 4 : byte & 15;
    }
    const int high = bytes[4] << 8 | bytes[5], low = bytes[6] << 8 | bytes[7];
    for (int pixel = 0; pixel < 16; ++pixel)
        block.indices[size_t(pixel)] = uint8_t((high >> bitOf(pixel) & 1) << 1 | (low >> bitOf(pixel) & 1));
    return block;
}

void Block::write(uint8_t* bytes) const {
    for (size_t channel = 0; channel < 3; ++channel) {
        const int first = levels[0][channel], second = levels[1][channel];
        bytes[channel] = uint8_t(differential ? first << 3 | ((second - first) & 7) : first << 4 | second);
    }
    bytes[3] = uint8_t(tables[0] << 5 | tables[1] << 2 | differential << 1 | flip);
    uint32_t bits = 0;
    for (int pixel = 0; pixel < 16; ++pixel)
        bits |= uint32_t((indices[size_t(pixel)] >> 1) << 16 | (indices[size_t(pixel)] & 1)) << bitOf(pixel);
    for (int i = 0; i < 4; ++i)
        bytes[4 + i] = uint8_t(bits >> (24 - 8 * i));
}

Colour Block::base(int half) const {
    const Colour& stored = levels[size_t(half)];
    return {widened(stored[0], differential), widened(stored[1], differential), widened(stored[2], differential)};
}

Colour Block::colour(int pixel) const {
    return modified(base(halfOf(pixel)), modifierOf(tables[size_t(halfOf(pixel))], indices[size_t(pixel)]));
}

Image decodeBlocks(ByteView blocks, int width, int height) {
    Image image(width, height, PixelFormat::Rgba8);
    const size_t across = blocksAcross(width);
    for (size_t number = 0; number < across * blocksAcross(height); ++number) {
        const Block block = Block::read(&blocks[number * blockBytes]);
        for (int pixel = 0; pixel < 16; ++pixel)
            if (const int x = 4 * int(number % across) + pixel % 4, y = 4 * int(number / across) + pixel / 4;
                x < width && y < height)
                *std::ranges::copy(block.colour(pixel), image.at(x, y)).out = 255;
    }
    return image;
}

} // namespace lmc::etc1
