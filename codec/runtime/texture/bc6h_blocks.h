// From lines to the blocks of Khronos's "Data Format Specification", chapter "BPTC Compressed Texture Image Formats".
#pragma once

#include "bptc_tables.h"
#include "light_encoder.h"

namespace lmc::rt {

inline constexpr auto bc6hPartitions = chained([] {
    std::array<Partition, bptc::bc6hPartitions> partitions;
    for (uint16_t number = 0; number < bptc::bc6hPartitions; ++number)
        partitions[number] = {bptc::twoSubsets[number], uint16_t(number | bptc::secondOfTwo[number] << 5)};
    return partitions;
}());

template <int Lines>
struct Bc6hLayout;
/// The modes are places in bptc::bc6hModes, from the coarsest ends, which always fit, to the finest.
template <>
struct Bc6hLayout<1> {
    static constexpr int indexBits = 4, steps = 15;
    using Modes = std::index_sequence<10, 11, 12, 13>;
};
template <>
struct Bc6hLayout<2> {
    static constexpr int indexBits = 3, steps = 7;
    using Modes = std::index_sequence<9, 1, 6, 7, 8, 5, 0, 2, 3, 4>;
};

/// Takes the mode if its differences can hold the ends. `ends` has the first, the lowest and the highest.
template <size_t Mode, int W>
LMC_INLINE void tryBc6hMode(const Floats<W> (&ends)[3][3], Ints<W>& mode, Ints<W>& dropped) {
    constexpr auto& widths = bptc::bc6hModes[Mode].widths;
    constexpr int shift = 16 - widths[0][0];
    constexpr float perStep = 1.f / (1 << shift);
    Ints<W> overflow = 0;
    if constexpr (widths[1][0] < widths[0][0]) {
        LMC_UNROLL for (int c = 0; c < 3; ++c) {
            const Ints<W> base = truncated(ends[0][c] * perStep) - (1 << (widths[1][c] - 1));
            overflow |=
                ((truncated(ends[1][c] * perStep) - base) | (truncated(ends[2][c] * perStep) - base)) >> widths[1][c];
        }
    }
    mode = select(overflow == 0, Ints<W>(Mode), mode);
    dropped = select(overflow == 0, Ints<W>(shift), dropped);
}

/// Takes the finest mode that can hold the ends, and moves the lines to what that mode stores.
template <bool Signed, int W, int Lines, size_t... Modes>
LMC_INLINE void roundBc6hEnds(const LightBlocks<W>& blocks, Line<W, 3> (&lines)[Lines], LightChoice<W>& choice,
                              std::index_sequence<Modes...>) {
    // Ends have 16 bits, which the decoder scales down to the largest finite half.
    constexpr float perUnit = (Signed ? 32.f : 64.f) / 31, largest = Signed ? 32767 : 65535;
    Floats<W> whole[2 * Lines][3], extremes[3][3];
    LMC_UNROLL for (int c = 0; c < 3; ++c) {
        LMC_UNROLL for (int end = 0; end < 2 * Lines; ++end) {
            whole[end][c] =
                clamp(blocks.toLight(lines[end / 2].ends[end % 2][c], c) * perUnit, Signed ? -largest : 0.f, largest);
            extremes[1][c] = end ? min(extremes[1][c], whole[end][c]) : whole[0][c];
            extremes[2][c] = end ? max(extremes[2][c], whole[end][c]) : whole[0][c];
        }
        extremes[0][c] = whole[0][c];
    }
    Ints<W> dropped = 0;
    (tryBc6hMode<Modes>(extremes, choice.mode, dropped), ...);
    const Floats<W> step = fromBits((127 + dropped) << 23), perStep = fromBits((127 - dropped) << 23);
    LMC_UNROLL for (int end = 0; end < 2 * Lines; ++end) {
        LMC_UNROLL for (int c = 0; c < 3; ++c) {
            const Ints<W> code = choice.codes[3 * end + c] = truncated(whole[end][c] * perStep);
            // The first and the last code stand for the range's ends, and any other for the middle of its step.
            const Floats<W> middle = (toFloats(Signed ? abs(code) : code) + 0.5f) * step;
            Floats<W> stored =
                select(code == 0, Floats<W>(0.f), select(middle + step > largest + 1, Floats<W>(largest), middle));
            if constexpr (Signed)
                stored = select(code, 0.f - stored, stored);
            lines[end / 2].ends[end % 2][c] = blocks.toPoint(stored * (1 / perUnit), c);
        }
    }
}

/// For the choice's partition, whose number has the second line's anchor above it. Leaves the lines as they are stored.
template <bool Signed, int W, int Lines>
LMC_INLINE void fitBc6h(const LightBlocks<W>& blocks, Line<W, 3> (&lines)[Lines], LightChoice<W>& choice) {
    using Layout = Bc6hLayout<Lines>;
    fitLines<false>(blocks, choice.second, Layout::steps, lines);
    lines[0].startNear({blocks.channels[0][0], blocks.channels[1][0], blocks.channels[2][0]});
    Ints<W> anchors = 1;
    if constexpr (Lines == 2) {
        const Ints<W> anchor = choice.partition >> 5;
        Floats<W> texel[3];
        LMC_UNROLL for (int c = 0; c < 3; ++c) texel[c] = select(
            anchor == 2, blocks.channels[c][2], select(anchor == 8, blocks.channels[c][8], blocks.channels[c][15]));
        lines[1].startNear(texel);
        anchors |= truncated(fromBits((127 + anchor) << 23));
    }
    roundBc6hEnds<Signed>(blocks, lines, choice, typename Layout::Modes());
    chooseLightIndices<Layout::indexBits>(blocks, lines, Layout::steps, anchors, choice);
}

template <size_t Mode, int Run = 0, int Place = bptc::bc6hModes[Mode].codeBits(), int W>
LMC_INLINE void putBc6hRuns(const Ints<W> (&codes)[12], Ints<W> (&words)[3]) {
    if constexpr (Run < bptc::bc6hModes[Mode].runCount) {
        constexpr auto run = bptc::bc6hModes[Mode].runs[Run];
        const Ints<W> bits = codes[3 * run.end + run.channel] >> run.firstBit & ((1 << run.bits) - 1);
        words[Place / 32] |= bits << Place % 32;
        if constexpr (Place % 32 + run.bits > 32)
            words[Place / 32 + 1] |= bits >> (32 - Place % 32);
        putBc6hRuns<Mode, Run + 1, Place + run.bits>(codes, words);
    }
}

template <size_t Mode, int W>
LMC_INLINE void putBc6hEnds(const LightChoice<W>& choice, const Ints<W> (&differences)[12], Ints<W> (&words)[3]) {
    constexpr auto& mode = bptc::bc6hModes[Mode];
    const Ints<W> isOwn = choice.mode == int(Mode);
    if (!any(isOwn))
        return;
    Ints<W> own[] = {mode.code, 0, 0};
    putBc6hRuns<Mode>(mode.widths[1][0] < mode.widths[0][0] ? differences : choice.codes, own);
    LMC_UNROLL for (int i = 0; i < 3; ++i) words[i] |= own[i] & isOwn;
}

/// Closes up over that bit, which is 0.
template <int W>
LMC_INLINE Ints<W> withoutBit(const Ints<W>& word, int bit) {
    const int32_t below = (1 << bit) - 1;
    return (word & below) | (word >> 1 & ~below & INT32_MAX);
}

template <int Lines, int W, size_t... Modes>
LMC_INLINE void writeBc6h(const LightChoice<W>& choice, EncodedBlocks<W>& encoded, std::index_sequence<Modes...>) {
    Ints<W> differences[12], words[3] = {}, last;
    LMC_UNROLL for (int i = 0; i < 12; ++i) differences[i] =
        i < 3 ? choice.codes[i] : choice.codes[i] - choice.codes[i % 3];
    (putBc6hEnds<Modes>(choice, differences, words), ...);
    // The anchors' indices lack their top bits.
    if constexpr (Lines == 1) {
        words[2] |= withoutBit(choice.indices[0], 3) << 1;
        last = choice.indices[1];
    } else {
        const Ints<W> anchor = choice.partition >> 5;
        const Ints<W> low = withoutBit(select(anchor == 2, withoutBit(choice.indices[0], 8), choice.indices[0]), 2);
        const Ints<W> high = select(anchor == 8, withoutBit(choice.indices[1], 2), choice.indices[1]);
        words[2] |= (choice.partition & 31) << 13 | low << 18;
        last = low >> 14 | select(anchor == 2, high << 8, high << 9);
    }
    LMC_UNROLL for (int i = 0; i < 3; ++i) words[i].store(encoded.words[i]);
    last.store(encoded.words[3]);
    encoded.error = choice.error;
}

template <int Lines, int W>
LMC_INLINE void writeBc6h(const LightChoice<W>& choice, EncodedBlocks<W>& encoded) {
    writeBc6h<Lines>(choice, encoded, typename Bc6hLayout<Lines>::Modes());
}

} // namespace lmc::rt
