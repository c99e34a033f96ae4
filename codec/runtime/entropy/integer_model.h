#pragma once

#include "range_decoder.h"

#include <bit>
#include <cstdlib>

namespace lmc {

/// The low `count` bits of a value, highest first, each at even chances.
template <class Coder>
uint32_t codeBits(Coder& coder, uint32_t value, int count) {
    uint32_t result = 0;
    while (count-- > 0)
        result = result << 1 | uint32_t(coder.code(32768, value >> count & 1));
    return result;
}

/// Adaptive Exp-Golomb: a number's bit length in unary, then the bits below its top one, the first of them modelled.
class IntegerModel {
public:
    static constexpr int maxLength = 30;
    static constexpr int most = (1 << maxLength) - 1;

    /// From 1 to `most`.
    template <class Coder>
    int codePositive(Coder& coder, int value) {
        const int length = int(std::bit_width(uint32_t(value)));
        int below = 0;
        while (below < maxLength - 1 && coder.code(m_longer[size_t(below)], length > below + 1))
            ++below;
        if (below == 0)
            return 1;
        const int top = 2 + coder.code(m_second[size_t(below)], value >> (below - 1) & 1);
        return top << (below - 1) | int(codeBits(coder, uint32_t(value), below - 1));
    }

    /// From 0 to `most`.
    template <class Coder>
    int code(Coder& coder, int value) {
        return coder.code(m_nonzero, value != 0) ? codePositive(coder, value) : 0;
    }

    template <class Coder>
    int codeSigned(Coder& coder, int value) {
        const int magnitude = code(coder, std::abs(value));
        return magnitude && coder.code(m_negative, value < 0) ? -magnitude : magnitude;
    }

    /// Like code(), but a decoded value above `limit` is damage, and gives 0.
    template <class Coder>
    int codeUpTo(Coder& coder, int value, int64_t limit) {
        value = code(coder, value);
        return coder.require(value <= limit) ? value : 0;
    }

private:
    BitModel m_nonzero, m_negative;
    std::array<BitModel, maxLength> m_longer, m_second;
};

/// A number of `Bits` bits with a model for every prefix.
template <int Bits>
class SymbolModel {
public:
    template <class Coder>
    int code(Coder& coder, int value) {
        size_t node = 1;
        for (int bit = Bits - 1; bit >= 0; --bit)
            node = 2 * node + coder.code(m_nodes[node], value >> bit & 1);
        return int(node) - (1 << Bits);
    }

private:
    std::array<BitModel, size_t(1) << Bits> m_nodes;
};

/// A context from a sum of magnitudes: 0 to 3 stand for themselves, and then there are two levels to an octave.
constexpr int magnitudeLevel(uint32_t sum, int levels) {
    const int length = int(std::bit_width(sum));
    return std::min(sum < 4 ? int(sum) : 2 * length - 2 + int(sum >> (length - 2) & 1), levels - 1);
}

} // namespace lmc
