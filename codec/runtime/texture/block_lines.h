// What the block encoders share. A lane is a block, so eight blocks are fitted at once and none affects another.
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

/// Ties go to even. For magnitudes below 2^22.
template <int W>
LMC_INLINE Floats<W> nearest(const Floats<W>& values) {
    return (values + 12582912.f) - 12582912.f;
}

template <int W>
LMC_INLINE Floats<W> dot(const Floats<W> (&a)[3], const Floats<W> (&b)[3]) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/// The eight blocks of data that start at that texel, from 0 to 255. Any past the right edge repeat the last texel.
template <int W>
LMC_INLINE void loadBytes(const Surface& texels, int left, int top, BlockChannel<W> (&channels)[4]) {
    for (int y = 0; y < blockSide; ++y) {
        Floats<W> row[4][blockSide];
        for (int group = 0; group < blockSide; ++group) {
            const int x = std::min(left + group * lanes, texels.width - 1);
            Floats<W> rgba[4];
            loadTexels(texels.format, texels.at(x, std::min(top + y, texels.height - 1)), size_t(texels.width - x),
                       rgba);
            LMC_UNROLL for (int c = 0; c < 4; ++c) row[c][group] = nearest(clamp(rgba[c], 0.f, 1.f) * 255.f);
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
    /// BC6H and BC7 leave out the top bit of one texel's index, so that texel must lie in the first half.
    LMC_INLINE void startNear(const Floats<W> (&anchor)[C]) { turn(placeOf(anchor) > 0.5f); }
    LMC_INLINE void turn(const Ints<W>& turned) {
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
    LMC_UNROLL for (int round = 0; round < rounds; ++round) {
        Floats<W> next[C];
        LMC_UNROLL for (int c = 0; c < C; ++c) {
            next[c] = scatter[c][0] * axis[0];
            LMC_UNROLL for (int d = 1; d < C; ++d) next[c] += scatter[c][d] * axis[d];
        }
        LMC_UNROLL for (int c = 0; c < C; ++c) axis[c] = next[c] * shrink;
    }
}

/// The texels get their places along the principal axis, and the ends then follow by least squares.
template <int W, int C>
LMC_INLINE Line<W, C> fitLine(const Points<W, C>& points, int indexBits) {
    const auto steps = float((1 << indexBits) - 1);
    Floats<W> mean[C] = {};
    for (int i = 0; i < blockTexels; ++i)
        LMC_UNROLL for (int c = 0; c < C; ++c) mean[c] += points.channel[c][i];
    LMC_UNROLL for (int c = 0; c < C; ++c) mean[c] *= 1.f / blockTexels;

    Floats<W> centred[blockTexels][C], scatter[C][C] = {}, axis[C];
    for (int i = 0; i < blockTexels; ++i) {
        LMC_UNROLL for (int c = 0; c < C; ++c) {
            centred[i][c] = points.channel[c][i] - mean[c];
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
    const Floats<W> toSteps = steps / (most - least + tiny);
    Floats<W> total = 0.f, squares = 0.f, products[C] = {};
    for (int i = 0; i < blockTexels; ++i) {
        const Floats<W> index = nearest((along[i] - least) * toSteps);
        total += index;
        squares += index * index;
        LMC_UNROLL for (int c = 0; c < C; ++c) products[c] += index * centred[i][c];
    }
    // The spread is at least a half, unless all texels have one place.
    const Floats<W> middle = total * (1.f / blockTexels), spread = squares - total * middle;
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

/// Gives the texels their nearest places on the line, and returns their squared error. If it is `anchored`, the first
/// texel stays in the first half.
template <int W, int C>
LMC_INLINE Floats<W> chooseIndices(const Points<W, C>& points, const Line<W, C>& line, int indexBits, bool anchored,
                                   IndexWords<W>& words) {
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
        const Ints<W> index = rounded(clamp(along * toSteps, 0.f, float(anchored && i == 0 ? steps >> 1 : steps)));
        // The formats' weights are whole 64ths.
        const Floats<W> weight = toFloats(rounded(toFloats(index) * (64.f / float(steps)))) * (1.f / 64);
        LMC_UNROLL for (int c = 0; c < C; ++c) squares +=
            (offset[c] - weight * span[c]) * (offset[c] - weight * span[c]);
        error += squares;
        words[i / 8] |= index << i % 8 * indexBits;
    }
    return error;
}

} // namespace lmc::rt
