#pragma once

#include <bit>
#include <cstdint>
#include <cstring>
#include <span>

namespace lmc::rt {

static_assert(std::endian::native == std::endian::little, "Files and textures are copied as little-endian memory");

/// From any alignment.
template <class Number>
Number loadNumber(const uint8_t* bytes) {
    Number value;
    std::memcpy(&value, bytes, sizeof value);
    return value;
}

/// Reads little-endian values. Past the end it gives zeros and remembers that, so one check can follow many reads.
class Reader {
public:
    explicit Reader(std::span<const uint8_t> bytes) : m_rest(bytes) {}

    std::span<const uint8_t> getBytes(uint64_t count) {
        m_failed = m_failed || count > m_rest.size();
        const std::span<const uint8_t> bytes = m_rest.first(m_failed ? 0 : size_t(count));
        m_rest = m_rest.subspan(bytes.size());
        return bytes;
    }
    template <class Number>
    Number get() {
        const uint8_t* bytes = getBytes(sizeof(Number)).data();
        return m_failed ? Number() : loadNumber<Number>(bytes);
    }
    uint64_t getVarint() {
        uint64_t value = 0;
        for (int shift = 0; shift < 64; shift += 7) {
            const auto byte = get<uint8_t>();
            value |= uint64_t(byte & 127) << shift;
            if (byte < 128)
                return value;
        }
        m_failed = true;
        return 0;
    }

    size_t remaining() const { return m_rest.size(); }
    bool failed() const { return m_failed; }

private:
    std::span<const uint8_t> m_rest;
    bool m_failed = false;
};

} // namespace lmc::rt
