// The .lmc file that every kind of data shares. docs/format/README.md specifies it.
#pragma once

#include "codec/container/byte_source.h"
#include "codec/core/settings.h"

namespace lmc {

/// The newest that can be read.
constexpr uint32_t formatVersion = 2;

/// The low 32 bits of XXH3-64.
uint32_t checksum(ByteView bytes);

/// Settings as they stand in a section: pairs of blocks.
Bytes writePairs(const Settings& settings);
Settings readPairs(ByteView pairs);

class ContainerWriter {
public:
    /// `kind` and the tags of sections are four ASCII characters. A kind is written in the oldest version that has its
    /// present layout, so that older programs go on reading it.
    ContainerWriter(std::string kind, const Settings& settings, uint32_t version = 1);

    /// A reader refuses a file with a section that it does not know, unless that section is optional.
    void add(std::string tag, Bytes bytes, bool optional = false);
    Bytes finish() const;

private:
    struct Pending {
        std::string tag;
        Bytes bytes;
        bool optional;
    };
    std::string m_kind;
    uint32_t m_version;
    std::vector<Pending> m_sections;
};

/// An opened file. Whatever is malformed is an Error that names the file and the cause.
class Container {
public:
    struct Section {
        std::string tag;
        bool optional = false;
        uint64_t offset = 0, size = 0;
        uint32_t checksum = 0;
    };

    /// Reads and checks the header, the table of sections and the settings.
    explicit Container(std::shared_ptr<const ByteSource> source);
    /// Reads a whole file into memory and checks every byte of it.
    static Container load(const std::filesystem::path& path);

    uint32_t version() const { return m_version; }
    const std::string& kind() const { return m_kind; }
    const Settings& settings() const { return m_settings; }
    const std::vector<Section>& sections() const { return m_sections; }
    const ByteSource& source() const { return *m_source; }
    std::filesystem::path path() const { return m_source->path(); }
    uint64_t size() const { return m_source->size(); }

    /// Refuses a file of another kind, or one with a required section outside `knownTags`.
    void require(std::string_view kind, std::initializer_list<std::string_view> knownTags) const;
    size_t count(std::string_view tag) const;
    /// The `number`th section with this tag, which must exist.
    const Section& section(std::string_view tag, size_t number = 0) const;
    /// Its bytes, checked against their checksum.
    Bytes read(std::string_view tag, size_t number = 0) const { return read(section(tag, number)); }
    Bytes read(const Section& section) const;
    /// The whole file.
    Bytes bytes() const;
    /// Checks every section.
    void verify() const;

private:
    void readTable();

    std::shared_ptr<const ByteSource> m_source;
    uint32_t m_version = 0;
    std::string m_kind;
    Settings m_settings;
    std::vector<Section> m_sections;
};

} // namespace lmc
