// Fits lines to blocks of light. BC6H and ASTC blend numbers that are close to a logarithm of light. Equal steps there
// are equal shares of a texel's light, so a least-squares fit, with each channel weighed by its share, keeps relative
// errors small. A lane is a block, so eight blocks are fitted at once and none affects another.
#pragma once

#include "block_lines.h"

#include <array>

namespace lmc::rt {

/// Light is measured as the bits of a half are.
constexpr int unitsPerOctave = 1024;

template <int W>
struct LightBlocks {
    /// Less `origin`, which keeps products small enough for floats, and times `scale`, whose squares add up to 1.
    BlockChannel<W> channels[3];
    BlockChannel<W> weights;
    Floats<W> origin[3], scale[3], perScale[3];

    LMC_INLINE Floats<W> toLight(const Floats<W>& value, int c) const { return value * perScale[c] + origin[c]; }
    LMC_INLINE Floats<W> toPoint(const Floats<W>& light, int c) const { return (light - origin[c]) * scale[c]; }
};

/// Weighted sums of some texels' channels and of their products.
template <int W>
struct Moments {
    Floats<W> weight = tiny, sums[3] = {}, products[3][3] = {};

    LMC_INLINE Moments(const LightBlocks<W>& blocks, const BlockChannel<W>& weights) {
        for (int i = 0; i < blockTexels; ++i) {
            weight += weights[i];
            LMC_UNROLL for (int c = 0; c < 3; ++c) {
                const Floats<W> value = blocks.channels[c][i] * weights[i];
                sums[c] += value;
                LMC_UNROLL for (int d = 0; d <= c; ++d) products[c][d] += value * blocks.channels[d][i];
            }
        }
    }
};

/// Where some texels lie, and the direction of length 1 in which they spread.
template <int W>
struct Spread {
    Floats<W> weight, mean[3], axis[3];

    /// With `OneHue` the direction is that in which only the brightness changes.
    template <bool OneHue>
    LMC_INLINE static Spread of(const LightBlocks<W>& blocks, const BlockChannel<W>& weights) {
        const Moments<W> moments(blocks, weights);
        Spread spread;
        spread.weight = moments.weight;
        const Floats<W> share = 1.f / moments.weight;
        LMC_UNROLL for (int c = 0; c < 3; ++c) {
            spread.mean[c] = moments.sums[c] * share;
            spread.axis[c] = blocks.scale[c];
        }
        if constexpr (!OneHue) {
            Floats<W> scatter[3][3], axis[3];
            LMC_UNROLL for (int c = 0; c < 3; ++c) LMC_UNROLL for (int d = 0; d <= c; ++d) scatter[c][d] =
                scatter[d][c] = moments.products[c][d] - moments.sums[c] * spread.mean[d];
            // Above what rounding leaves of texels that are all alike, so that the iteration stays bounded.
            const Floats<W> noise =
                (moments.products[0][0] + moments.products[1][1] + moments.products[2][2]) * 1e-6f + 1e-3f;
            LMC_UNROLL for (int c = 0; c < 3; ++c) scatter[c][c] += noise;
            principalAxis(scatter, axis);
            const Floats<W> perLength = 1.f / sqrt(dot(axis, axis) + tiny);
            LMC_UNROLL for (int c = 0; c < 3; ++c) spread.axis[c] = axis[c] * perLength;
        }
        return spread;
    }
};

/// The line with `steps` + 1 even places on it: the texels get their places along the axis, and the ends then follow by
/// least squares.
template <int W>
LMC_INLINE Line<W, 3> fitLight(const LightBlocks<W>& blocks, const BlockChannel<W>& weights, const Spread<W>& spread,
                               float steps) {
    const Floats<W> centre = dot(spread.mean, spread.axis), perWeight = 1.f / spread.weight;
    Floats<W> along[blockTexels], least = 0.f, most = 0.f;
    for (int i = 0; i < blockTexels; ++i) {
        const Floats<W> texel[] = {blocks.channels[0][i], blocks.channels[1][i], blocks.channels[2][i]};
        along[i] = dot(texel, spread.axis) - centre;
        // The line may stop short of a texel that counts little: by an octave in the second ring.
        const Floats<W> slack = 2.f / (weights[i] + tiny) - 2.f;
        least = min(least, along[i] + slack);
        most = max(most, along[i] - slack);
    }
    // Texels often lie in a few clumps, which suit some spacings far better than others. Trying more than these two
    // gains under 0.1 dB.
    const Floats<W> perExtent = 1.f / (most - least + 1e-3f);
    Floats<W> first = 0.f, spacing = 0.f, mostExplained = 0.f;
    for (const float extraSteps : {0.2f, -0.3f}) {
        const Floats<W> toSteps = (steps + extraSteps) * perExtent;
        Floats<W> total = 0.f, squares = 0.f, product = 0.f;
        for (int i = 0; i < blockTexels; ++i) {
            const Floats<W> index = nearest(clamp((along[i] - least) * toSteps, 0.f, steps)),
                            weighed = index * weights[i];
            total += weighed;
            squares += weighed * index;
            product += weighed * along[i];
        }
        const Floats<W> middle = total * perWeight;
        const Floats<W> slope = product / max(squares - total * middle, spread.weight * 1e-3f);
        const Ints<W> better = slope * product > mostExplained;
        first = select(better, 0.f - slope * middle, first);
        spacing = select(better, slope, spacing);
        mostExplained = max(slope * product, mostExplained);
    }
    Line<W, 3> line;
    LMC_UNROLL for (int c = 0; c < 3; ++c) {
        line.ends[0][c] = spread.mean[c] + spread.axis[c] * first;
        line.ends[1][c] = spread.mean[c] + spread.axis[c] * (first + spacing * steps);
    }
    return line;
}

/// What an encoder has chosen for each block.
template <int W>
struct LightChoice {
    /// A bit for each texel on the second line, and the format's number for that.
    Ints<W> second = 0, partition = 0;
    Ints<W> mode = 0, codes[12] = {};
    IndexWords<W> indices = {};
    Floats<W> error = 0.f;

