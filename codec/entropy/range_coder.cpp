#include "codec/entropy/range_coder.h"

#include <cmath>

namespace lmc {

void RangeEncoder::shiftOut() {
    // The coded interval never leaves the first one, so a carry stops before the start.
    if (m_low >> 32)
        for (size_t i = m_bytes.size(); ++m_bytes[--i] == 0;) {
        }
    m_bytes.push_back(uint8_t(m_low >> 24));
    m_low = (m_low & 0xffffff) << 8;
}

double RangeEncoder::bits() const {
    return 8 * double(m_bytes.size()) + 32 - std::log2(double(m_range));
}

Bytes RangeEncoder::finish() {
    // The range is at least 2^24, so it holds a value whose last three bytes are the zeros that the decoder supplies.
    m_low = (m_low + 0xffffff) & ~uint64_t(0xffffff);
    shiftOut();
    return std::move(m_bytes);
}

} // namespace lmc
