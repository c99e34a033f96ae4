// BC6H blends the bits of half floats, which are close to a logarithm. Equal steps there are equal shares of a texel's
// light, so a least-squares fit in that space, with each channel weighed by its share, keeps relative errors small.
#include "../base/reader.h"
#include "block_lines.h"
#include "bptc_tables.h"

namespace lmc::rt {
namespace {

/// Ends have 16 bits, which the decoder scales down to the largest finite half.
constexpr float unitsPerHalfBit = 64.f / 31, largestEnd = 65535;
/// A channel below this share of its texel's brightest is raised to it, rather than stretch the line towards zero.
constexpr float leastChannelShare = 1.f / 128;
/// Added to each channel's weight, so that a faint channel still keeps its hue.
constexpr float leastChannelWeight = 0.01f;
/// The squared error of a block that is about 0.4% off. Below it a second line is not worth its time.
constexpr float smallBlockError = blockTexels * 12 * 12;
/// The share of the variance along a line that its eight places leave as error.
constexpr float leftAlongLine = 1.f / 64;
/// The estimate knows nothing of rounding, so this many of its best partitions are really fitted.
constexpr int triedPartitions = 2;
/// From 0.4 steps more than a line has, down to about one fewer.
constexpr int triedSpacings = 5;
/// Places in bptc::bc6hModes, from the coarsest ends, which always fit, to the finest.
constexpr uint8_t oneLineModes[] = {10, 11, 12, 13}, twoLineModes[] = {9, 1, 6, 7, 8, 5, 0, 2, 3, 4};

/// No page is smaller, so a page gets the same blocks alone as within its layer.
constexpr int coverageTileSide = 64;

/// For each of the eight blocks from that texel on, a bit for each texel that a game reads: the covered ones and the
/// ring around them. The others are padding and gaps, and a line that had to reach down to their black would have few
/// places left for the light. What lies beyond the tile is taken for covered, but a marked gap is no ring to it.
void findUsedTexels(const Surface& texels, int left, int top, int32_t (&used)[lanes]) {
    constexpr int width = lanes * blockSide, everyTexel = (1 << blockTexels) - 1;
    const auto inTile = [](int place, int start, int size) {
        return place >= 0 && place < size && place / coverageTileSide == start / coverageTileSide;
    };
    const auto widened = [](uint64_t bits) { return bits | bits >> 1 | bits >> 2; };
    uint64_t covered[blockSide + 2] = {}, unknown[blockSide + 2], gaps[blockSide + 2] = {};
    const int first = inTile(left - 1, left, texels.width) ? -1 : 0;
    const int end = std::min(inTile(left + width, left, texels.width) ? width + 1 : width, texels.width - left);
    for (int row = 0; row < blockSide + 2; ++row) {
        unknown[row] = ~uint64_t(0);
        if (texels.format != Format::Rgba16F || !inTile(top + row - 1, top, texels.height))
            continue;
        const uint8_t* alphas = texels.at(left + first, top + row - 1) + halfAlphaOffset;
        for (int x = first; x < end; ++x, alphas += unitBytes(Format::Rgba16F)) {
            const auto alpha = loadNumber<uint16_t>(alphas);
            covered[row] |= uint64_t((alpha & ~gapAlpha) != 0) << (x + 1);
            gaps[row] |= uint64_t(alpha == gapAlpha) << (x + 1);
        }
        unknown[row] = ~((uint64_t(1) << (end + 1)) - (uint64_t(1) << (first + 1)));
    }
    std::fill_n(used, lanes, 0);
    for (int y = 0; y < blockSide; ++y) {
        const uint64_t row = widened(covered[y] | covered[y + 1] | covered[y + 2]) |
                             (widened(unknown[y] | unknown[y + 1] | unknown[y + 2]) & ~(gaps[y + 1] >> 1));
        for (int lane = 0; lane < lanes; ++lane)
            used[lane] |= int32_t(row >> lane * blockSide & 15) << y * blockSide;
    }
    // The alpha may be no coverage at all.
    std::replace(used, used + lanes, 0, everyTexel);
}

template <int W>
struct LightBlocks {
    /// Three in the ends' units, times `scale`. The fourth is 1 for a texel that the fit counts, and else 0.
    BlockChannel<W> channels[4];
    Floats<W> scale[3];

