// The start of an .lmc file, which every kind of data shares. docs/format/README.md specifies it.
#pragma once

#include "source.h"

#include <initializer_list>

namespace lmc::rt {

/// The newest that can be read.
constexpr uint32_t formatVersion = 2;
constexpr std::string_view fileMagic = "\x89LMC\r\n\x1a\n", settingsTag = "SETT";
constexpr size_t maxSections = 4096;

/// The low 32 bits of XXH3-64.
uint32_t checksum(std::span<const uint8_t> bytes);

/// Four letters. Those of a damaged file end up in messages, so any that cannot be printed becomes "?".
struct Tag {
    char letters[4] = {};

    std::string_view text() const { return {letters, sizeof letters}; }
};

struct Section {
    Tag tag;
    bool optional = false;
    uint64_t offset = 0, size = 0;
    uint32_t checksum = 0;

    /// Its bytes, checked against their checksum.
    Fault load(const Source& source, Piece& piece) const;
};

struct SectionTable {
    uint32_t version = 0;
    Tag kind;
    Array<Section> sections;

    /// Also checks that the sections fill the file exactly.
    Fault read(const Source& source);
    /// Refuses a file of another kind, or one with a required section outside `knownTags`.
    Fault require(std::string_view wantedKind, std::initializer_list<std::string_view> knownTags) const;
    /// The `number`th section with this tag, or null.
    const Section* find(std::string_view tag, size_t number = 0) const;
    Fault load(const Source& source, std::string_view tag, size_t number, Piece& piece) const;
};

} // namespace lmc::rt
