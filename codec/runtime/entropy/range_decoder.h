// The decoder of the binary arithmetic code that docs/format/README.md specifies.
//
// It has the interface of the programs' RangeEncoder: `code` takes the value to write and returns the value that was
// written or read. A format is therefore one function template that serves both directions.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <span>

namespace lmc {

/// The chance of a 1, in 65536ths. The bounds also limit how much work a few bytes can ask of a decoder.
constexpr int leastChance = 32, mostChance = 65536 - leastChance;

/// The adaptive chance of one kind of decision: an average at first, then a slowly moving one.
class BitModel {
public:
    int chance() const { return std::clamp(int(m_state >> 16), leastChance, mostChance); }
    int seen() const { return int(m_state & 255); }

    void update(bool bit) {
        const uint32_t count = m_state & 255;
        const int64_t chance = m_state >> 8, target = bit ? 0xffffff : 0;
        m_state = uint32_t(chance + ((target - chance) * rates[count] >> 16)) << 8 | (count + (count < 255));
    }

private:
    static constexpr std::array<int32_t, 256> rates = [] {
        std::array<int32_t, 256> table{};
        for (int count = 0; count < 256; ++count)
            table[size_t(count)] = 65536 / (count + 2);
        return table;
    }();
    /// 24 bits of chance above 8 bits of count.
    uint32_t m_state = 1u << 31;
};

/// Any bytes decode to something. Asking for more than they can hold is damage, on which `OnDamage` is called.
template <void (&OnDamage)()>
class BasicRangeDecoder {
public:
    static constexpr bool writes = false;

    explicit BasicRangeDecoder(std::span<const uint8_t> bytes) : m_bytes(bytes) {
        for (int i = 0; i < 4; ++i)
            m_code = m_code << 8 | nextByte();
    }

    bool code(int chance, bool = false) {
        const uint32_t split = (m_range >> 16) * uint32_t(chance);
        const bool bit = m_code < split;
        m_code -= bit ? 0 : split;
        m_range = bit ? split : m_range - split;
        for (; m_range < 1u << 24; m_range <<= 8)
            m_code = m_code << 8 | nextByte();
        return bit;
    }
    bool code(BitModel& model, bool = false) {
        const bool bit = code(model.chance());
        model.update(bit);
        return bit;
    }

    /// For a format's own rules. Returns the condition.
    bool require(bool condition) {
        if (!condition) {
            m_damaged = true;
            OnDamage();
        }
        return condition;
    }
    bool damaged() const { return m_damaged; }
    /// How many bits have been decoded so far, with their fraction.
    double bits() const { return 8 * double(m_position) - std::log2(double(m_range)); }

private:
    uint8_t nextByte() {
        if (m_position < m_bytes.size())
            return m_bytes[m_position++];
        require(m_position++ < m_bytes.size() + 3);
        return 0;
    }

    std::span<const uint8_t> m_bytes;
    size_t m_position = 0;
    uint32_t m_code = 0, m_range = UINT32_MAX;
    bool m_damaged = false;
};

namespace rt {
inline void carryOn() {}
/// It goes on after damage, so a loop that only the data bounds must look at damaged().
using RangeDecoder = BasicRangeDecoder<carryOn>;
} // namespace rt

} // namespace lmc
