#include "codec/io/images/ktx_keys.h"

#include "codec/io/tables/text_file.h"

namespace lmc::io {

std::string_view ktxValue(ByteView keyValues, std::string_view key, std::string_view fallback, bool bigEndian) {
    const auto upToZero = [](std::string_view text) { return text.substr(0, text.find('\0')); };
    for (ByteReader reader(keyValues); reader.remaining() >= 4;) {
        const std::string_view entry =
            asText(reader.getBytes(bigEndian ? reader.getBigEndian<uint32_t>() : reader.get<uint32_t>()));
        reader.getBytes(std::min(reader.remaining(), -entry.size() % 4));
        if (entry.size() > key.size() && lowerCase(upToZero(entry)) == lowerCase(key))
            return upToZero(entry.substr(key.size() + 1));
    }
    return fallback;
}

Bytes ktxEntry(std::string_view key, std::string_view value) {
    const std::string text = std::string(key) + '\0' + std::string(value) + '\0';
    ByteWriter entry;
    entry.put<uint32_t>(uint32_t(text.size()));
    entry.putBytes(asBytes(text));
    entry.putBytes(Bytes(-text.size() % 4));
    return entry.take();
}

} // namespace lmc::io
