// Two kinds of ASTC block for light: one line of 12 places, with endpoint mode 11, and two lines of 4 places that each
// keep their hue, with endpoint mode 7. Both leave every endpoint value its eight bits.
#include "astc_blocks.h"
#include "light_encoder.h"

namespace lmc::rt {
namespace {

/// Endpoints have 12 bits, and this is the last below infinity.
constexpr float endsPerUnit = 128.f / unitsPerOctave, largestHdrEnd = 0xf7f;

/// The partitions whose border is at most four texels long.
constexpr auto astcPartitions = chained([] {
    constexpr uint16_t seeds[] = {13, 51,  55,  113, 30,  47,  65,  249, 280, 344, 441, 756, 872, 16,  17,  20,  28, 39,
                                  78, 149, 156, 171, 204, 210, 216, 232, 325, 409, 443, 511, 529, 567, 605, 834, 897};
    std::array<Partition, std::size(seeds)> partitions;
    for (size_t i = 0; i < partitions.size(); ++i)
        partitions[i] = {astc::secondPartitionOf(seeds[i]), seeds[i]};
    return partitions;
}());

/// How an endpoint mode shares its bits among its fields. Those that do not fit a field's own byte go to spare places.
template <int Fields, int Spares>
struct Submode {
    /// A step is 2 to this power.
    uint8_t shift, bits[Fields];
    /// For each spare place, 16 times a field plus one of its bits.
    uint8_t spares[Spares];
};

/// The major channel at the bright end, how far the other two lie below it, how far it falls to the dark end, and how
/// much further the others fall, with a sign. From the coarsest.
constexpr Submode<6, 6> lineSubmodes[] = {{3, {9, 7, 7, 6, 7, 7}, {0x16, 0x26, 0x46, 0x56, 0x45, 0x55}},
                                          {3, {9, 8, 8, 6, 6, 6}, {0x16, 0x26, 0x17, 0x27, 0x45, 0x55}},
                                          {2, {10, 6, 6, 7, 7, 7}, {0x09, 0x36, 0x46, 0x56, 0x45, 0x55}},
                                          {2, {10, 7, 7, 7, 6, 6}, {0x16, 0x26, 0x09, 0x36, 0x45, 0x55}},
                                          {1, {11, 8, 8, 6, 5, 5}, {0x16, 0x26, 0x17, 0x27, 0x09, 0x0a}},
                                          {1, {11, 6, 6, 8, 6, 6}, {0x09, 0x0a, 0x37, 0x36, 0x45, 0x55}},
                                          {0, {12, 7, 7, 7, 5, 5}, {0x16, 0x26, 0x0b, 0x36, 0x09, 0x0a}},
                                          {0, {12, 6, 6, 7, 6, 6}, {0x09, 0x0a, 0x0b, 0x36, 0x45, 0x55}}};
/// The same without the last two fields. From the finest; in the last, the channels are stored as they are.
constexpr Submode<4, 7> hueSubmodes[] = {{1, {11, 5, 5, 7}, {0x09, 0x08, 0x07, 0x0a, 0x06, 0x36, 0x35}},
                                         {1, {11, 6, 6, 5}, {0x08, 0x15, 0x07, 0x25, 0x06, 0x0a, 0x09}},
                                         {2, {10, 5, 5, 8}, {0x09, 0x08, 0x07, 0x06, 0x37, 0x36, 0x35}},
                                         {3, {9, 6, 6, 7}, {0x08, 0x15, 0x07, 0x25, 0x06, 0x36, 0x35}},
                                         {4, {8, 7, 7, 6}, {0x16, 0x15, 0x26, 0x25, 0x06, 0x07, 0x35}},
                                         {5, {7, 7, 7, 7}, {0x16, 0x15, 0x26, 0x25, 0x06, 0x36, 0x35}}};
/// Beyond the submodes of a line: ends that are stored as they are, and a block of one colour.
constexpr int directLine = 8, flatColour = 9, directHue = 5;
/// A choice's mode has the submode in four bits and the major channel in two, for each line.
constexpr int bitsOfLineMode = 6;

/// Puts the major channel first, or back.
template <int W>
LMC_INLINE void swapMajor(const Ints<W>& major, Floats<W> (&end)[3]) {
    const Floats<W> red = end[0];
    LMC_UNROLL for (int c = 1; c < 3; ++c) {
        end[0] = select(major == c, end[c], end[0]);
        end[c] = select(major == c, red, end[c]);
    }
}

/// In the format's units, with the largest value at the second end. Returns that value's channel.
template <int W>
LMC_INLINE Ints<W> toHdrEnds(const LightBlocks<W>& blocks, Line<W, 3>& line) {
    Floats<W> tops[2] = {};
    for (int end = 0; end < 2; ++end) {
        LMC_UNROLL for (int c = 0; c < 3; ++c) {
            line.ends[end][c] = clamp(blocks.toLight(line.ends[end][c], c) * endsPerUnit, 0.f, largestHdrEnd);
            tops[end] = max(tops[end], line.ends[end][c]);
        }
    }
    line.turn(tops[0] > tops[1]);
    const Floats<W> top = max(tops[0], tops[1]);
    return select(line.ends[1][0] == top, Ints<W>(0), select(line.ends[1][1] == top, Ints<W>(1), Ints<W>(2)));
}

template <int W>
LMC_INLINE void fromHdrEnds(const LightBlocks<W>& blocks, Line<W, 3>& line) {
    for (auto& end : line.ends)
        LMC_UNROLL for (int c = 0; c < 3; ++c) end[c] = blocks.toPoint(max(end[c], 0.f) * (1 / endsPerUnit), c);
}

/// Rounds fields to a submode's steps, each against what the ones before it became.
template <int W>
struct FieldRounder {
    Floats<W> step, perStep;

