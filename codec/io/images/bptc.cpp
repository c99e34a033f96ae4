#include "codec/io/images/bptc.h"

#include "codec/runtime/texture/bptc_tables.h"

#include <cstring>

namespace lmc::io::bptc {
namespace {

using rt::bptc::secondOfTwo;
using rt::bptc::twoSubsets;

/// Two bits to a texel, from the lowest.
constexpr uint32_t threeSubsets[64] = {
    0xaa685050, 0x6a5a5040, 0x5a5a4200, 0x5450a0a8, 0xa5a50000, 0xa0a05050, 0x5555a0a0, 0x5a5a5050,
    0xaa550000, 0xaa555500, 0xaaaa5500, 0x90909090, 0x94949494, 0xa4a4a4a4, 0xa9a59450, 0x2a0a4250,
    0xa5945040, 0x0a425054, 0xa5a5a500, 0x55a0a0a0, 0xa8a85454, 0x6a6a4040, 0xa4a45000, 0x1a1a0500,
    0x0050a4a4, 0xaaa59090, 0x14696914, 0x69691400, 0xa08585a0, 0xaa821414, 0x50a4a450, 0x6a5a0200,
    0xa9a58000, 0x5090a0a8, 0xa8a09050, 0x24242424, 0x00aa5500, 0x24924924, 0x24499224, 0x50a50a50,
    0x500aa550, 0xaaaa4444, 0x66660000, 0xa5a0a5a0, 0x50a050a0, 0x69286928, 0x44aaaa44, 0x66666600,
    0xaa444444, 0x54a854a8, 0x95809580, 0x96969600, 0xa85454a8, 0x80959580, 0xaa141414, 0x96960000,
    0xaaaa1414, 0xa05050a0, 0xa0a5a5a0, 0x96000000, 0x40804080, 0xa9a8a9a8, 0xaaaaaa44, 0x2a4a5254};

/// One texel of each subset has an index without its top bit. In the first subset that is texel 0.
constexpr uint8_t secondOfThree[64] = {
    3, 3,  15, 15, 8, 3,  15, 15, 8,  8, 6,  6, 6,  5,  3,  3,  3, 3,  8, 15, 3, 3, 6, 10, 5, 8,  8, 6,  8,  5,  15, 15,
    8, 15, 3,  5,  6, 10, 8,  15, 15, 3, 15, 5, 15, 15, 15, 15, 3, 15, 5, 5,  5, 8, 5, 10, 5, 10, 8, 13, 15, 12, 3,  3};
constexpr uint8_t thirdOfThree[64] = {15, 8, 8,  3,  15, 15, 3,  8,  15, 15, 15, 15, 15, 15, 15, 8,
                                      15, 8, 15, 3,  15, 8,  15, 8,  3,  15, 6,  10, 15, 15, 10, 8,
                                      15, 3, 15, 10, 10, 8,  9,  10, 6,  15, 8,  15, 3,  6,  6,  8,
                                      15, 3, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 3,  15, 15, 8};

} // namespace

BlockBits::BlockBits(const uint8_t* block) {
    std::memcpy(&m_low, block, sizeof m_low);
    std::memcpy(&m_high, block + sizeof m_low, sizeof m_high);
}

size_t Partition::subsetOf(size_t texel) const {
    if (subsets == 3)
        return threeSubsets[number] >> 2 * texel & 3;
    return subsets == 2 ? size_t(twoSubsets[number]) >> texel & 1 : 0;
}

std::array<int, 16> Partition::takeWeights(BlockBits& bits, int indexBits) const {
    const size_t second = subsets == 3 ? secondOfThree[number] : subsets == 2 ? secondOfTwo[number] : 0;
    const size_t third = subsets == 3 ? thirdOfThree[number] : 0;
    const int last = (1 << indexBits) - 1;
    std::array<int, 16> weights;
    for (size_t texel = 0; texel < weights.size(); ++texel) {
        const int index = bits.take(indexBits - (texel == 0 || texel == second || texel == third));
        weights[texel] = (64 * index + last / 2) / last;
    }
    return weights;
}

} // namespace lmc::io::bptc
