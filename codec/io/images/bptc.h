// What BC6H and BC7 share: a block's texels are split into subsets, and each lies on a line between two colours.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace lmc::io::bptc {

/// Row after row, as RGBA.
template <class Value>
using Texels = std::array<std::array<Value, 4>, 16>;

/// Halves.
Texels<uint16_t> decodeBc6h(const uint8_t* block, bool isSigned);
Texels<uint8_t> decodeBc7(const uint8_t* block);

/// A block's 128 bits, from the lowest.
class BlockBits {
public:
    explicit BlockBits(const uint8_t* block);

    /// Up to 16 bits.
    int take(int count) {
        const auto value = int(m_low & ((1u << count) - 1));
        m_low = m_low >> count | m_high << (63 - count) << 1;
        m_high >>= count;
        return value;
    }

private:
    uint64_t m_low = 0, m_high = 0;
};

struct Partition {
    int subsets = 1;
    size_t number = 0;

    size_t subsetOf(size_t texel) const;
    /// Reads an index for each texel, and gives the weights, from 0 to 64, of the lines' second ends.
    std::array<int, 16> takeWeights(BlockBits& bits, int indexBits) const;
};

inline int between(int first, int second, int weight) {
    return (first * (64 - weight) + second * weight + 32) >> 6;
}

} // namespace lmc::io::bptc