    LMC_INLINE explicit FieldRounder(const Ints<W>& shift)
        : step(fromBits((127 + shift) << 23)), perStep(fromBits((127 - shift) << 23)) {}
    LMC_INLINE Floats<W> operator()(const Floats<W>& value, Ints<W>& code, float least = 0) const {
        code = rounded(max(value * perStep, least));
        return toFloats(code) * step;
    }
};

/// The largest value that a field can hold however the others are rounded.
constexpr float roomOf(int bits, int shift) {
    return (float(1 << bits) - 1.1f) * float(1 << shift);
}

template <int W>
LMC_INLINE void roundLine(const LightBlocks<W>& blocks, Line<W, 3>& line, LightChoice<W>& choice) {
    const Ints<W> major = toHdrEnds(blocks, line);
    const Line<W, 3> wanted = line;
    auto& [dark, bright] = line.ends;
    swapMajor(major, dark);
    swapMajor(major, bright);
    const Floats<W> below = bright[0] - min(bright[1], bright[2]), fall = bright[0] - dark[0];
    const Floats<W> further = max(abs(bright[1] - dark[1] - fall), abs(bright[2] - dark[2] - fall));
    Ints<W> submode = directLine, shift = 0;
    LMC_UNROLL for (int i = 0; i < directLine; ++i) {
        const auto& each = lineSubmodes[i];
        // The last two fields also take up the rounding of three others.
        const Ints<W> fits = (below < roomOf(each.bits[1], each.shift)) & (fall < roomOf(each.bits[3], each.shift)) &
                             (further < roomOf(each.bits[4] - 1, each.shift) - float(1 << each.shift));
        submode = select(fits, Ints<W>(i), submode);
        shift = select(fits, Ints<W>(each.shift), shift);
    }
    const FieldRounder<W> round(shift);
    bright[0] = round(bright[0], choice.codes[0]);
    const Floats<W> storedFall = round(bright[0] - dark[0], choice.codes[3]);
    dark[0] = bright[0] - storedFall;
    LMC_UNROLL for (int c = 1; c < 3; ++c) {
        bright[c] = bright[0] - round(bright[0] - bright[c], choice.codes[c]);
        dark[c] = bright[c] - storedFall - round(bright[c] - storedFall - dark[c], choice.codes[3 + c], -largestHdrEnd);
    }
    swapMajor(major, dark);
    swapMajor(major, bright);
    LMC_UNROLL for (int i = 0; i < 6; ++i) {
        Ints<W> code;
        const Floats<W> stored = FieldRounder<W>(i < 4 ? 4 : 5)(wanted.ends[i % 2][i / 2], code);
        line.ends[i % 2][i / 2] = select(submode == directLine, stored, line.ends[i % 2][i / 2]);
        choice.codes[i] = select(submode == directLine, code, choice.codes[i]);
    }
    choice.mode = submode | major << 4;
    fromHdrEnds(blocks, line);
}

template <int W>
LMC_INLINE void roundHue(const LightBlocks<W>& blocks, int number, Line<W, 3>& line, LightChoice<W>& choice) {
    Ints<W> major = toHdrEnds(blocks, line), submode = directHue, shift = hueSubmodes[directHue].shift;
    auto& [dark, bright] = line.ends;
    const Floats<W> top = max(max(bright[0], bright[1]), bright[2]);
    const Floats<W> below = top - min(min(bright[0], bright[1]), bright[2]),
                    fall = top - max(max(dark[0], dark[1]), dark[2]);
    LMC_UNROLL for (int i = directHue - 1; i >= 0; --i) {
        const auto& each = hueSubmodes[i];
        const Ints<W> fits = (below < roomOf(each.bits[1], each.shift)) & (fall < roomOf(each.bits[3], each.shift));
        submode = select(fits, Ints<W>(i), submode);
        shift = select(fits, Ints<W>(each.shift), shift);
    }
    const Ints<W> isDirect = submode == directHue;
    major = select(isDirect, Ints<W>(0), major);
    swapMajor(major, bright);
    const FieldRounder<W> round(shift);
    Ints<W>* codes = choice.codes + 4 * number;
    bright[0] = round(bright[0], codes[0]);
    LMC_UNROLL for (int c = 1; c < 3; ++c) {
        const Floats<W> stored = round(select(isDirect, bright[c], bright[0] - bright[c]), codes[c]);
        bright[c] = select(isDirect, stored, bright[0] - stored);
    }
    const Floats<W> storedFall = round(fall, codes[3]);
    swapMajor(major, bright);
    LMC_UNROLL for (int c = 0; c < 3; ++c) dark[c] = bright[c] - storedFall;
    choice.mode |= (submode | major << 4) << bitsOfLineMode * number;
    fromHdrEnds(blocks, line);
}

/// Takes the mean, as halves, where that is better than ends of 12 bits.
template <int W>
LMC_INLINE void tryFlat(const LightBlocks<W>& blocks, LightChoice<W>& choice) {
    const Moments<W> moments(blocks, blocks.weights);
    LightChoice<W> flat;
    flat.mode = flatColour;
    LMC_UNROLL for (int c = 0; c < 3; ++c) {
        const Floats<W> mean = moments.sums[c] / moments.weight;
        flat.error += moments.products[c][c] - moments.sums[c] * mean;
        const Floats<W> units = max(blocks.toLight(mean, c), 0.f);
        const Ints<W> octave = truncated(units) & -unitsPerOctave;
        const Floats<W> rest = units - toFloats(octave);
        flat.codes[c] = min(octave + truncated(max(max(rest * 0.75f, rest - 64.f), rest * 1.25f - 256.f)), 0x7bff);
    }
    choice.keepBetter(flat);
}

template <int Fields, int Spares>
LMC_INLINE uint64_t spareBits(const Submode<Fields, Spares>& submode, const uint32_t* fields,
                              const int (&places)[Spares]) {
    uint64_t bits = 0;
    LMC_UNROLL for (int i = 0; i < Spares; ++i) bits |=
        uint64_t(fields[submode.spares[i] >> 4] >> (submode.spares[i] & 15) & 1) << places[i];
    return bits;
}

LMC_INLINE astc::Block lineBlock(uint32_t mode, const uint32_t* fields, uint64_t indices) {
    const uint64_t submode = mode & 15, major = mode >> 4;
    if (submode == flatColour)
        return astc::flatBlock(true, fields[0] | fields[1] << 16 | uint64_t(fields[2] | 0x3c00 << 16) << 32);
    uint64_t ends = 0;
    if (submode == directLine) {
        ends = astc::sequenceOf<256, 6>([&](int i) { return fields[i] | (i < 4 ? 0 : 0x80); });
    } else {
        const uint64_t bytes[] = {fields[0] & 255,
                                  (submode & 1) << 7 | (fields[0] >> 8 & 1) << 6 | (fields[3] & 63),
                                  (submode >> 1 & 1) << 7 | (fields[1] & 63),
                                  (submode >> 2) << 7 | (fields[2] & 63),
                                  (major & 1) << 7 | (fields[4] & 31),
                                  (major >> 1) << 7 | (fields[5] & 31)};
        ends = astc::sequenceOf<256, 6>([&](int i) { return bytes[i]; }) |
               spareBits(lineSubmodes[submode], fields, {22, 30, 38, 46, 37, 45});
    }
    // The codes of the twelve weights, in rising order.
    constexpr uint8_t codes[] = {0, 4, 8, 2, 6, 10, 11, 7, 3, 9, 5, 1};
    return astc::withOnePartition(astc::blockMode(12), 11, ends, astc::sequenceOf<12, blockTexels>([&](int i) {
                                      return codes[indices >> 4 * i & 15];
                                  }));
}

LMC_INLINE uint64_t hueEnds(uint32_t mode, const uint32_t* fields) {
    const uint32_t submode = mode & 15, major = mode >> 4 & 3;
    const uint32_t code = submode < 4 ? major << 2 | submode : submode == 4 ? 12 | major : 15;
    const uint32_t bytes[] = {(code & 3) << 6 | (fields[0] & 63), (code >> 2 & 1) << 7 | (fields[1] & 31),
                              (code >> 3) << 7 | (fields[2] & 31), fields[3] & 31};
    return astc::sequenceOf<256, 4>([&](int i) { return bytes[i]; }) |
           spareBits(hueSubmodes[submode], fields, {14, 13, 22, 21, 31, 30, 29});
}

struct AstcHdrCodec {
    static constexpr astc::Block blackBlock = astc::flatBlock(true, uint64_t(0x3c00) << 48);
    static constexpr uint64_t black[] = {blackBlock[0], blackBlock[1]};
    /// Two lines of four places seldom beat one that is less than 1% off. On arena they gain 1 dB at the median.
    static constexpr Stage stages[] = {{0, 0}, {1, 0.01f}};
    /// What four places leave of the variance along a line, roughly.
    static constexpr float alongShare = 0.1f;

