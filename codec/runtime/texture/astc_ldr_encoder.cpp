// Three kinds of ASTC block for data, with the four channels weighed alike. One line of 16 places suits opaque
// directions, and one of 8 those with an alpha. A second plane of weights gives one channel a line of its own, which
// suits shadow masks.
#include "astc_blocks.h"
#include "block_lines.h"

namespace lmc::rt {
namespace {

/// For each byte, the nearest endpoint value in a range of 3 × 2ⁿ, and that value's code.
struct EndTable {
    uint8_t values[256] = {}, codes[256] = {};

    /// `tritStep` is the specification's C.
    constexpr EndTable(int bits, int tritStep) {
        for (int code = 0; code < 3 << bits; ++code) {
            const int upper = (code & ((1 << bits) - 1)) >> 1, mirror = code & 1 ? 511 : 0;
            const int spread = upper << (10 - bits) | (bits == 4 ? upper : upper >> 4);
            const int value = (mirror & 128) | (((code >> bits) * tritStep + spread) ^ mirror) >> 2;
            // No byte is further than this from a value.
            for (int byte = std::max(value - 3, 0); byte <= std::min(value + 3, 255); ++byte) {
                if ((value - byte) * (value - byte) < (values[byte] - byte) * (values[byte] - byte)) {
                    values[byte] = uint8_t(value);
                    codes[byte] = uint8_t(code);
                }
            }
        }
    }
};
/// What the bits that the weights leave allow: 192 values with one plane, and 48 with two.
constexpr EndTable fineEnds(6, 5), coarseEnds(4, 22);

/// Below these, a kind is the channel that has the second plane.
constexpr int opaqueLine = 4, lineWithAlpha = 5, oneColour = 6;
/// A block whose texels are about one code off is not worth a second plane's time.
constexpr float closeEnough = blockTexels * 3;

template <int W>
struct LdrChoice {
    Ints<W> kind, ends[2][4];
    IndexWords<W> indices = {}, secondIndices = {};
    Floats<W> error;

    LMC_INLINE void keepBetter(const LdrChoice& other, const Ints<W>& where) {
        const Ints<W> better = where & (other.error < error);
        kind = select(better, other.kind, kind);
        error = select(better, other.error, error);
        for (int i = 0; i < 2; ++i) {
            LMC_UNROLL for (int c = 0; c < 4; ++c) ends[i][c] = select(better, other.ends[i][c], ends[i][c]);
            indices[i] = select(better, other.indices[i], indices[i]);
            secondIndices[i] = select(better, other.secondIndices[i], secondIndices[i]);
        }
    }

