// Signed BC6H also blends the bits of halves, so a line from one sign to the other spends nearly all its places close
// to zero. Each line therefore keeps a channel to one sign, partitions follow the changes of sign, and candidates are
// judged by what they decode to.
#include "bc6h_blocks.h"

namespace lmc::rt {
namespace {

template <int W>
class SignedBlocks {
public:
    LMC_INLINE explicit SignedBlocks(const HalfBlocks<W>& source) {
        Floats<W> squares[blockTexels], largest = 1e-14f, shares[3] = {};
        for (int i = 0; i < blockTexels; ++i) {
            squares[i] = 0.f;
            LMC_UNROLL for (int c = 0; c < 3; ++c) {
                const Ints<W> half = source.halves[c][i], size = half & 0x7fff;
                m_values[c][i] = simd::fromHalves(((half ^ size) | min(size, 0x7bff)) & (size < 0x7c01));
                squares[i] += m_values[c][i] * m_values[c][i];
            }
            largest = max(largest, select(source.weights[i] > 0.f, squares[i], Floats<W>(0.f)));
        }
        for (int i = 0; i < blockTexels; ++i) {
            m_weights[i] = source.weights[i] / max(squares[i], largest * (faintTexel * faintTexel));
            m_least[i] = sqrt(max(squares[i], largest * (faintTexel * faintTexel))) * faintChannel;
            m_points.weights[i] = source.weights[i];
            LMC_UNROLL for (int c = 0; c < 3; ++c) shares[c] += m_values[c][i] * m_values[c][i] * m_weights[i] + 1e-3f;
        }
        LMC_UNROLL for (int c = 0; c < 3; ++c) {
            m_points.scale[c] = sqrt(shares[c] / (shares[0] + shares[1] + shares[2]) * 0.97f + 0.01f);
            m_points.perScale[c] = 1.f / m_points.scale[c];
        }
    }

    LMC_INLINE bool anyCrossesZero() const {
        Ints<W> crosses = 0;
        for (const auto& channel : m_values)
            for (const Floats<W>& value : channel)
                crosses |= (value < 0.f) ^ (channel[0] < 0.f);
        return any(crosses);
    }

    /// By directions in colour, with a change of sign counted as a step of its own.
    LMC_INLINE void rank(PartitionRanking<W, bc6hPartitions>& ranking) {
        for (int i = 0; i < blockTexels; ++i) {
            LMC_UNROLL for (int c = 0; c < 3; ++c) {
                const Floats<W> step = m_points.scale[c] * signStep;
                m_points.channels[c][i] =
                    m_values[c][i] * faintChannel / m_least[i] + select(m_values[c][i] < 0.f, 0.f - step, step);
            }
        }
        ranking.template rank<true>(m_points, 1);
    }

    /// With `keepsSigns` the line may cross zero after all, which suits two flat charts.
    template <int Lines>
    LMC_INLINE void fit(bool keepsSigns, LightChoice<W>& choice) {
        for (int c = 0; c < 3; ++c)
            placeChannel(c, choice.second, keepsSigns);
        Line<W, 3> lines[Lines];
        fitBc6h<true>(m_points, lines, choice);
        choice.error = decodedError(lines, choice) * (unitsPerShare * unitsPerShare);
    }

private:
    /// A texel's error is set against its own size, but no less than this share of the block's largest.
    static constexpr float faintTexel = 1.f / 256;
    /// A channel below this share of its texel's size is raised, rather than stretch the line towards zero.
    static constexpr float faintChannel = 1.f / 16;
    /// In a channel that is all of the colour, against directions of length 1. From 0.3 to 3 the result hardly changes.
    static constexpr float signStep = 0.3f;

