#include "codec/container/container.h"

#include "codec/core/files.h"
#include "codec/core/limits.h"
#include "codec/core/text.h"

#include <xxhash.h>

#include <algorithm>
#include <cassert>

namespace lmc {

constexpr std::string_view magic = "\x89LMC\r\n\x1a\n";
constexpr size_t headerBytes = 20, entryBytes = 17, checksumBytes = 4, maxSections = 4096;
constexpr std::string_view settingsTag = "SETT";

uint32_t checksum(ByteView bytes) {
    return uint32_t(XXH3_64bits(bytes.data(), bytes.size()));
}

Bytes writePairs(const Settings& settings) {
    ByteWriter pairs;
    for (const auto& [name, value] : settings.values()) {
        pairs.putBlock(asBytes(name));
        pairs.putBlock(asBytes(value));
    }
    return pairs.take();
}

Settings readPairs(ByteView pairs) {
    Settings settings;
    for (ByteReader reader(pairs); reader.remaining();) {
        const std::string name(asText(reader.getBlock()));
        settings.set(name, std::string(asText(reader.getBlock())));
    }
    return settings;
}

ContainerWriter::ContainerWriter(std::string kind, const Settings& settings, uint32_t version)
    : m_kind(std::move(kind)), m_version(version) {
    assert(m_kind.size() == 4 && version <= formatVersion);
    add(std::string(settingsTag), writePairs(settings));
}

void ContainerWriter::add(std::string tag, Bytes bytes, bool optional) {
    assert(tag.size() == 4 && m_sections.size() < maxSections);
    m_sections.push_back({std::move(tag), std::move(bytes), optional});
}

Bytes ContainerWriter::finish() const {
    ByteWriter table;
    table.putBytes(asBytes(magic));
    table.put<uint32_t>(m_version);
    table.putBytes(asBytes(m_kind));
    table.put<uint32_t>(uint32_t(m_sections.size()));
    size_t dataBytes = 0;
    for (const Pending& section : m_sections) {
        table.putBytes(asBytes(section.tag));
        table.put<uint8_t>(section.optional);
        table.put<uint64_t>(section.bytes.size());
        table.put<uint32_t>(checksum(section.bytes));
        dataBytes += section.bytes.size();
    }
    table.put<uint32_t>(checksum(table.view()));
    Bytes file = table.take();
    file.reserve(file.size() + dataBytes);
    for (const Pending& section : m_sections)
        file.insert(file.end(), section.bytes.begin(), section.bytes.end());
    return file;
}

/// Tags of a damaged file end up in messages.
static std::string readTag(ByteReader& reader) {
    std::string tag(asText(reader.getBytes(4)));
    std::ranges::replace_if(
        tag, [](char letter) { return letter < ' ' || letter > '~'; }, '?');
    return tag;
}

static Bytes readStart(const ByteSource& source, size_t count) {
    Bytes bytes(std::min<uint64_t>(count, source.size()));
    source.read(0, bytes);
    return bytes;
}

Container::Container(std::shared_ptr<const ByteSource> source) : m_source(std::move(source)) {
    aboutFile(path(), [&] {
        readTable();
        m_settings = readPairs(read(settingsTag));
    });
}

void Container::readTable() {
    const Bytes start = readStart(*m_source, headerBytes);
    if (start.empty())
        throw Error(Text::tr("the file is empty"));
    if (!magic.starts_with(asText(start).substr(0, magic.size())))
        throw Error(Text::tr("this is not an .lmc file, or its start is damaged"));
    ByteReader header(start);
    header.getBytes(magic.size());
    m_version = header.get<uint32_t>();
    if (m_version > formatVersion)
        throw Error(Text::tr("the file has format version %1, which is newer than this program's %2: update LMC Studio")
                        .arg(m_version, formatVersion));
    m_kind = readTag(header);
    const auto sectionCount = header.get<uint32_t>();
    requireIntact(m_version > 0 && sectionCount <= maxSections);

    const size_t tableEnd = headerBytes + sectionCount * entryBytes;
    const Bytes table = readStart(*m_source, tableEnd + checksumBytes);
    ByteReader reader(table);
    const ByteView checked = reader.getBytes(tableEnd);
    if (checksum(checked) != reader.get<uint32_t>())
        throw Error(Text::tr("the file is damaged: the checksum of its header is wrong"));

    uint64_t end = table.size();
    for (ByteReader entries(checked.subspan(headerBytes)); entries.remaining();) {
        Section section{readTag(entries)};
        const auto flags = entries.get<uint8_t>();
        section.optional = flags & 1;
        section.offset = end;
        section.size = entries.get<uint64_t>();
        section.checksum = entries.get<uint32_t>();
        requireIntact(flags <= 1 && section.size <= UINT64_MAX - end);
        end += section.size;
        m_sections.push_back(std::move(section));
    }
    if (end > size())
        throw Error(Text::tr("the file is cut off: it has %1 of its %2 bytes").arg(size(), end));
    if (end < size())
        throw Error(Text::tr("the file is damaged: %1 bytes follow its end").arg(size() - end));
}

Container Container::load(const std::filesystem::path& path) {
    Container container(memorySource(readFile(path), path));
    container.verify();
    return container;
}

void Container::require(std::string_view kind, std::initializer_list<std::string_view> knownTags) const {
    aboutFile(path(), [&] {
        if (kind != m_kind)
            throw Error(Text::tr("the file holds data of the kind %1, not %2").arg(m_kind, kind));
        for (const Section& section : m_sections)
            if (!section.optional && section.tag != settingsTag && !std::ranges::count(knownTags, section.tag))
                throw Error(Text::tr("the file needs a newer LMC Studio: its section %1 is unknown").arg(section.tag));
    });
}

size_t Container::count(std::string_view tag) const {
    return size_t(std::ranges::count(m_sections, tag, &Section::tag));
}

const Container::Section& Container::section(std::string_view tag, size_t number) const {
    return aboutFile(path(), [&]() -> const Section& {
        for (const Section& section : m_sections)
            if (section.tag == tag && number-- == 0)
                return section;
        throw Error(Text::tr("the file is damaged: its section %1 is missing").arg(tag));
    });
}

Bytes Container::read(const Section& section) const {
    return aboutFile(path(), [&] {
        requireMemory(double(section.size));
        Bytes bytes(section.size);
        m_source->read(section.offset, bytes);
        if (checksum(bytes) != section.checksum)
            throw Error(Text::tr("the file is damaged: the checksum of its section %1 is wrong").arg(section.tag));
        return bytes;
    });
}

Bytes Container::bytes() const {
    return readStart(*m_source, size());
}

void Container::verify() const {
    for (const Section& section : m_sections)
        read(section);
}

} // namespace lmc