    /// Moves the line to what is stored. Colours whose sum falls along it would be read as blue-contracted.
    LMC_INLINE void roundEnds(const EndTable& table, Line<W, 4>& line) {
        for (auto& end : line.ends) {
            for (Floats<W>& value : end) {
                int32_t bytes[lanes];
                rounded(clamp(value, 0.f, 255.f)).store(bytes);
                for (int32_t& byte : bytes)
                    byte = table.values[byte];
                value = toFloats(Ints<W>::load(bytes));
            }
        }
        const auto& [first, second] = line.ends;
        line.turn(first[0] + first[1] + first[2] > second[0] + second[1] + second[2]);
        for (int i = 0; i < 8; ++i)
            ends[i % 2][i / 2] = truncated(line.ends[i % 2][i / 2]);
    }
};

template <int W>
LMC_INLINE LdrChoice<W> fitOnePlane(const BlockChannel<W> (&channels)[4], int kind) {
    const Points<W, 4> points{{channels[0], channels[1], channels[2], channels[3]}};
    const int indexBits = kind == opaqueLine ? 4 : 3;
    Line<W, 4> line = fitLine(points, indexBits);
    if (kind == opaqueLine)
        line.ends[0][3] = line.ends[1][3] = 255.f;
    LdrChoice<W> choice{kind};
    choice.roundEnds(fineEnds, line);
    choice.error = chooseIndices(points, line, indexBits, false, choice.indices);
    return choice;
}

template <int W>
LMC_INLINE LdrChoice<W> fitTwoPlanes(const BlockChannel<W> (&channels)[4], int apart) {
    const int others[] = {(apart + 1) % 4, (apart + 2) % 4, (apart + 3) % 4};
    const Points<W, 3> rest{{channels[others[0]], channels[others[1]], channels[others[2]]}};
    const Points<W, 1> alone{{channels[apart]}};
    Line<W, 3> restLine = fitLine(rest, 2);
    Line<W, 1> aloneLine = fitLine(alone, 2);
    Line<W, 4> both;
    for (int end = 0; end < 2; ++end) {
        both.ends[end][apart] = aloneLine.ends[end][0];
        for (int c = 0; c < 3; ++c)
            both.ends[end][others[c]] = restLine.ends[end][c];
    }
    LdrChoice<W> choice{apart};
    choice.roundEnds(coarseEnds, both);
    for (int end = 0; end < 2; ++end) {
        aloneLine.ends[end][0] = both.ends[end][apart];
        for (int c = 0; c < 3; ++c)
            restLine.ends[end][c] = both.ends[end][others[c]];
    }
    choice.error = chooseIndices(rest, restLine, 2, false, choice.indices) +
                   chooseIndices(alone, aloneLine, 2, false, choice.secondIndices);
    return choice;
}

template <int W>
LMC_INLINE LdrChoice<W> fitOneColour(const BlockChannel<W> (&channels)[4]) {
    LdrChoice<W> choice{oneColour};
    choice.error = 0.f;
    for (int c = 0; c < 4; ++c) {
        Floats<W> total = 0.f;
        for (const Floats<W>& value : channels[c])
            total += value;
        const Floats<W> mean = nearest(total * (1.f / blockTexels));
        for (const Floats<W>& value : channels[c])
            choice.error += (value - mean) * (value - mean);
        choice.ends[0][c] = truncated(mean);
    }
    return choice;
}

template <int W>
LMC_INLINE astc::Block ldrBlock(const LdrChoice<W>& choice, int lane) {
    constexpr uint32_t rgb = 8, rgba = 12;
    const int kind = choice.kind[lane];
    if (kind == oneColour)
        return astc::flatBlock(false, astc::sequenceOf<65536, 4>([&](int c) { return choice.ends[0][c][lane] * 257; }));
    const EndTable& table = kind < opaqueLine ? coarseEnds : fineEnds;
    const auto endAt = [&](int i) { return table.codes[choice.ends[i % 2][i / 2][lane]]; };
    const auto joined = [&](const IndexWords<W>& words, int indexBits) {
        return uint32_t(words[0][lane]) | uint64_t(uint32_t(words[1][lane])) << 8 * indexBits;
    };
    if (kind == opaqueLine)
        return astc::withOnePartition(astc::blockMode(16), rgb, astc::sequenceOf<192, 6>(endAt),
                                      joined(choice.indices, 4));
    if (kind == lineWithAlpha)
        return astc::withOnePartition(astc::blockMode(8), rgba, astc::sequenceOf<192, 8>(endAt),
                                      joined(choice.indices, 3));
    const uint64_t first = joined(choice.indices, 2), second = joined(choice.secondIndices, 2);
    const uint64_t weights =
        astc::sequenceOf<16, blockTexels>([&](int i) { return (first >> 2 * i & 3) | (second >> 2 * i & 3) << 2; });
    // The second plane's channel stands just below the weights.
    return astc::withOnePartition(astc::blockMode(4, true), rgba, astc::sequenceOf<48, 8>(endAt) | uint64_t(kind) << 45,
                                  weights);
}

} // namespace

void encodeAstcLdr(const Surface& texels, const Surface& out) {
    simd::run([=]<int W>() {
        for (int y = 0; y < texels.height; y += blockSide) {
            for (int x = 0; x < texels.width; x += lanes * blockSide) {
                BlockChannel<W> channels[4];
                loadBytes(texels, x, y, channels);
                Ints<W> isOpaque = -1;
                for (const Floats<W>& alpha : channels[3])
                    isOpaque &= alpha == 255.f;
                LdrChoice<W> choice = fitOneColour(channels);
                for (const int kind : {opaqueLine, lineWithAlpha})
                    if (const Ints<W> suited = kind == opaqueLine ? isOpaque : isOpaque ^ -1; any(suited))
                        choice.keepBetter(fitOnePlane(channels, kind), suited);
                for (int apart = 0; apart < 4 && any(choice.error > closeEnough); ++apart)
                    choice.keepBetter(fitTwoPlanes(channels, apart), choice.error > closeEnough);
                for (int lane = 0; lane < lanes && x + lane * blockSide < texels.width; ++lane)
                    std::memcpy(out.at(x / blockSide + lane, y / blockSide), ldrBlock(choice, lane).data(),
                                sizeof(astc::Block));
            }
        }
    });
}

} // namespace lmc::rt
