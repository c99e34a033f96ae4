#include "codec/core/bytes.h"

#include "codec/core/text.h"

namespace lmc {

void ByteWriter::putVarint(uint64_t value) {
    for (; value >= 128; value >>= 7)
        m_bytes.push_back(uint8_t(value | 128));
    m_bytes.push_back(uint8_t(value));
}

void ByteWriter::putBytes(ByteView bytes) {
    m_bytes.insert(m_bytes.end(), bytes.begin(), bytes.end());
}

void ByteWriter::putBlock(ByteView bytes) {
    putVarint(bytes.size());
    putBytes(bytes);
}

uint64_t ByteReader::getVarint(uint64_t most) {
    uint64_t value = 0;
    for (int shift = 0; shift < 64; shift += 7) {
        const auto byte = get<uint8_t>();
        value |= uint64_t(byte & 127) << shift;
        if (byte < 128) {
            requireIntact(value <= most);
            return value;
        }
    }
    throwDamaged();
}

ByteView ByteReader::getBytes(uint64_t count) {
    if (count > m_rest.size())
        throw Error(Text::tr("the file is cut off or damaged: its data ends too early"));
    const ByteView bytes = m_rest.first(count);
    m_rest = m_rest.subspan(count);
    return bytes;
}

} // namespace lmc
