// Ström and Akenine-Möller, "iPACKMAN", as OES_compressed_ETC1_RGB8_texture specifies it.
#pragma once

#include "codec/core/image.h"

namespace lmc::etc1 {

using Colour = std::array<int, 3>;

constexpr size_t blockBytes = 8;
/// By table: the small and the large modifier.
constexpr int modifiers[8][2] = {{2, 8}, {5, 17}, {9, 29}, {13, 42}, {18, 60}, {24, 80}, {33, 106}, {47, 183}};

/// Bit 0 of a pixel index chooses the large modifier, and bit 1 makes it negative.
constexpr int modifierOf(int table, int index) {
    return modifiers[table][index & 1] * (index & 2 ? -1 : 1);
}

constexpr Colour modified(const Colour& base, int modifier) {
    return {std::clamp(base[0] + modifier, 0, 255), std::clamp(base[1] + modifier, 0, 255),
            std::clamp(base[2] + modifier, 0, 255)};
}

/// From 5 or from 4 bits to 8. A differential that overflows wraps round, as in Android's decoder.
constexpr int widened(int level, bool differential) {
    return differential ? (level & 31) << 3 | (level & 31) >> 2 : level * 17;
}

/// Any 64 bits are a block, and come back from it unchanged.
struct Block {
    bool flip = false, differential = false;
    std::array<int, 2> tables{};
    /// By half. A differential second colour is the first plus −4 to 3, and so may lie outside 0 to 31.
    std::array<Colour, 2> levels{};
    /// Row after row.
    std::array<uint8_t, 16> indices{};

    static Block read(const uint8_t* bytes);
    void write(uint8_t* bytes) const;

    int halfOf(int pixel) const { return flip ? pixel / 8 : pixel % 4 / 2; }
    /// The `number`th of a half's eight pixels, row after row.
    int pixelOf(int half, int number) const {
        return flip ? 8 * half + number : number / 2 * 4 + 2 * half + number % 2;
    }
    Colour base(int half) const;
    Colour colour(int pixel) const;

    bool operator==(const Block&) const = default;
};

constexpr size_t blocksAcross(int texels) {
    return (size_t(texels) + 3) / 4;
}

/// Rgba8.
Image decodeBlocks(ByteView blocks, int width, int height);

} // namespace lmc::etc1
