#include "codec/container/container.h"

#include "codec/container/large_sections.h"
#include "codec/container/runtime_bridge.h"
#include "codec/core/files.h"
#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/runtime/container/section_table.h"

#include <xxhash.h>

#include <algorithm>
#include <cassert>

namespace lmc {

static_assert(formatVersion == rt::formatVersion);
using rt::maxSections;
using rt::settingsTag;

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
    std::vector<SectionSource> sections;
    sections.reserve(m_sections.size());
    for (const Pending& section : m_sections)
        sections.push_back({section.tag, memorySource(section.bytes), section.optional});
    const auto joined = joinSections(m_kind, m_version, sections);
    Bytes file(joined->size());
    joined->read(0, file);
    return file;
}

Container::Container(std::shared_ptr<const ByteSource> source) : m_source(std::move(source)) {
    aboutFile(path(), [&] {
        readTable();
        m_settings = readPairs(read(settingsTag));
    });
}

void Container::readTable() {
    rt::SectionTable table;
    check(table.read(rt::Source(readForRuntime, const_cast<ByteSource*>(m_source.get()), size())));
    m_version = table.version;
    m_kind = table.kind.text();
    for (const rt::Section& section : table.sections)
        m_sections.push_back(
            {std::string(section.tag.text()), section.optional, section.offset, section.size, section.checksum});
}

Container Container::load(const std::filesystem::path& path) {
    // A larger file stays on the disk, or it alone would fill much of the memory budget.
    constexpr uint64_t mostHeld = 64'000'000;
    Container container(fileSize(path) > mostHeld ? fileSource(path) : memorySource(readFile(path), path));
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

static void requireChecksum(const Container::Section& section, uint32_t found) {
    if (found != section.checksum)
        throw Error(Text::tr("the file is damaged: the checksum of its section %1 is wrong").arg(section.tag));
}

Bytes Container::read(const Section& section) const {
    return aboutFile(path(), [&] {
        requireMemory(double(section.size));
        Bytes bytes(section.size);
        m_source->read(section.offset, bytes);
        requireChecksum(section, checksum(bytes));
        return bytes;
    });
}

Bytes Container::bytes() const {
    Bytes whole(size());
    m_source->read(0, whole);
    return whole;
}

void Container::verify() const {
    for (const Section& section : m_sections)
        aboutFile(path(), [&] { requireChecksum(section, checksumOf(*m_source, section.offset, section.size)); });
}

} // namespace lmc
