// Duda, "Asymmetric Numeral Systems: Entropy Coding Combining Speed of Huffman Coding with Compression Rate of
// Arithmetic Coding". The distributions are fixed for a layer, so a small page needs no time to learn them.
#pragma once

#include "../base/reader.h"
#include "../simd/vectors.h"
#include "contexts.h"

#if defined(__SSE2__) && LMC_VECTOR_TYPES
#include <emmintrin.h>
#endif

namespace lmc::paged {

constexpr int symbolCount = 16, escapeSymbol = 15, slotBits = 15, slotCount = 1 << slotBits;
/// Each symbol's least value, and how many plain bits are added to that.
constexpr uint16_t symbolBase[symbolCount] = {0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 64, 128, 256, 512, 1024};
constexpr uint8_t symbolBits[symbolCount] = {0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 5, 6, 7, 8, 9, 0};
/// Of any coded number, so that sums of a few cannot wrap.
constexpr int32_t maxMagnitude = 1 << 28;

/// A member of the format's family of distributions. The first two are in half octaves.
struct Law {
    static constexpr int leastOdds = -20, mostOdds = 22, leastTail = -12, mostTail = 24, shapes = 3;
    /// The odds of a value other than 0, the mean of what such a value has above 1, and how quickly that falls off.
    int odds = 0, tail = 0, shape = 1;

    static Law usualFor(int context);
    bool operator==(const Law&) const = default;
};

/// Each symbol's first slot, and then the number of slots.
struct Distribution {
    uint16_t start[symbolCount + 4];

    static Distribution of(const Law& law);
};

/// The last symbol that starts at or before the slot.
LMC_INLINE size_t symbolOf(const uint16_t* start, uint32_t slot) {
#if defined(__SSE2__) && LMC_VECTOR_TYPES
    const __m128i wanted = _mm_set1_epi16(int16_t(slot));
    const auto later = [&](int first) {
        return _mm_cmpgt_epi16(_mm_loadu_si128(reinterpret_cast<const __m128i*>(start + first)), wanted);
    };
    return size_t(
               std::countr_zero(unsigned(_mm_movemask_epi8(_mm_packs_epi16(later(0), later(8)))) | 1u << symbolCount)) -
           1;
#else
    // Four starts at a time: the top bit of each 16 survives where the start is not above the slot.
    constexpr uint64_t each = 0x0001000100010001;
    const uint64_t wanted = (slot | slotCount) * each;
    uint64_t passed = 0;
    LMC_UNROLL for (int first = 1; first < symbolCount; first += 4) passed +=
        (wanted - rt::loadNumber<uint64_t>(reinterpret_cast<const uint8_t*>(start + first))) >> 15 & each;
    return size_t(passed * each >> 48);
#endif
}

/// Past the end of its bytes it gives zeros, so callers bound their loops and ask finished() at the end.
class SymbolReader {
public:
    static constexpr bool writes = false;

    SymbolReader(std::span<const uint8_t> bytes, const Distribution* distributions)
        : m_distributions(distributions), m_end(bytes.data() + bytes.size()) {
        const size_t first = bytes.size() <= 8 ? bytes.size() : 5 + (bytes.size() - 5) % 4;
        for (size_t i = first; i-- > 0;)
            m_state = m_state << 8 | bytes[i];
        m_next = bytes.data() + first;
    }

    // The last argument of each is the value that a writer is given, so that one function serves both.
    LMC_INLINE uint32_t bits(int count, uint32_t = 0) {
        const auto value = uint32_t(m_state & ((uint64_t(1) << count) - 1));
        m_state >>= count;
        refill();
        return value;
    }
    LMC_INLINE bool bit(int context, bool = false) {
        const uint32_t zeros = m_distributions[context].start[1], slot = m_state & (slotCount - 1);
        const bool one = slot >= zeros;
        advance(slot, one ? zeros : 0, one ? slotCount : zeros);
        return one;
    }
    LMC_INLINE int32_t natural(int context, int32_t = 0) {
        const size_t symbol = nextSymbol(context);
        return symbol == escapeSymbol ? escaped() : int32_t(symbolBase[symbol] + bits(symbolBits[symbol]));
    }
    LMC_INLINE int32_t integer(int context, int32_t = 0) {
        // Most are 0, and this is far shorter than the search.
        if (const uint32_t zeros = m_distributions[context].start[1], slot = m_state & (slotCount - 1); slot < zeros) {
            advance(slot, 0, zeros);
            return 0;
        }
        const size_t symbol = nextSymbol(context);
        const uint32_t rest = bits(symbolBits[symbol] + 1);
        auto magnitude = int32_t(symbolBase[symbol] + (rest >> 1));
        if (symbol == escapeSymbol) [[unlikely]]
            magnitude = escaped();
        return (magnitude ^ -int32_t(rest & 1)) + int32_t(rest & 1);
    }

    /// Whether it has come back to where the writer started, which damaged bytes seldom do.
    bool finished() const { return m_state == 0 && m_next == m_end; }

private:
    LMC_INLINE void refill() {
        if (m_state >> 31 == 0 && m_next != m_end) [[unlikely]] {
            m_state = m_state << 32 | rt::loadNumber<uint32_t>(m_next);
            m_next += 4;
        }
    }
    LMC_INLINE void advance(uint32_t slot, uint32_t start, uint32_t end) {
        m_state = (end - start) * (m_state >> slotBits) + slot - start;
        refill();
    }
    LMC_INLINE size_t nextSymbol(int context) {
        const uint16_t* start = m_distributions[size_t(context)].start;
        const uint32_t slot = m_state & (slotCount - 1);
        const size_t symbol = symbolOf(start, slot);
        advance(slot, start[symbol], start[symbol + 1]);
        return symbol;
    }
    LMC_INLINE int32_t escaped() {
        const int width = std::min(int(bits(5)), 28);
        const uint32_t low = bits(std::min(width, 16)), high = bits(std::max(width - 16, 0));
        return std::min(int32_t(symbolBase[escapeSymbol] - 1 + (1u << width) + (high << 16) + low), maxMagnitude);
    }

    const Distribution* m_distributions;
    uint64_t m_state = 0;
    const uint8_t *m_next, *m_end;
};

} // namespace lmc::paged