    LMC_INLINE void placeChannel(int c, const Ints<W>& second, bool keepsSigns) {
        // For each line, which sign outweighs the other, and the largest size.
        Floats<W> balance[2] = {}, largest[2] = {};
        for (int i = 0; i < blockTexels; ++i) {
            LMC_UNROLL for (int line = 0; line < 2; ++line) {
                const Ints<W> counts = ((second >> i & 1) == line) & (m_weights[i] > 0.f);
                const Floats<W> value = select(counts, m_values[c][i], Floats<W>(0.f));
                balance[line] += value * abs(value) * m_weights[i];
                largest[line] = max(largest[line], abs(value));
            }
        }
        for (int i = 0; i < blockTexels; ++i) {
            const Ints<W> isSecond = second << (31 - i);
            const Floats<W> value = m_values[c][i];
            const Ints<W> isNegative = (keepsSigns ? value : select(isSecond, balance[1], balance[0])) < 0.f;
            const Floats<W> least = min(m_least[i], select(isSecond, largest[1], largest[0]) * 0.25f);
            // The decoder rounds towards zero, so this aims just short of the next half.
            const Floats<W> size =
                toFloats(simd::toSmallFloats<10>(max(select(isNegative, 0.f - value, value), least))) + 0.95f;
            const Floats<W> units = select(isNegative, 0.f - size, size);
            if (i == 0)
                m_points.origin[c] = units;
            m_points.channels[c][i] = m_points.toPoint(units, c);
        }
    }

    template <int Lines>
    LMC_INLINE Floats<W> decodedError(const Line<W, 3> (&lines)[Lines], const LightChoice<W>& choice) const {
        using Layout = Bc6hLayout<Lines>;
        Floats<W> error = 0.f;
        for (int c = 0; c < 3; ++c) {
            Floats<W> ends[Lines][2];
            for (int end = 0; end < 2 * Lines; ++end)
                ends[end / 2][end % 2] = m_points.toLight(lines[end / 2].ends[end % 2][c], c);
            for (int i = 0; i < blockTexels; ++i) {
                const Ints<W> isSecond = choice.second << (31 - i);
                const Floats<W> from = select(isSecond, ends[Lines - 1][0], ends[0][0]),
                                to = select(isSecond, ends[Lines - 1][1], ends[0][1]);
                const Floats<W> index = toFloats(choice.indices[i / 8] >> i % 8 * Layout::indexBits & Layout::steps);
                const Ints<W> bits =
                    truncated(from + (to - from) * nearest(index * (64.f / Layout::steps)) * (1.f / 64));
                const Floats<W> miss =
                    simd::fromHalves(min(abs(bits), 0x7bff) | (bits >> 31 & 0x8000)) - m_values[c][i];
                error += miss * miss * m_weights[i];
            }
        }
        return error;
    }

    BlockChannel<W> m_values[3], m_weights, m_least;
    LightBlocks<W> m_points;
};

struct Bc6hSignedCodec {
    static constexpr uint8_t black[16] = {3};
    /// The third stage gains 0.4 dB in the worst hundredth of the patches, where signs change every few blocks.
    static constexpr Stage stages[] = {{0, 0}, {2, 0.015f}, {6, 0.1f}};

    template <int W>
    LMC_INLINE static void encode(const HalfBlocks<W>& source, int partitions, EncodedBlocks<W>& encoded) {
        SignedBlocks<W> blocks(source);
        LightChoice<W> best;
        best.error = INFINITY;
        if (!partitions) {
            for (int keepsSigns = 0; keepsSigns <= blocks.anyCrossesZero(); ++keepsSigns) {
                LightChoice<W> choice;
                blocks.template fit<1>(keepsSigns, choice);
                best.keepBetter(choice);
            }
            return writeBc6h<1>(best, encoded);
        }
        PartitionRanking<W, bc6hPartitions> ranking;
        blocks.rank(ranking);
        for (int trial = 0; trial < partitions; ++trial) {
            LightChoice<W> choice = ranking.take();
            blocks.template fit<2>(false, choice);
            best.keepBetter(choice);
        }
        writeBc6h<2>(best, encoded);
    }
};

} // namespace

void encodeBc6HSigned(const Surface& texels, const Surface& blocks) {
    encodeLight<Bc6hSignedCodec>(texels, blocks);
}

} // namespace lmc::rt
