#include "codec/io/images/bptc.h"

#include <bit>
#include <utility>

namespace lmc::io::bptc {
namespace {

/// Who has one more bit, below those of all channels.
enum class LowBit { Nobody, EachEnd, EachLine };

struct Bc7Mode {
    int subsets, partitionBits, rotationBits, selectionBits, colourBits, alphaBits;
    LowBit lowBit;
    int indexBits, secondIndexBits;
};

constexpr Bc7Mode bc7Modes[] = {{3, 4, 0, 0, 4, 0, LowBit::EachEnd, 3, 0}, {2, 6, 0, 0, 6, 0, LowBit::EachLine, 3, 0},
                                {3, 6, 0, 0, 5, 0, LowBit::Nobody, 2, 0},  {2, 6, 0, 0, 7, 0, LowBit::EachEnd, 2, 0},
                                {1, 0, 2, 1, 5, 6, LowBit::Nobody, 2, 3},  {1, 0, 2, 0, 7, 8, LowBit::Nobody, 2, 2},
                                {1, 0, 0, 0, 7, 7, LowBit::EachEnd, 4, 0}, {2, 6, 0, 0, 5, 5, LowBit::EachEnd, 2, 0}};

/// Two colours of 8 bits a channel for each subset.
std::array<std::array<int, 4>, 6> takeEnds(BlockBits& bits, const Bc7Mode& mode) {
    std::array<std::array<int, 4>, 6> ends{};
    const size_t count = 2 * size_t(mode.subsets);
    const std::array widths{mode.colourBits, mode.colourBits, mode.colourBits, mode.alphaBits};
    for (size_t channel = 0; channel < 4; ++channel)
        for (size_t end = 0; end < count; ++end)
            ends[end][channel] = bits.take(widths[channel]);
    const int extra = mode.lowBit != LowBit::Nobody;
    int low = 0;
    for (size_t end = 0; end < count; ++end) {
        if (mode.lowBit != LowBit::EachLine || end % 2 == 0)
            low = bits.take(extra);
        for (size_t channel = 0; channel < 4; ++channel) {
            const int width = widths[channel] + extra, top = (ends[end][channel] << extra | low) << (8 - width);
            ends[end][channel] = widths[channel] ? top | top >> width : 255;
        }
    }
    return ends;
}

} // namespace

Texels<uint8_t> decodeBc7(const uint8_t* block) {
    Texels<uint8_t> texels{};
    if (block[0] == 0)
        return texels;
    const int number = std::countr_zero(block[0]);
    const Bc7Mode& mode = bc7Modes[number];
    BlockBits bits(block);
    bits.take(number + 1);
    const Partition partition{mode.subsets, size_t(bits.take(mode.partitionBits))};
    const auto rotation = size_t(bits.take(mode.rotationBits));
    const bool swapsIndices = bits.take(mode.selectionBits);
    const auto ends = takeEnds(bits, mode);
    std::array<int, 16> colour = partition.takeWeights(bits, mode.indexBits);
    std::array<int, 16> alpha = mode.secondIndexBits ? partition.takeWeights(bits, mode.secondIndexBits) : colour;
    if (swapsIndices)
        std::swap(colour, alpha);
    for (size_t texel = 0; texel < texels.size(); ++texel) {
        const size_t first = 2 * partition.subsetOf(texel);
        for (size_t channel = 0; channel < 4; ++channel)
            texels[texel][channel] =
                uint8_t(between(ends[first][channel], ends[first + 1][channel], (channel < 3 ? colour : alpha)[texel]));
        if (rotation)
            std::swap(texels[texel][rotation - 1], texels[texel][3]);
    }
    return texels;
}

} // namespace lmc::io::bptc
