// Which texels of a lightmap a game reads. The others are padding and gaps, and a line that had to reach down to their
// black would have few places left for the light.
#pragma once

#include "texel_vectors.h"

#include <algorithm>

namespace lmc::rt {

/// No page is smaller, so a page gets the same blocks alone as within its layer.
constexpr int tileSide = 64;

/// Two bits for each texel of a block, 16 places apart: 3 if it is covered, 2 in the ring around those, which a
/// bilinear filter reads, 1 in the second ring, which a bicubic filter reads, and else 0.
using TexelRanks = uint32_t;

/// The lower of a texel's two bits. They run down the columns.
constexpr int rankBit(int texel) {
    return texel % blockSide * blockSide + texel / blockSide;
}

/// Of up to 64 × 64 Rgba16F texels, whose alpha is taken for coverage.
class TileCoverage {
public:
    template <int W>
    LMC_INLINE void find(const Surface& tile) {
        Columns covered = {}, gaps = {};
        for (int x = 0; x < tile.width; x += lanes)
            readColumns<W>(tile, x, covered, gaps);
        const uint64_t inside = ~uint64_t(0) >> (tileSide - tile.height), rim = 1 | (inside ^ inside >> 1);
        // What lies beyond the tile is taken for covered, but a marked gap is no ring to it.
        Columns close = {}, blackClose = {};
        for (int x = margin; x < margin + tile.width; ++x) {
            const bool isEdge = x == margin || x == margin + tile.width - 1;
            close[x] = (grown(covered, x) | ((isEdge ? inside : rim) & ~gaps[x])) & inside;
            blackClose[x] = close[x] & ~m_lit[x];
        }
        for (int x = margin; x < margin + tile.width; ++x) {
            // Black beyond a lit ring is a bake with one texel of padding, and is better off with its chart's light.
            const uint64_t outer = (grown(close, x) & m_lit[x]) | (grown(blackClose, x) & inside & ~gaps[x]);
            m_high[x] = close[x];
            m_low[x] = covered[x] | (outer & ~close[x]);
        }
    }

    /// For the block that starts at that texel; 0 if all that is read of it is black.
    TexelRanks ranksOf(int left, int top) const {
        uint32_t high = 0, low = 0, lit = 0;
        for (int x = 0; x < blockSide; ++x) {
            high |= uint32_t(m_high[margin + left + x] >> top & 15) << blockSide * x;
            low |= uint32_t(m_low[margin + left + x] >> top & 15) << blockSide * x;
            lit |= uint32_t(m_lit[margin + left + x] >> top & 15) << blockSide * x;
        }
        // With no chart near, the alpha may be no coverage at all.
        if (!high)
            return lit ? ~0u : 0;
        return lit & (high | low) ? high << 16 | low : 0;
    }

private:
    static constexpr int margin = 1;
    /// A bit for each row, from the lowest.
    using Columns = uint64_t[tileSide + 2 * margin];

    static uint64_t grown(const Columns& columns, int x) {
        const uint64_t bits = columns[x - 1] | columns[x] | columns[x + 1];
        return bits | bits << 1 | bits >> 1;
    }

    template <int W>
    LMC_INLINE void readColumns(const Surface& tile, int left, Columns& covered, Columns& gaps) {
        constexpr size_t texelBytes = unitBytes(Format::Rgba16F);
        const int count = std::min(lanes, tile.width - left);
        uint8_t padded[lanes * texelBytes] = {};
        for (int top = 0; top < tile.height; top += 32) {
            Ints<W> isCovered = 0, isGap = 0, isLit = 0, bit = 1;
            for (int y = top; y < std::min(top + 32, tile.height); ++y, bit = bit << 1) {
                const uint8_t* texels = tile.first + y * tile.step + size_t(left) * texelBytes;
                if (count < lanes)
                    texels = static_cast<uint8_t*>(std::memcpy(padded, texels, size_t(count) * texelBytes));
                Ints<W> redGreen = loadWords<W>(texels), blueAlpha = loadWords<W>(texels + sizeof padded / 2);
                unzip(redGreen, blueAlpha);
                isCovered |= ((blueAlpha & 0x7fff0000) > 0) & bit;
                isGap |= (blueAlpha >> 16 == int16_t(gapAlpha)) & bit;
                isLit |= (((redGreen | blueAlpha << 16) & 0x7fff7fff) > 0) & bit;
            }
            for (int lane = 0; lane < count; ++lane) {
                covered[margin + left + lane] |= uint64_t(uint32_t(isCovered[lane])) << top;
                gaps[margin + left + lane] |= uint64_t(uint32_t(isGap[lane])) << top;
                m_lit[margin + left + lane] |= uint64_t(uint32_t(isLit[lane])) << top;
            }
        }
    }

    Columns m_high = {}, m_low = {}, m_lit = {};
};

} // namespace lmc::rt
