// What the packer knows of the picture around the block that it is coding, and what it predicts from that.
#pragma once

#include "codec/core/bounded.h"
#include "codec/etc1/block.h"

namespace lmc::etc1 {

/// The last rows of decoded pixels and of blocks. Outside the picture, and where nothing is decoded yet, they hold what
/// was there before, which the decoder has too.
class Neighbourhood {
public:
    struct Pixel {
        Colour colour{128, 128, 128};
        float luma = 128;
        /// How far off its prediction was.
        float surprise = 4;
    };

    explicit Neighbourhood(size_t blocks)
        : m_stride(4 * blocks + 2 * margin), m_pixels(6 * m_stride), m_blocks(2 * (blocks + 2)) {}

    static float lumaOf(const Colour& colour) { return float(3 * colour[0] + 6 * colour[1] + colour[2]) / 10; }

    /// Blocks come row after row.
    void moveTo(size_t column, size_t row) {
        if (column == 0 && row > 0) {
            std::copy_n(&m_pixels[4 * m_stride], 2 * m_stride, m_pixels.begin());
            std::copy_n(&m_blocks[m_blocks.size() / 2], m_blocks.size() / 2, m_blocks.begin());
        }
        m_origin = &m_pixels[2 * m_stride + margin + 4 * column];
        m_block = &m_blocks[m_blocks.size() / 2 + 1 + column];
        // The picture's borders borrow the pixels that are nearest.
        for (int i = -2; i < 8 && row == 0; ++i)
            at(i, -1) = at(i, -2) = at(-1, 0);
        for (int i = -2; i < 4 && column == 0; ++i)
            at(-1, i) = at(-2, i) = at(0, -1);
    }

    /// From the block's top left pixel.
    Pixel& at(int x, int y) { return m_origin[y * std::ptrdiff_t(m_stride) + x]; }
    Block& block() { return *m_block; }
    const Block& left() const { return m_block[-1]; }
    const Block& above() const { return *(m_block - m_blocks.size() / 2); }

private:
    static constexpr size_t margin = 8;

    size_t m_stride;
    std::vector<Pixel> m_pixels;
    std::vector<Block> m_blocks;
    Pixel* m_origin = nullptr;
    Block* m_block = nullptr;
};

/// The paper's prediction of a pixel from its neighbours, and which of its four rules gave it.
inline std::pair<Colour, int> predictPixel(const Colour& left, const Colour& up, const Colour& corner) {
    const int toUp = std::abs(corner[1] - up[1]), toLeft = std::abs(corner[1] - left[1]),
              lopsided = std::abs(toUp - toLeft);
    const int rule = lopsided < 4 && toUp < 4 ? 0 : lopsided < 10 ? 1 : lopsided < 64 ? 2 : 3;
    const Colour &along = toUp < toLeft ? left : up, &other = toUp < toLeft ? up : left;
    Colour colour;
    for (size_t c = 0; c < 3; ++c)
        colour[c] = rule == 0 ? left[c] + up[c] - corner[c] : ((rule + 1) * along[c] + (3 - rule) * other[c]) / 4;
    return {colour, rule};
}

/// From 0 to 2 × reach: `value` rounded, with the far ones together.
inline size_t bucketOf(float value, int reach) {
    return size_t(int(bounded(value + float(reach) + 0.5f, 0, float(2 * reach))));
}

} // namespace lmc::etc1
