// What the encoders of light share. A tile's blocks go through stages, each of which tries harder on those that the one
// before left too wrong. Blocks are gathered eight at a time from wherever they lie, so no lane works on an easy one.
#pragma once

#include "coverage.h"
#include "partition_ranking.h"
#include "texels.h"

namespace lmc::rt {

struct Stage {
    /// The ranking knows nothing of rounding, so this many of its best partitions are really fitted. With 0 the block
    /// gets one line.
    int partitions;
    /// A block is tried if its RMS relative error so far is above this.
    float leastError;
};

/// Eight blocks' halves as they are stored, and how much each texel counts.
template <int W>
struct HalfBlocks {
    Ints<W> halves[3][blockTexels];
    BlockChannel<W> weights;
};

template <int W>
struct EncodedBlocks {
    int32_t words[4][lanes];
    /// The weighted sum of squares, in the units of LightBlocks.
    Floats<W> error;
};

struct BlockJob {
    uint8_t left, top;
    TexelRanks ranks;
    float error;
};

/// A relative error of 1 in the units of LightBlocks, on average over an octave.
constexpr float unitsPerShare = unitsPerOctave / 0.693f;

template <int W>
LMC_INLINE void loadHalfBlocks(const Surface& tile, const BlockJob* jobs, int count, HalfBlocks<W>& blocks) {
    constexpr size_t texelBytes = unitBytes(Format::Rgba16F);
    uint8_t padded[lanes][blockSide][blockSide * texelBytes];
    const uint8_t* rows[lanes];
    ptrdiff_t steps[lanes];
    int32_t ranks[lanes];
    for (int lane = 0; lane < lanes; ++lane) {
        const BlockJob& job = jobs[std::min(lane, count - 1)];
        ranks[lane] = int32_t(job.ranks);
        rows[lane] = tile.first + job.top * tile.step + job.left * texelBytes;
        steps[lane] = tile.step;
        if (job.left + blockSide <= tile.width && job.top + blockSide <= tile.height)
            continue;
        for (int y = 0; y < blockSide; ++y)
            for (int x = 0; x < blockSide; ++x)
                std::memcpy(padded[lane][y] + size_t(x) * texelBytes,
                            tile.at(std::min(job.left + x, tile.width - 1), std::min(job.top + y, tile.height - 1)),
                            texelBytes);
        rows[lane] = padded[lane][0];
        steps[lane] = sizeof padded[lane][0];
    }
    // By rank. A filter gives a texel of the first ring half of a sample at most, and one of the second a 48th.
    constexpr float weightOf[] = {0, 1.f / 512, 1.f / 2, 1};
    for (int y = 0; y < blockSide; ++y) {
        Ints<W> words[lanes];
        LMC_UNROLL for (int lane = 0; lane < lanes; ++lane) words[lane] = loadWords<W>(rows[lane] + y * steps[lane]);
        transpose(words);
        const Ints<W> rowRanks = Ints<W>::load(ranks) >> y;
        LMC_UNROLL for (int x = 0; x < blockSide; ++x) {
            const int i = y * blockSide + x;
            blocks.halves[0][i] = words[2 * x] & 0xffff;
            blocks.halves[1][i] = words[2 * x] >> 16 & 0xffff;
            blocks.halves[2][i] = words[2 * x + 1] & 0xffff;
            const Ints<W> low = rowRanks << (31 - rankBit(x)), high = rowRanks << (15 - rankBit(x));
            blocks.weights[i] = select(high, select(low, Floats<W>(weightOf[3]), Floats<W>(weightOf[2])),
                                       select(low, Floats<W>(weightOf[1]), Floats<W>(weightOf[0])));
        }
    }
}

/// Roughly the square of the ratio of two halves, from the difference of their bits.
template <int W>
LMC_INLINE Floats<W> squaredRatio(const Ints<W>& difference) {
    return fromBits((difference << 14) + (127 << 23));
}

/// For the formats without a sign, in which negative light and NaN become 0. `Codec::unitsOf` takes a half's bits.
template <class Codec, int W>
LMC_INLINE void toLightBlocks(HalfBlocks<W>& source, LightBlocks<W>& blocks) {
    // A channel that is this far below its texel's brightest is raised, rather than stretch the line towards zero.
    constexpr int faintChannel = 5 * unitsPerOctave;
    // Added to each channel's weight, so that a faint channel still keeps its hue.
    constexpr float leastChannelWeight = 0.01f;
    Ints<W> brightest[3] = {};
    for (int i = 0; i < blockTexels; ++i) {
        LMC_UNROLL for (int c = 0; c < 3; ++c) {
            Ints<W>& half = source.halves[c][i];
            half = min(half, 0x7bff) & (half < 0x7c01);
            brightest[c] = max(brightest[c], half & (source.weights[i] > 0.f));
        }
    }
    Floats<W> shares[3] = {};
    for (int i = 0; i < blockTexels; ++i) {
        const Ints<W> top = max(max(source.halves[0][i], source.halves[1][i]), source.halves[2][i]);
        blocks.weights[i] = source.weights[i];
        const Ints<W> least = top - faintChannel;
        LMC_UNROLL for (int c = 0; c < 3; ++c) {
            Ints<W>& half = source.halves[c][i];
            shares[c] += squaredRatio(half - top) * blocks.weights[i];
            half = max(half, min(least, brightest[c]));
        }
    }
    const Floats<W> perTotal = (1 - 3 * leastChannelWeight) / (shares[0] + shares[1] + shares[2]);
    LMC_UNROLL for (int c = 0; c < 3; ++c) {
        blocks.scale[c] = sqrt(shares[c] * perTotal + leastChannelWeight);
        blocks.perScale[c] = 1.f / blocks.scale[c];
        blocks.origin[c] = Codec::unitsOf(brightest[c]);
    }
    for (int i = 0; i < blockTexels; ++i)
        LMC_UNROLL for (int c = 0; c < 3; ++c) blocks.channels[c][i] =
            blocks.toPoint(Codec::unitsOf(source.halves[c][i]), c);
}

template <class Codec, int W>
LMC_INLINE void encodeTile(const Surface& tile, const Surface& out) {
    constexpr int mostBlocks = tileSide * tileSide / blockTexels;
    TileCoverage coverage;
    coverage.find<W>(tile);
    const auto blockAt = [&](int left, int top) {
        return out.first + top / blockSide * out.step + left / blockSide * 16;
    };
    BlockJob jobs[mostBlocks];
    int count = 0;
    for (int top = 0; top < tile.height; top += blockSide) {
        for (int left = 0; left < tile.width; left += blockSide) {
            const TexelRanks ranks = coverage.ranksOf(left, top);
            jobs[count] = {uint8_t(left), uint8_t(top), ranks, INFINITY};
            count += ranks != 0;
            std::memcpy(blockAt(left, top), Codec::black, sizeof Codec::black);
        }
    }
    for (const Stage& stage : Codec::stages) {
        const float least = blockTexels * (stage.leastError * unitsPerShare) * (stage.leastError * unitsPerShare);
        int kept = 0;
        for (int i = 0; i < count; ++i) {
            const BlockJob job = jobs[i];
            jobs[kept] = job;
            kept += job.error > least;
        }
        count = kept;
        for (int first = 0; first < count; first += lanes) {
            HalfBlocks<W> blocks;
            loadHalfBlocks(tile, jobs + first, count - first, blocks);
            EncodedBlocks<W> encoded;
            Codec::encode(blocks, stage.partitions, encoded);
            for (int lane = 0; lane < std::min(lanes, count - first); ++lane) {
                BlockJob& job = jobs[first + lane];
                if (!(encoded.error[lane] < job.error))
                    continue;
                job.error = encoded.error[lane];
                const int32_t words[] = {encoded.words[0][lane], encoded.words[1][lane], encoded.words[2][lane],
                                         encoded.words[3][lane]};
                std::memcpy(blockAt(job.left, job.top), words, sizeof words);
            }
        }
    }
}

template <class Codec>
void encodeLight(const Surface& texels, const Surface& out) {
    // Other formats have no coverage, and are turned into halves in strips that a small stack has room for.
    constexpr int stripHeight = 16;
    const bool isHalves = texels.format == Format::Rgba16F;
    const int height = isHalves ? tileSide : stripHeight;
    uint8_t strip[size_t(tileSide) * stripHeight * unitBytes(Format::Rgba16F)];
    for (int y = 0; y < texels.height; y += height) {
        for (int x = 0; x < texels.width; x += tileSide) {
            Surface tile = texels.part(x, y, std::min(tileSide, texels.width - x), std::min(height, texels.height - y));
            if (!isHalves) {
                const Surface halves = Surface::tight(strip, tile.width, tile.height, Format::Rgba16F);
                convertSurface(tile, halves);
                tile = halves;
            }
            const Surface blocks{out.at(x / blockSide, y / blockSide), out.step, tile.width, tile.height, out.format};
            simd::run([&]<int W>() { encodeTile<Codec, W>(tile, blocks); });
        }
    }
}

} // namespace lmc::rt
