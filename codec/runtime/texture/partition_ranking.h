// Estimates which of a format's partitions suit a block of light, without fitting any.
#pragma once

#include "light_lines.h"

namespace lmc::rt {

struct Partition {
    /// A bit for each texel on the second line, and the format's number for that.
    uint16_t second = 0, number = 0;
    /// The texels that join and leave the running sums, after the partition before it.
    uint16_t joining = 0, leaving = 0;
};

/// In an order in which each differs little from the one before, or from its opposite.
template <size_t Count>
constexpr std::array<Partition, Count> chained(std::array<Partition, Count> partitions) {
    uint16_t summed = 0;
    for (size_t i = 0; i < Count; ++i) {
        const auto changes = [&](size_t other) { return std::popcount(uint16_t(partitions[other].second ^ summed)); };
        const auto distance = [&](size_t other) { return std::min(changes(other), blockTexels - changes(other)); };
        for (size_t other = i + 1; other < Count; ++other)
            if (distance(other) < distance(i))
                std::swap(partitions[i], partitions[other]);
        const auto next = uint16_t(changes(i) == distance(i) ? partitions[i].second : ~partitions[i].second);
        partitions[i].joining = uint16_t(next & ~summed);
        partitions[i].leaving = uint16_t(summed & ~next);
        summed = next;
    }
    return partitions;
}

/// It measures texels along the block's axis and across it. A partition is worth what its two lines explain of the
/// distances across, and a share of the distance along that parts them.
template <int W, const auto& Partitions>
class PartitionRanking {
public:
    /// Lines of `OneHue` run along the axis. Others may lean, which a regression on the axis stands for.
    template <bool OneHue>
    LMC_INLINE void rank(const LightBlocks<W>& blocks, float alongShare) {
        constexpr int count = OneHue ? 4 : 7;
        const auto spread = Spread<W>::template of<OneHue>(blocks, blocks.weights);
        // Duff and others, "Building an Orthonormal Basis, Revisited".
        const auto& [x, y, z] = spread.axis;
        const Floats<W> sign = select(z < 0.f, Floats<W>(-1.f), Floats<W>(1.f)), a = -1.f / (sign + z), b = x * y * a;
        const Floats<W> basis[3][3] = {
            {x, y, z}, {1.f + sign * x * x * a, sign * b, 0.f - sign * x}, {b, sign + y * y * a, 0.f - y}};

        // The weight, and that times the three distances, and times their products with the first.
        Floats<W> terms[blockTexels][count], all[count] = {}, sums[count] = {};
        for (int i = 0; i < blockTexels; ++i) {
            Floats<W> offset[3];
            LMC_UNROLL for (int c = 0; c < 3; ++c) offset[c] = blocks.channels[c][i] - spread.mean[c];
            terms[i][0] = blocks.weights[i];
            LMC_UNROLL for (int k = 0; k < 3; ++k) {
                terms[i][1 + k] = dot(offset, basis[k]) * blocks.weights[i];
                if constexpr (!OneHue)
                    all[4 + k] += terms[i][4 + k] = terms[i][1 + k] * dot(offset, basis[0]);
            }
        }
        for (size_t place = 0; place < Partitions.size(); ++place) {
            for (unsigned bits = Partitions[place].joining; bits; bits &= bits - 1)
                LMC_UNROLL for (int k = 0; k < count; ++k) sums[k] += terms[std::countr_zero(bits)][k];
            for (unsigned bits = Partitions[place].leaving; bits; bits &= bits - 1)
                LMC_UNROLL for (int k = 0; k < count; ++k) sums[k] -= terms[std::countr_zero(bits)][k];
            // Distances are from the mean, so the other line's sums of them are these, negated.
            const Floats<W> perOwn = 1.f / (sums[0] + 0.01f), perOther = 1.f / (spread.weight - sums[0] + 0.01f);
            const Floats<W> raw[] = {sums[1] * sums[1], sums[1] * sums[2], sums[1] * sums[3]};
            Floats<W> worth = (sums[2] * sums[2] + sums[3] * sums[3] + raw[0] * alongShare) * (perOwn + perOther);
            if constexpr (!OneHue) {
                Floats<W> own[3], other[3];
                LMC_UNROLL for (int k = 0; k < 3; ++k) {
                    own[k] = sums[4 + k] - raw[k] * perOwn;
                    other[k] = all[4 + k] - sums[4 + k] - raw[k] * perOther;
                }
                // Keeps rounding from looking like a steep lean.
                const Floats<W> least = all[4] * 1e-3f + 1.f;
                worth += (own[1] * own[1] + own[2] * own[2]) / (own[0] + least) +
                         (other[1] * other[1] + other[2] * other[2]) / (other[0] + least);
            }
            m_keys[place] = (bitsOf(max(worth, 0.f)) & ~placeBits) | int32_t(place);
        }
    }

    /// The best that has not been taken.
    LMC_INLINE LightChoice<W> take() {
        Ints<W> best = 0;
        for (const Ints<W>& key : m_keys)
            best = max(best, key & (key < m_taken));
        m_taken = best;
        int32_t second[lanes], number[lanes];
        for (int lane = 0; lane < lanes; ++lane) {
            second[lane] = Partitions[size_t(best[lane] & placeBits)].second;
            number[lane] = Partitions[size_t(best[lane] & placeBits)].number;
        }
        return {Ints<W>::load(second), Ints<W>::load(number)};
    }

private:
    /// A key is the bits of a worth, whose lowest give way to the partition's place.
    static constexpr int32_t placeBits = 127;
    static_assert(Partitions.size() <= placeBits + 1);

    Ints<W> m_keys[Partitions.size()], m_taken = INT32_MAX;
};

} // namespace lmc::rt
