// The one binary arithmetic coder that all kinds of data share. Its decoder and its models are the runtime's.
#pragma once

#include "codec/core/bytes.h"
#include "codec/runtime/entropy/range_decoder.h"

namespace lmc {

class RangeEncoder {
public:
    static constexpr bool writes = true;

    bool code(int chance, bool bit) {
        const uint32_t split = (m_range >> 16) * uint32_t(chance);
        m_low += bit ? 0 : split;
        m_range = bit ? split : m_range - split;
        for (; m_range < 1u << 24; m_range <<= 8)
            shiftOut();
        return bit;
    }
    bool code(BitModel& model, bool bit) {
        code(model.chance(), bit);
        model.update(bit);
        return bit;
    }

    bool require(bool condition) {
        requireIntact(condition);
        return true;
    }

    /// How many bits have been coded so far, with their fraction.
    double bits() const;
    Bytes finish();

private:
    void shiftOut();

    Bytes m_bytes;
    uint64_t m_low = 0;
    uint32_t m_range = UINT32_MAX;
};

/// Damage is an Error.
using RangeDecoder = BasicRangeDecoder<throwDamaged>;

} // namespace lmc