    LMC_INLINE void keepBetter(const LightChoice& other) {
        const Ints<W> better = other.error < error;
        second = select(better, other.second, second);
        partition = select(better, other.partition, partition);
        mode = select(better, other.mode, mode);
        error = min(other.error, error);
        LMC_UNROLL for (int i = 0; i < 12; ++i) codes[i] = select(better, other.codes[i], codes[i]);
        LMC_UNROLL for (int i = 0; i < 2; ++i) indices[i] = select(better, other.indices[i], indices[i]);
    }
};

template <bool OneHue, int W, int Lines>
LMC_INLINE void fitLines(const LightBlocks<W>& blocks, const Ints<W>& second, int steps, Line<W, 3> (&lines)[Lines]) {
    for (int line = 0; line < Lines; ++line) {
        BlockChannel<W> own;
        Ints<W> members = (line ? second : second ^ 0xffff) << 16;
        for (int i = blockTexels - 1; Lines > 1 && i >= 0; --i, members = members << 1)
            own[i] = fromBits(bitsOf(blocks.weights[i]) & members >> 31);
        const BlockChannel<W>& weights = Lines > 1 ? own : blocks.weights;
        lines[line] = fitLight(blocks, weights, Spread<W>::template of<OneHue>(blocks, weights), float(steps));
    }
}

/// Gives each texel its nearest place on its line, and the choice its error. A texel with a bit in `anchorBits` stays
/// in the first half.
template <int IndexBits, int W, int Lines>
LMC_INLINE void chooseLightIndices(const LightBlocks<W>& blocks, const Line<W, 3> (&lines)[Lines], int steps,
                                   const Ints<W>& anchorBits, LightChoice<W>& choice) {
    // For each line, its first end, the step from place to place, and the inverse of that step's square.
    Floats<W> numbers[Lines][7];
    LMC_UNROLL for (int line = 0; line < Lines; ++line) {
        Floats<W> square = 1e-9f;
        LMC_UNROLL for (int c = 0; c < 3; ++c) {
            numbers[line][c] = lines[line].ends[0][c];
            numbers[line][3 + c] = (lines[line].ends[1][c] - lines[line].ends[0][c]) * (1.f / float(steps));
            square += numbers[line][3 + c] * numbers[line][3 + c];
        }
        numbers[line][6] = 1.f / square;
    }
    Ints<W> second = choice.second << 16;
    Ints<W> anchors = anchorBits << 16;
    Floats<W> error = 0.f;
    for (int half = 1; half >= 0; --half) {
        Ints<W> word = 0;
        for (int i = 8 * half + 7; i >= 8 * half; --i, second = second << 1, anchors = anchors << 1) {
            Floats<W> own[7], offset[3];
            LMC_UNROLL for (int k = 0; k < 7; ++k) own[k] =
                Lines > 1 ? select(second, numbers[Lines - 1][k], numbers[0][k]) : numbers[0][k];
            LMC_UNROLL for (int c = 0; c < 3; ++c) offset[c] = blocks.channels[c][i] - own[c];
            const Floats<W> step[] = {own[3], own[4], own[5]};
            const Floats<W> last = select(anchors, Floats<W>(float(steps >> 1)), Floats<W>(float(steps)));
            const Floats<W> index = nearest(clamp(dot(offset, step) * own[6], 0.f, last));
            LMC_UNROLL for (int c = 0; c < 3; ++c) offset[c] -= index * step[c];
            error += dot(offset, offset) * blocks.weights[i];
            word = word << IndexBits | truncated(index);
        }
        choice.indices[half] = word;
    }
    choice.error = error;
}

} // namespace lmc::rt
