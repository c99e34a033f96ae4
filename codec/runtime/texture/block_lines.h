// What the BC6H and BC7 encoders share. A lane is a block, so eight blocks are fitted at once and none affects another.
#pragma once

#include "texel_vectors.h"

#include <algorithm>

namespace lmc::rt {

constexpr int blockTexels = blockSide * blockSide;
/// Keeps a divisor from zero without changing any that matters.
constexpr float tiny = 1e-20f;

/// One channel of a block's texels, row after row.
template <int W>
using BlockChannel = Floats<W>[blockTexels];

/// The eight blocks that start at that texel. Any past the right edge repeat the last texel.
template <int W>
LMC_INLINE void loadBlocks(const Surface& texels, int left, int top, BlockChannel<W> (&channels)[4]) {
    for (int y = 0; y < blockSide; ++y) {
        Floats<W> row[4][blockSide];
        for (int group = 0; group < blockSide; ++group) {
            const int x = std::min(left + group * lanes, texels.width - 1);
            Floats<W> rgba[4];
            loadTexels(texels.format, texels.at(x, std::min(top + y, texels.height - 1)), size_t(texels.width - x),
                       rgba);
            LMC_UNROLL for (int c = 0; c < 4; ++c) row[c][group] = rgba[c];
        }
        for (int c = 0; c < 4; ++c) {
            unzip(row[c]);
            LMC_UNROLL for (int x = 0; x < blockSide; ++x) channels[c][y * blockSide + x] = row[c][x];
        }
    }
}

/// A block's texels in `C` channels.
template <int W, int C>
struct Points {
    const Floats<W>* channel[C];
};

template <int W, int C>
struct Line {
    Floats<W> ends[2][C];

