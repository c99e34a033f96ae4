#include "bc6h_blocks.h"

namespace lmc::rt {
namespace {

struct Bc6hCodec {
    static constexpr uint8_t black[16] = {3};
    /// On arena the second stage takes as long as the first, and gains 2.3 dB at the median. The third gains 0.2 dB in
    /// the worst hundredth, for a tenth of the time.
    static constexpr Stage stages[] = {{0, 0}, {1, 0.007f}, {3, 0.05f}};
    /// What eight places leave of the variance along a line, roughly.
    static constexpr float alongShare = 1.f / 80;

    /// The decoder rounds down, so this aims at the middle of the half's range.
    template <int W>
    LMC_INLINE static Floats<W> unitsOf(const Ints<W>& half) {
        return toFloats(half) + 0.5f;
    }

    template <int W>
    LMC_INLINE static void encode(HalfBlocks<W>& source, int partitions, EncodedBlocks<W>& encoded) {
        LightBlocks<W> blocks;
        toLightBlocks<Bc6hCodec>(source, blocks);
        LightChoice<W> best;
        if (!partitions) {
            Line<W, 3> lines[1];
            fitBc6h<false>(blocks, lines, best);
            return writeBc6h<1>(best, encoded);
        }
        PartitionRanking<W, bc6hPartitions> ranking;
        ranking.template rank<false>(blocks, alongShare);
        best.error = INFINITY;
        for (int trial = 0; trial < partitions; ++trial) {
            LightChoice<W> choice = ranking.take();
            Line<W, 3> lines[2];
            fitBc6h<false>(blocks, lines, choice);
            best.keepBetter(choice);
        }
        writeBc6h<2>(best, encoded);
    }
};

} // namespace

void encodeBc6H(const Surface& texels, const Surface& blocks) {
    encodeLight<Bc6hCodec>(texels, blocks);
}

} // namespace lmc::rt