    /// Undoes the three straight pieces by which the decoder bends each octave, and aims at the middle of the half's
    /// range.
    template <int W>
    LMC_INLINE static Floats<W> unitsOf(const Ints<W>& half) {
        const Floats<W> rest = toFloats(half & (unitsPerOctave - 1)) + 0.5f;
        return toFloats(half & -unitsPerOctave) + min(min(rest * (4.f / 3), rest + 64.f), rest * 0.8f + 204.8f);
    }

    template <int W>
    LMC_INLINE static void encode(HalfBlocks<W>& source, int partitions, EncodedBlocks<W>& encoded) {
        LightBlocks<W> blocks;
        toLightBlocks<AstcHdrCodec>(source, blocks);
        const LightChoice<W> choice = partitions ? withTwoLines(blocks, partitions) : withOneLine(blocks);
        encoded.error = choice.error;
        for (int lane = 0; lane < lanes; ++lane) {
            uint32_t fields[8];
            LMC_UNROLL for (int i = 0; i < 8; ++i) fields[i] = uint32_t(choice.codes[i][lane]);
            const auto mode = uint32_t(choice.mode[lane]);
            const uint64_t low = uint32_t(choice.indices[0][lane]), high = uint32_t(choice.indices[1][lane]);
            const astc::Block block =
                partitions
                    ? astc::withTwoPartitions(astc::blockMode(4), uint32_t(choice.partition[lane]), 7,
                                              hueEnds(mode, fields) | hueEnds(mode >> bitsOfLineMode, fields + 4) << 32,
                                              low | high << 16)
                    : lineBlock(mode, fields, low | high << 32);
            LMC_UNROLL for (size_t i = 0; i < 4; ++i) encoded.words[i][lane] = int32_t(block[i / 2] >> i % 2 * 32);
        }
    }