    /// Where a texel falls, from 0 at the first end to 1 at the second.
    LMC_INLINE Floats<W> placeOf(const Floats<W> (&texel)[C]) const {
        Floats<W> along = 0.f, length = tiny;
        LMC_UNROLL for (int c = 0; c < C; ++c) {
            along += (texel[c] - ends[0][c]) * (ends[1][c] - ends[0][c]);
            length += (ends[1][c] - ends[0][c]) * (ends[1][c] - ends[0][c]);
        }
        return along / length;
    }
    /// The formats leave out the top bit of one texel's index, so that texel must lie in the first half.
    LMC_INLINE void startNear(const Floats<W> (&anchor)[C]) {
        const Ints<W> turned = placeOf(anchor) > 0.5f;
        LMC_UNROLL for (int c = 0; c < C; ++c) {
            const Floats<W> first = ends[0][c];
            ends[0][c] = select(turned, ends[1][c], first);
            ends[1][c] = select(turned, first, ends[1][c]);
        }
    }
};

/// By power iteration from the channel that varies most. Its length is arbitrary.
template <int W, int C>
LMC_INLINE void principalAxis(const Floats<W> (&scatter)[C][C], Floats<W> (&axis)[C]) {
    // It starts close to the axis, and least squares corrects the ends afterwards.
    constexpr int rounds = 2;
    Floats<W> largest = -1.f, trace = tiny;
    LMC_UNROLL for (int c = 0; c < C; ++c) axis[c] = 0.f;
    LMC_UNROLL for (int c = 0; c < C; ++c) {
        LMC_UNROLL for (int d = 0; d < C; ++d) axis[d] = select(scatter[c][c] > largest, scatter[c][d], axis[d]);
        largest = max(largest, scatter[c][c]);
        trace += scatter[c][c];
    }
    const Floats<W> shrink = 1.f / trace;
    LMC_UNROLL for (int c = 0; c < C; ++c) axis[c] *= shrink;
    for (int round = 0; round < rounds; ++round) {
        Floats<W> next[C] = {};
        LMC_UNROLL for (int c = 0; c < C; ++c) LMC_UNROLL for (int d = 0; d < C; ++d) next[c] +=
            scatter[c][d] * axis[d];
        LMC_UNROLL for (int c = 0; c < C; ++c) axis[c] = next[c] * shrink;
    }
}

/// The line, with `steps` + 1 even places on it, for the texels whose `member` is 1 rather than 0: they get their
/// places along the principal axis, and the ends then follow by least squares. `spacings` is how many other
/// distances between the places are tried.
template <int W, int C>
LMC_INLINE Line<W, C> fitLine(const Points<W, C>& points, const BlockChannel<W>& member, float steps,
                              int spacings = 0) {
    Floats<W> count = 0.f, mean[C] = {};
    for (int i = 0; i < blockTexels; ++i) {
        count += member[i];
        LMC_UNROLL for (int c = 0; c < C; ++c) mean[c] += member[i] * points.channel[c][i];
    }
    count = max(count, 1.f);
    LMC_UNROLL for (int c = 0; c < C; ++c) mean[c] /= count;

    // Other texels stand at the mean, where they change no sum and no extent.
    Floats<W> centred[blockTexels][C], scatter[C][C] = {}, axis[C];
    for (int i = 0; i < blockTexels; ++i) {
        LMC_UNROLL for (int c = 0; c < C; ++c) {
            centred[i][c] = (points.channel[c][i] - mean[c]) * member[i];
            LMC_UNROLL for (int d = 0; d <= c; ++d) scatter[c][d] += centred[i][c] * centred[i][d];
        }
    }
    LMC_UNROLL for (int c = 0; c < C; ++c) LMC_UNROLL for (int d = 0; d < c; ++d) scatter[d][c] = scatter[c][d];
    principalAxis(scatter, axis);

    Floats<W> along[blockTexels], least = 0.f, most = 0.f;
    for (int i = 0; i < blockTexels; ++i) {
        Floats<W> place = 0.f;
        LMC_UNROLL for (int c = 0; c < C; ++c) place += centred[i][c] * axis[c];
        along[i] = place;
        least = min(least, place);
        most = max(most, place);
    }
    // Texels often lie in a few clumps, which suit some spacings of the places far better than others.
    Floats<W> toSteps = steps / (most - least + tiny), mostExplained = -1.f;
    for (int trial = 0; trial < spacings; ++trial) {
        const Floats<W> tried = (steps + 0.4f - 0.3f * float(trial)) / (most - least + tiny);
        Floats<W> total = 0.f, squares = 0.f, product = 0.f;
        for (int i = 0; i < blockTexels; ++i) {
            const Floats<W> index = toFloats(rounded((along[i] - least) * tried)) * member[i];
            total += index;
            squares += index * index;
            product += index * along[i];
        }
        const Floats<W> explained = product * product / max(squares - total * total / count, 0.5f);
        toSteps = select(explained > mostExplained, tried, toSteps);
        mostExplained = max(explained, mostExplained);
    }
    Floats<W> total = 0.f, squares = 0.f, products[C] = {};
    for (int i = 0; i < blockTexels; ++i) {
        const Floats<W> index = toFloats(rounded((along[i] - least) * toSteps)) * member[i];
        total += index;
        squares += index * index;
        LMC_UNROLL for (int c = 0; c < C; ++c) products[c] += index * centred[i][c];
    }
    // The spread is at least a half, unless all texels have one place.
    const Floats<W> middle = total / count, spread = squares - total * middle;
    const Floats<W> perSpread = select(spread > 0.25f, 1.f / max(spread, 0.25f), Floats<W>(0.f));
    Line<W, C> line;
    LMC_UNROLL for (int c = 0; c < C; ++c) {
        const Floats<W> slope = products[c] * perSpread;
        line.ends[0][c] = mean[c] - slope * middle;
        line.ends[1][c] = mean[c] + slope * (steps - middle);
    }
    return line;
}

/// Sixteen indices of up to four bits, eight to a word.
template <int W>
using IndexWords = Ints<W>[2];

/// Gives the member texels their nearest places on the line, and returns the squared error of the counted ones.
template <int W, int C>
LMC_INLINE Floats<W> chooseIndices(const Points<W, C>& points, const BlockChannel<W>& member,
                                   const BlockChannel<W>& counted, const Line<W, C>& line, const Ints<W>& anchor,
                                   int indexBits, IndexWords<W>& words) {
    const int steps = (1 << indexBits) - 1;
    Floats<W> span[C], length = tiny, error = 0.f;
    LMC_UNROLL for (int c = 0; c < C; ++c) {
        span[c] = line.ends[1][c] - line.ends[0][c];
        length += span[c] * span[c];
    }
    const Floats<W> toSteps = float(steps) / length;
    for (int i = 0; i < blockTexels; ++i) {
        Floats<W> offset[C], along = 0.f, squares = 0.f;
        LMC_UNROLL for (int c = 0; c < C; ++c) {
            offset[c] = points.channel[c][i] - line.ends[0][c];
            along += offset[c] * span[c];
        }
        const Floats<W> last = select(anchor == i, Floats<W>(float(steps >> 1)), Floats<W>(float(steps)));
        const Ints<W> index = rounded(clamp(along * toSteps, 0.f, last) * member[i]);
        // The formats' weights are whole 64ths.
        const Floats<W> weight = toFloats(rounded(toFloats(index) * (64.f / float(steps)))) * (1.f / 64);
        LMC_UNROLL for (int c = 0; c < C; ++c) squares +=
            (offset[c] - weight * span[c]) * (offset[c] - weight * span[c]);
        error += squares * counted[i];
        words[i / 8] |= index << i % 8 * indexBits;
    }
    return error;
}

/// Fills a block's 128 bits from the lowest.
class BlockWriter {
public:
    /// Takes the low bits of the value, up to 63.
    LMC_INLINE void put(uint64_t value, int bits) {
        value &= (uint64_t(1) << bits) - 1;
        m_words[0] = m_words[0] >> bits | m_words[1] << (64 - bits);
        m_words[1] = m_words[1] >> bits | value << (64 - bits);
    }
    /// Leaves out the top bit of texel 0's index, and of the second anchor's if that is not 0.
    LMC_INLINE void putIndices(int32_t firstWord, int32_t secondWord, int indexBits, int secondAnchor) {
        uint64_t all = uint32_t(firstWord) | uint64_t(uint32_t(secondWord)) << 8 * indexBits;
        const auto drop = [&](int texel) {
            const uint64_t below = (uint64_t(1) << ((texel + 1) * indexBits - 1)) - 1;
            all = (all & below) | (all >> 1 & ~below);
        };
        if (secondAnchor)
            drop(secondAnchor);
        drop(0);
        put(all, blockTexels * indexBits - 1 - (secondAnchor != 0));
    }
    LMC_INLINE void store(uint8_t* block) const { std::memcpy(block, m_words, sizeof m_words); }

private:
    uint64_t m_words[2] = {};
};

} // namespace lmc::rt
