#include "codec/io/images/bptc.h"

#include "codec/runtime/texture/bptc_tables.h"

#include <algorithm>
#include <cstdlib>
#include <span>

namespace lmc::io::bptc {
namespace {

/// By end, then by channel.
using EndValues = std::array<std::array<int, 3>, 4>;

int signExtended(int value, int width) {
    return value - (value >> (width - 1) << width);
}

/// Spreads a value of `width` bits over 16.
int widened(int value, int width, bool isSigned) {
    if (isSigned)
        value = signExtended(value, width);
    const int bits = width - isSigned, magnitude = std::abs(value), most = isSigned ? 0x7fff : 0xffff;
    if (width == 16 || value == 0)
        return value;
    const int spread = magnitude >= (1 << bits) - 1 ? most : (2 * magnitude + 1) << (15 - width);
    return value < 0 ? -spread : spread;
}

/// Scales the 16 bits to the largest finite half.
uint16_t halfOf(int value, bool isSigned) {
    const int magnitude = std::abs(value) * 31 >> (isSigned ? 5 : 6);
    return uint16_t(value < 0 && magnitude ? 0x8000 | magnitude : magnitude);
}

} // namespace

Texels<uint16_t> decodeBc6h(const uint8_t* block, bool isSigned) {
    using rt::bptc::Bc6hMode;
    using rt::bptc::bc6hModes;
    constexpr uint16_t opaque = 0x3c00;
    Texels<uint16_t> texels;
    texels.fill({0, 0, 0, opaque});

    BlockBits bits(block);
    int code = bits.take(2);
    if (code > 1)
        code |= bits.take(3) << 2;
    const Bc6hMode* found = std::ranges::find(bc6hModes, code, &Bc6hMode::code);
    if (found == std::end(bc6hModes))
        return texels;
    const Bc6hMode& mode = *found;
    EndValues ends{};
    for (const Bc6hMode::Run& run : std::span(mode.runs, mode.runCount))
        ends[run.end][run.channel] |= bits.take(run.bits) << run.firstBit;
    const Partition partition = mode.lines() == 2 ? Partition{2, size_t(bits.take(5))} : Partition();

    // Ends with fewer bits than the first are differences from it.
    const int width = mode.widths[0][0];
    for (size_t end = 2 * size_t(partition.subsets); end-- > 0;) {
        for (size_t channel = 0; channel < 3; ++channel) {
            int& value = ends[end][channel];
            if (const int own = mode.widths[end][channel]; own < width)
                value = (ends[0][channel] + signExtended(value, own)) & ((1 << width) - 1);
            value = widened(value, width, isSigned);
        }
    }
    const std::array<int, 16> weights = partition.takeWeights(bits, partition.subsets == 2 ? 3 : 4);
    for (size_t texel = 0; texel < texels.size(); ++texel) {
        const size_t first = 2 * partition.subsetOf(texel);
        for (size_t channel = 0; channel < 3; ++channel)
            texels[texel][channel] =
                halfOf(between(ends[first][channel], ends[first + 1][channel], weights[texel]), isSigned);
    }
    return texels;
}

} // namespace lmc::io::bptc
