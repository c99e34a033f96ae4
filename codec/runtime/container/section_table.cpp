#include "section_table.h"

#include "../base/reader.h"
#include "xxh3.h"

#include <algorithm>

namespace lmc::rt {

constexpr size_t headerBytes = 20, entryBytes = 17, checksumBytes = 4;

uint32_t checksum(std::span<const uint8_t> bytes) {
    return uint32_t(xxh3(bytes));
}

static Tag readTag(Reader& reader) {
    auto tag = reader.get<Tag>();
    for (char& letter : tag.letters)
        letter = letter < ' ' || letter > '~' ? '?' : letter;
    return tag;
}

Fault Section::load(const Source& source, Piece& piece) const {
    if (const Fault fault = piece.load(source, offset, size))
        return fault;
    return rt::checksum(piece.bytes) == checksum ? Fault() : Fault(Fault::SectionChecksum, tag.text());
}

Fault SectionTable::read(const Source& source) {
    Piece start;
    if (const Fault fault = start.load(source, 0, std::min<uint64_t>(headerBytes, source.size())))
        return fault;
    if (start.bytes.empty())
        return Fault::Empty;
    if (std::memcmp(start.bytes.data(), fileMagic.data(), std::min(start.bytes.size(), fileMagic.size())) != 0)
        return Fault::NotLmc;
    Reader header(start.bytes);
    header.getBytes(fileMagic.size());
    version = header.get<uint32_t>();
    if (version > formatVersion)
        return {Fault::NewerVersion, version, formatVersion};
    kind = readTag(header);
    const auto count = header.get<uint32_t>();
    if (header.failed())
        return Fault::EndsEarly;
    if (version == 0 || count > maxSections)
        return Fault::Damaged;

    const size_t tableEnd = headerBytes + count * entryBytes;
    uint64_t end = tableEnd + checksumBytes;
    if (end > source.size())
        return Fault::EndsEarly;
    if (const Fault fault = start.load(source, 0, end))
        return fault;
    if (checksum(start.bytes.first(tableEnd)) != loadNumber<uint32_t>(&start.bytes[tableEnd]))
        return Fault::HeaderChecksum;
    if (!sections.reset(count))
        return Fault::NoMemory;

    Reader entries(start.bytes.subspan(headerBytes));
    for (Section& section : sections) {
        section.tag = readTag(entries);
        const auto flags = entries.get<uint8_t>();
        section.optional = flags & 1;
        section.offset = end;
        section.size = entries.get<uint64_t>();
        section.checksum = entries.get<uint32_t>();
        if (flags > 1 || section.size > UINT64_MAX - end)
            return Fault::Damaged;
        end += section.size;
    }
    if (end > source.size())
        return {Fault::CutOff, source.size(), end};
    return end < source.size() ? Fault(Fault::TrailingBytes, source.size() - end) : Fault();
}

Fault SectionTable::require(std::string_view wantedKind, std::initializer_list<std::string_view> knownTags) const {
    if (kind.text() != wantedKind)
        return {Fault::OtherKind, kind.text(), wantedKind};
    for (const Section& section : sections) {
        const std::string_view tag = section.tag.text();
        if (!section.optional && tag != settingsTag && !std::count(knownTags.begin(), knownTags.end(), tag))
            return {Fault::UnknownSection, tag};
    }
    return {};
}

const Section* SectionTable::find(std::string_view tag, size_t number) const {
    for (const Section& section : sections)
        if (section.tag.text() == tag && number-- == 0)
            return &section;
    return nullptr;
}

Fault SectionTable::load(const Source& source, std::string_view tag, size_t number, Piece& piece) const {
    const Section* section = find(tag, number);
    return section ? section->load(source, piece) : Fault(Fault::MissingSection, tag);
}

} // namespace lmc::rt
