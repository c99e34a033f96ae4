#include "codec/io/tables/text_file.h"

namespace lmc::io {

static void appendUtf8(std::string& text, uint32_t code) {
    if (code < 0x80) {
        text += char(code);
        return;
    }
    int trailing = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += char((0xff80 >> trailing & 0xff) | code >> 6 * trailing);
    while (trailing-- > 0)
        text += char(0x80 | (code >> 6 * trailing & 63));
}

static std::string decodeWide(ByteView bytes, size_t unitBytes, bool bigEndian) {
    ByteReader reader(bytes);
    const auto next = [&]() -> uint32_t {
        if (unitBytes == 2)
            return bigEndian ? reader.getBigEndian<uint16_t>() : reader.get<uint16_t>();
        return bigEndian ? reader.getBigEndian<uint32_t>() : reader.get<uint32_t>();
    };
    std::string text;
    while (reader.remaining() >= unitBytes) {
        uint32_t code = next();
        if (unitBytes == 2 && code >> 10 == 0x36)
            code = 0x10000 + ((code & 0x3ff) << 10 | (next() & 0x3ff));
        appendUtf8(text, code <= 0x10ffff ? code : 0xfffd);
    }
    return text;
}

std::string decodeText(ByteView bytes) {
    std::string text;
    // The files read here start with an ASCII letter or a mark, so their zeros show the width.
    if (bytes.size() >= 4 && ((!bytes[2] && !bytes[3]) || (!bytes[0] && !bytes[1])))
        text = decodeWide(bytes, 4, !bytes[0]);
    else if (bytes.size() >= 2 && (!bytes[0] || asText(bytes).starts_with("\xfe\xff")))
        text = decodeWide(bytes, 2, true);
    else if (bytes.size() >= 2 && (!bytes[1] || asText(bytes).starts_with("\xff\xfe")))
        text = decodeWide(bytes, 2, false);
    else
        text = asText(bytes);
    size_t start = 0;
    while (text.compare(start, 3, "\xef\xbb\xbf") == 0)
        start += 3;
    // Old Windows tools end a file with Ctrl+Z.
    return text.substr(start, text.size() - start - text.ends_with('\x1a'));
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower)
        if (letter >= 'A' && letter <= 'Z')
            letter = char(letter | 0x20);
    return lower;
}

std::string_view trimmed(std::string_view text) {
    for (size_t before = SIZE_MAX; text.size() < before;) {
        before = text.size();
        for (const std::string_view space : {" ", "\t", "\r", "\n", "\xc2\xa0", "\xe2\x80\xaf", "\xe2\x80\x8b"}) {
            text.remove_prefix(text.starts_with(space) ? space.size() : 0);
            text.remove_suffix(text.ends_with(space) ? space.size() : 0);
        }
    }
    return text;
}

std::string listed(const std::vector<std::string>& names) {
    constexpr size_t most = 12;
    std::string text;
    for (size_t i = 0; i < std::min(names.size(), most); ++i)
        text += (i ? ", " : "") + names[i];
    return names.size() > most ? text + ", …" : text;
}

bool naturalLess(std::string_view a, std::string_view b) {
    const auto sortKey = [](std::string_view name) {
        std::string key;
        for (size_t i = 0; i < name.size();) {
            const size_t end = std::min(name.find_first_not_of("0123456789", i), name.size());
            key += end > i ? std::string(20 - std::min<size_t>(20, end - i), '0').append(name.substr(i, end - i))
                           : lowerCase(name.substr(i, 1));
            i = std::max(end, i + 1);
        }
        return std::pair(key, name);
    };
    return sortKey(a) < sortKey(b);
}

} // namespace lmc::io
