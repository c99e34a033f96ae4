#pragma once

#include "codec/core/error.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <span>
#include <utility>
#include <vector>

namespace lmc {

static_assert(std::endian::native == std::endian::little, "Files and textures are copied as little-endian memory");

using Bytes = std::vector<uint8_t>;
using ByteView = std::span<const uint8_t>;

inline ByteView asBytes(std::string_view text) {
    return {reinterpret_cast<const uint8_t*>(text.data()), text.size()};
}
inline std::string_view asText(ByteView bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

/// Appends little-endian values.
class ByteWriter {
public:
    template <class Number>
    void put(std::type_identity_t<Number> value) {
        static_assert(std::is_arithmetic_v<Number>);
        m_bytes.resize(m_bytes.size() + sizeof value);
        std::memcpy(m_bytes.data() + m_bytes.size() - sizeof value, &value, sizeof value);
    }
    /// Seven bits to a byte, lowest first; the top bit says that more follow.
    void putVarint(uint64_t value);
    void putBytes(ByteView bytes);
    /// A varint length, then the bytes.
    void putBlock(ByteView bytes);

    size_t size() const { return m_bytes.size(); }
    ByteView view() const { return m_bytes; }
    Bytes take() { return std::move(m_bytes); }

private:
    Bytes m_bytes;
};

/// Reads what ByteWriter writes. Reading past the end is an Error.
class ByteReader {
public:
    explicit ByteReader(ByteView bytes) : m_rest(bytes) {}

    template <class Number>
    Number get() {
        static_assert(std::is_arithmetic_v<Number>);
        Number value;
        std::memcpy(&value, getBytes(sizeof value).data(), sizeof value);
        return value;
    }
    template <class Number>
    Number getBigEndian() {
        std::array<uint8_t, sizeof(Number)> bytes;
        const ByteView stored = getBytes(bytes.size());
        std::reverse_copy(stored.begin(), stored.end(), bytes.begin());
        return std::bit_cast<Number>(bytes);
    }
    /// A value above `most` is an Error.
    uint64_t getVarint(uint64_t most = UINT64_MAX);
    ByteView getBytes(uint64_t count);
    ByteView getBlock() { return getBytes(getVarint()); }

    size_t remaining() const { return m_rest.size(); }

private:
    ByteView m_rest;
};

} // namespace lmc
