// Two of BC7's modes. Mode 6 has one line through all four channels, which suits directions. Mode 5 gives one channel
// a line of its own, which suits shadow masks and an alpha that goes its own way.
#include "block_lines.h"

namespace lmc::rt {
namespace {

/// How much more an error counts in an alpha of 0 or 255, which games may test for.
constexpr float plainAlphaWeight = 16;

/// Fills a block's 128 bits from the lowest.
class BlockWriter {
public:
    /// Takes the low bits of the value, up to 63.
    LMC_INLINE void put(uint64_t value, int bits) {
        value &= (uint64_t(1) << bits) - 1;
        m_words[0] = m_words[0] >> bits | m_words[1] << (64 - bits);
        m_words[1] = m_words[1] >> bits | value << (64 - bits);
    }
    /// Leaves out the top bit of the first index.
    LMC_INLINE void putIndices(int32_t firstWord, int32_t secondWord, int indexBits) {
        const uint64_t all = uint32_t(firstWord) | uint64_t(uint32_t(secondWord)) << 8 * indexBits;
        put(all, indexBits - 1);
        put(all >> indexBits, (blockTexels - 1) * indexBits);
    }
    LMC_INLINE void store(uint8_t* block) const { std::memcpy(block, m_words, sizeof m_words); }

private:
    uint64_t m_words[2] = {};
};

template <int W>
struct Bc7Choice {
    /// −1 in mode 6. In mode 5, 0 if alpha is apart, and else one more than the channel that changed places with it.
    Ints<W> rotation = -1;
    /// Eight bits each, of which some are not stored.
    Ints<W> ends[2][4];
    IndexWords<W> indices = {}, alphaIndices = {};
    Floats<W> error;

    LMC_INLINE void keepBetter(const Bc7Choice& other) {
        const Ints<W> better = other.error < error;
        rotation = select(better, other.rotation, rotation);
        error = min(other.error, error);
        for (int i = 0; i < 2; ++i) {
            LMC_UNROLL for (int c = 0; c < 4; ++c) ends[i][c] = select(better, other.ends[i][c], ends[i][c]);
            indices[i] = select(better, other.indices[i], indices[i]);
            alphaIndices[i] = select(better, other.alphaIndices[i], alphaIndices[i]);
        }
    }
};

template <int W, int C>
LMC_INLINE Line<W, C> fitWholeBlock(const Points<W, C>& points, int indexBits) {
    Line<W, C> line = fitLine(points, indexBits);
    Floats<W> anchor[C];
    LMC_UNROLL for (int c = 0; c < C; ++c) anchor[c] = points.channel[c][0];
    line.startNear(anchor);
    return line;
}

template <int W>
LMC_INLINE Bc7Choice<W> fitMode6(const BlockChannel<W> (&channels)[4]) {
    const Points<W, 4> points{{channels[0], channels[1], channels[2], channels[3]}};
    Line<W, 4> line = fitWholeBlock(points, 4);
    Bc7Choice<W> choice;
    for (int end = 0; end < 2; ++end) {
        // An end's four channels share their lowest bit.
        Floats<W>* wanted = line.ends[end];
        const Floats<W> alphaWeight =
            select(abs(wanted[3] - 127.5f) > 127.f, Floats<W>(plainAlphaWeight), Floats<W>(1.f));
        Ints<W> codes[2][4];
        Floats<W> errors[2] = {};
        for (int low = 0; low < 2; ++low) {
            LMC_UNROLL for (int c = 0; c < 4; ++c) {
                codes[low][c] = rounded(clamp((wanted[c] - float(low)) * 0.5f, 0.f, 127.f)) << 1 | low;
                const Floats<W> miss = toFloats(codes[low][c]) - wanted[c];
                errors[low] += miss * miss * (c == 3 ? alphaWeight : Floats<W>(1.f));
            }
        }
        LMC_UNROLL for (int c = 0; c < 4; ++c) wanted[c] =
            toFloats(choice.ends[end][c] = select(errors[1] < errors[0], codes[1][c], codes[0][c]));
    }
    choice.error = chooseIndices(points, line, 4, true, choice.indices);
    return choice;
}

template <int W>
LMC_INLINE Bc7Choice<W> fitMode5(const BlockChannel<W> (&channels)[4], int rotation) {
    Points<W, 3> colours{{channels[0], channels[1], channels[2]}};
    Points<W, 1> apart{{channels[3]}};
    if (rotation)
        std::swap(colours.channel[rotation - 1], apart.channel[0]);
    Line<W, 3> colourLine = fitWholeBlock(colours, 2);
    Line<W, 1> apartLine = fitWholeBlock(apart, 2);
    Bc7Choice<W> choice;
    choice.rotation = rotation;
    for (int end = 0; end < 2; ++end) {
        LMC_UNROLL for (int c = 0; c < 3; ++c) {
            const Ints<W> code = rounded(clamp(colourLine.ends[end][c], 0.f, 255.f) * (127.f / 255));
            colourLine.ends[end][c] = toFloats(choice.ends[end][c] = code << 1 | code >> 6);
        }
        apartLine.ends[end][0] = toFloats(choice.ends[end][3] = rounded(clamp(apartLine.ends[end][0], 0.f, 255.f)));
    }
    choice.error = chooseIndices(colours, colourLine, 2, true, choice.indices) +
                   chooseIndices(apart, apartLine, 2, true, choice.alphaIndices);
    return choice;
}

template <int W>
LMC_INLINE void writeBc7(const Bc7Choice<W>& choice, int lane, uint8_t* block) {
    const int rotation = choice.rotation[lane], mode = rotation < 0 ? 6 : 5;
    BlockWriter writer;
    writer.put(1u << mode, mode + 1);
    if (mode == 5)
        writer.put(uint32_t(rotation), 2);
    for (int c = 0; c < 4; ++c) {
        const int bits = mode == 5 && c == 3 ? 8 : 7;
        for (const auto& end : choice.ends)
            writer.put(uint32_t(end[c][lane]) >> (8 - bits), bits);
    }
    if (mode == 6)
        for (const auto& end : choice.ends)
            writer.put(uint32_t(end[0][lane]), 1);
    writer.putIndices(choice.indices[0][lane], choice.indices[1][lane], mode == 6 ? 4 : 2);
    if (mode == 5)
        writer.putIndices(choice.alphaIndices[0][lane], choice.alphaIndices[1][lane], 2);
    writer.store(block);
}

} // namespace

void encodeBc7(const Surface& texels, const Surface& out) {
    simd::run([=]<int W>() {
        BlockChannel<W> channels[4];
        for (int y = 0; y < texels.height; y += blockSide) {
            for (int x = 0; x < texels.width; x += lanes * blockSide) {
                loadBytes(texels, x, y, channels);
                Bc7Choice<W> choice = fitMode6(channels);
                for (int rotation = 0; rotation < 4; ++rotation)
                    choice.keepBetter(fitMode5(channels, rotation));
                for (int lane = 0; lane < lanes && x + lane * blockSide < texels.width; ++lane)
                    writeBc7(choice, lane, out.at(x / blockSide + lane, y / blockSide));
            }
        }
    });
}

} // namespace lmc::rt