    LMC_INLINE Points<W, 3> points() const { return {{channels[0], channels[1], channels[2]}}; }

    /// From linear light.
    LMC_INLINE void bend() {
        Floats<W> weights[3] = {}, brightest[3] = {};
        for (int i = 0; i < blockTexels; ++i) {
            Floats<W> squares[3];
            LMC_UNROLL for (int c = 0; c < 3; ++c) {
                channels[c][i] = clamp(channels[c][i], 0.f, 65504.f);
                brightest[c] = max(brightest[c], channels[c][i]);
                squares[c] = channels[c][i] * channels[c][i];
            }
            const Floats<W> share = (1.f / blockTexels) / (squares[0] + squares[1] + squares[2] + tiny);
            LMC_UNROLL for (int c = 0; c < 3; ++c) weights[c] += squares[c] * share;
        }
        LMC_UNROLL for (int c = 0; c < 3; ++c) scale[c] = sqrt(weights[c] + leastChannelWeight);
        for (int i = 0; i < blockTexels; ++i) {
            const Floats<W> least = max(max(channels[0][i], channels[1][i]), channels[2][i]) * leastChannelShare;
            LMC_UNROLL for (int c = 0; c < 3; ++c) {
                const Ints<W> bits = simd::toSmallFloats<10>(max(channels[c][i], min(least, brightest[c])));
                // The decoder rounds down, so aim at the middle of the half's range.
                channels[c][i] = (toFloats(bits) + 0.5f) * (scale[c] * unitsPerHalfBit);
            }
        }
    }
};

template <int W>
struct Bc6hChoice {
    Ints<W> mode, partition = 0, ends[4][3] = {};
    IndexWords<W> indices = {};
    Floats<W> error = 0.f;

    LMC_INLINE void take(const Bc6hChoice& other, const Ints<W>& where) {
        mode = select(where, other.mode, mode);
        partition = select(where, other.partition, partition);
        error = select(where, other.error, error);
        for (int i = 0; i < 12; ++i)
            ends[i / 3][i % 3] = select(where, other.ends[i / 3][i % 3], ends[i / 3][i % 3]);
        for (int i = 0; i < 2; ++i)
            indices[i] = select(where, other.indices[i], indices[i]);
    }
};

/// Takes the finest mode whose differences can hold the ends, and moves the lines to what that mode stores.
template <int W, int Lines, size_t Modes>
LMC_INLINE void roundEnds(const LightBlocks<W>& blocks, const uint8_t (&modes)[Modes], Line<W, 3> (&lines)[Lines],
                          Bc6hChoice<W>& choice) {
    Ints<W> whole[2 * Lines][3];
    for (int end = 0; end < 2 * Lines; ++end)
        LMC_UNROLL for (int c = 0; c < 3; ++c) whole[end][c] =
            truncated(clamp(lines[end / 2].ends[end % 2][c] / blocks.scale[c], 0.f, largestEnd));
    choice.mode = modes[0];
    Ints<W> dropped = 16 - bptc::bc6hModes[modes[0]].widths[0][0];
    for (size_t i = 1; i < Modes; ++i) {
        const auto& widths = bptc::bc6hModes[modes[i]].widths;
        const int shift = 16 - widths[0][0];
        Ints<W> overflow = 0;
        LMC_UNROLL for (int c = 0; c < 3; ++c) {
            const Ints<W> base = (whole[0][c] >> shift) - (1 << (widths[1][c] - 1));
            LMC_UNROLL for (int end = 1; end < 2 * Lines; ++end) overflow |=
                ((whole[end][c] >> shift) - base) >> widths[1][c];
        }
        choice.mode = select(overflow == 0, Ints<W>(modes[i]), choice.mode);
        dropped = select(overflow == 0, Ints<W>(shift), dropped);
    }
    const Floats<W> step = fromBits((127 + dropped) << 23), perStep = fromBits((127 - dropped) << 23);
    for (int end = 0; end < 2 * Lines; ++end) {
        LMC_UNROLL for (int c = 0; c < 3; ++c) {
            const Ints<W> code = choice.ends[end][c] = truncated(toFloats(whole[end][c]) * perStep);
            // The first and the last code stand for the range's ends, and any other for the middle of its step.
            const Floats<W> middle = (toFloats(code) + 0.5f) * step;
            lines[end / 2].ends[end % 2][c] =
                select(code == 0, Floats<W>(0.f),
                       select(middle + step > largestEnd + 1, Floats<W>(largestEnd), middle)) *
                blocks.scale[c];
        }
    }
}

/// `second` has a bit for each texel on the second line, and `anchor` is that line's anchor.
template <int W, int Lines, size_t Modes>
LMC_INLINE Bc6hChoice<W> fitBc6h(const LightBlocks<W>& blocks, const uint8_t (&modes)[Modes], const Ints<W>& second,
                                 const Ints<W>& anchor) {
    constexpr int indexBits = Lines == 1 ? 4 : 3;
    BlockChannel<W> members[Lines], counted[Lines];
    Line<W, 3> lines[Lines];
    for (int line = 0; line < Lines; ++line) {
        Floats<W> anchorTexel[3] = {};
        for (int i = 0; i < blockTexels; ++i) {
            members[line][i] = toFloats((second >> i & 1) ^ (1 - line));
            counted[line][i] = members[line][i] * blocks.channels[3][i];
            LMC_UNROLL for (int c = 0; c < 3; ++c) anchorTexel[c] =
                select((anchor & -line) == i, blocks.channels[c][i], anchorTexel[c]);
        }
        lines[line] = fitLine(blocks.points(), counted[line], (1 << indexBits) - 1, triedSpacings);
        lines[line].startNear(anchorTexel);
    }
    Bc6hChoice<W> choice;
    roundEnds(blocks, modes, lines, choice);
    for (int line = 0; line < Lines; ++line)
        choice.error += chooseIndices(blocks.points(), members[line], counted[line], lines[line], anchor & -line,
                                      indexBits, choice.indices);
    return choice;
}

/// The sums of some texels' channels, then of their products: rr, rg, rb, gg, gb, bb; then their count.
template <int W>
struct Moments {
    Floats<W> sums[10] = {};