    template <int W>
    LMC_INLINE static LightChoice<W> withOneLine(const LightBlocks<W>& blocks) {
        constexpr int steps = 11;
        LightChoice<W> choice;
        Line<W, 3> lines[1];
        fitLines<false>(blocks, choice.second, steps, lines);
        roundLine(blocks, lines[0], choice);
        chooseLightIndices<4>(blocks, lines, steps, Ints<W>(0), choice);
        tryFlat(blocks, choice);
        return choice;
    }

    template <int W>
    LMC_INLINE static LightChoice<W> withTwoLines(const LightBlocks<W>& blocks, int partitions) {
        constexpr int steps = 3;
        PartitionRanking<W, astcPartitions> ranking;
        ranking.template rank<true>(blocks, alongShare);
        LightChoice<W> best;
        best.error = INFINITY;
        for (int trial = 0; trial < partitions; ++trial) {
            LightChoice<W> choice = ranking.take();
            Line<W, 3> lines[2];
            fitLines<true>(blocks, choice.second, steps, lines);
            for (int line = 0; line < 2; ++line)
                roundHue(blocks, line, lines[line], choice);
            chooseLightIndices<2>(blocks, lines, steps, Ints<W>(0), choice);
            best.keepBetter(choice);
        }
        return best;
    }
};

} // namespace

void encodeAstcHdr(const Surface& texels, const Surface& blocks) {
    encodeLight<AstcHdrCodec>(texels, blocks);
}

} // namespace lmc::rt