    LMC_INLINE void scatterOf(Floats<W> (&scatter)[3][3]) const {
        const Floats<W> share = 1.f / max(sums[9], 1.f);
        int next = 3;
        LMC_UNROLL for (int c = 0; c < 3; ++c) LMC_UNROLL for (int d = c; d < 3; ++d) scatter[c][d] = scatter[d][c] =
            sums[next++] - sums[c] * sums[d] * share;
    }
    /// What a line through them leaves, estimated by one round of power iteration from `axis`.
    LMC_INLINE Floats<W> lineError(const Floats<W> (&axis)[3]) const {
        Floats<W> scatter[3][3], squares = 0.f, along = 1.f;
        scatterOf(scatter);
        LMC_UNROLL for (int c = 0; c < 3; ++c) {
            const Floats<W> turned = scatter[c][0] * axis[0] + scatter[c][1] * axis[1] + scatter[c][2] * axis[2];
            squares += turned * turned;
            along += turned * axis[c];
        }
        const Floats<W> trace = scatter[0][0] + scatter[1][1] + scatter[2][2];
        return trace - min(squares / max(along, 1.f), trace) * (1 - leftAlongLine);
    }
};

template <int W>
LMC_INLINE void tryTwoLines(const LightBlocks<W>& blocks, Bc6hChoice<W>& choice) {
    // Measured from the brightest, the products stay small enough for floats.
    Floats<W> origin[3] = {};
    for (int i = 0; i < blockTexels; ++i)
        LMC_UNROLL for (int c = 0; c < 3; ++c) origin[c] = max(origin[c], blocks.channels[c][i]);
    Moments<W> texels[blockTexels], all;
    for (int i = 0; i < blockTexels; ++i) {
        Floats<W>* sums = texels[i].sums;
        sums[9] = blocks.channels[3][i];
        LMC_UNROLL for (int c = 0; c < 3; ++c) sums[c] = (blocks.channels[c][i] - origin[c]) * sums[9];
        int next = 3;
        LMC_UNROLL for (int c = 0; c < 3; ++c) LMC_UNROLL for (int d = c; d < 3; ++d) sums[next++] = sums[c] * sums[d];
        LMC_UNROLL for (int k = 0; k < 10; ++k) all.sums[k] += sums[k];
    }
    Floats<W> scatter[3][3], axis[3];
    all.scatterOf(scatter);
    principalAxis(scatter, axis);

    // In rising order of their errors. Each holds a partition's number, its anchor and its texels.
    Ints<W> best[triedPartitions] = {};
    Floats<W> leastErrors[triedPartitions];
    for (Floats<W>& error : leastErrors)
        error = 1e30f;
    for (int partition = 0; partition < bptc::bc6hPartitions; ++partition) {
        Moments<W> second, first;
        for (unsigned bits = bptc::twoSubsets[partition]; bits; bits &= bits - 1)
            LMC_UNROLL for (int k = 0; k < 10; ++k) second.sums[k] += texels[std::countr_zero(bits)].sums[k];
        LMC_UNROLL for (int k = 0; k < 10; ++k) first.sums[k] = all.sums[k] - second.sums[k];
        Floats<W> error = first.lineError(axis) + second.lineError(axis);
        Ints<W> entry = partition | bptc::secondOfTwo[partition] << 5 | bptc::twoSubsets[partition] << 9;
        LMC_UNROLL for (int i = 0; i < triedPartitions; ++i) {
            const Ints<W> better = error < leastErrors[i], old = best[i];
            best[i] = select(better, entry, old);
            entry = select(better, old, entry);
            const Floats<W> larger = max(error, leastErrors[i]);
            leastErrors[i] = min(error, leastErrors[i]);
            error = larger;
        }
    }
    for (const Ints<W>& entry : best) {
        Bc6hChoice<W> other = fitBc6h<W, 2>(blocks, twoLineModes, entry >> 9, entry >> 5 & 15);
        other.partition = entry & 31;
        choice.take(other, (choice.error > smallBlockError) & (other.error < choice.error));
    }
}

template <int W>
LMC_INLINE void writeBc6h(const Bc6hChoice<W>& choice, int lane, uint8_t* block) {
    const bptc::Bc6hMode& mode = bptc::bc6hModes[choice.mode[lane]];
    const bool differences = mode.widths[1][0] < mode.widths[0][0];
    int32_t ends[4][3];
    for (int end = 0; end < 4; ++end)
        for (int c = 0; c < 3; ++c)
            ends[end][c] = choice.ends[end][c][lane] - (end && differences ? ends[0][c] : 0);
    BlockWriter writer;
    writer.put(mode.code, mode.codeBits());
    for (const auto* run = mode.runs; run != mode.runs + mode.runCount; ++run)
        writer.put(uint32_t(ends[run->end][run->channel]) >> run->firstBit, run->bits);
    const int partition = choice.partition[lane];
    if (mode.lines() == 2)
        writer.put(uint32_t(partition), 5);
    writer.putIndices(choice.indices[0][lane], choice.indices[1][lane], 5 - mode.lines(),
                      mode.lines() == 2 ? bptc::secondOfTwo[partition] : 0);
    writer.store(block);
}

} // namespace

void encodeBc6H(const Surface& texels, const Surface& out) {
    simd::run([=]<int W>() {
        for (int y = 0; y < texels.height; y += blockSide) {
            for (int x = 0; x < texels.width; x += lanes * blockSide) {
                LightBlocks<W> blocks;
                loadBlocks(texels, x, y, blocks.channels);
                int32_t used[lanes];
                findUsedTexels(texels, x, y, used);
                for (int i = 0; i < blockTexels; ++i)
                    blocks.channels[3][i] = toFloats(Ints<W>::load(used) >> i & 1);
                blocks.bend();
                Bc6hChoice<W> choice = fitBc6h<W, 1>(blocks, oneLineModes, 0, 0);
                if (any(choice.error > smallBlockError))
                    tryTwoLines(blocks, choice);
                for (int lane = 0; lane < lanes && x + lane * blockSide < texels.width; ++lane)
                    writeBc6h(choice, lane, out.at(x / blockSide + lane, y / blockSide));
            }
        }
    });
}

} // namespace lmc::rt
