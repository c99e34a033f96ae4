// Writes and checks containers a piece at a time, for sections that may be larger than the memory budget.
#pragma once

#include "codec/container/container.h"
#include "codec/core/large_files.h"

namespace lmc {

/// Bytes that are only added to. Past a limit they move to a temporary file.
class Spool final : public ByteSource {
public:
    explicit Spool(uint64_t mostHeld) : m_mostHeld(mostHeld) {}

    void append(ByteView bytes);
    uint64_t size() const override { return m_size; }
    void read(uint64_t offset, std::span<uint8_t> out) const override;

private:
    uint64_t m_mostHeld, m_size = 0;
    Bytes m_held;
    std::unique_ptr<TemporaryFile> m_file;
};

struct SectionSource {
    std::string tag;
    std::shared_ptr<const ByteSource> bytes;
    bool optional = false;
};
/// A whole file of these sections, of which the first must be the settings. It copies none of them.
std::shared_ptr<const ByteSource> joinSections(std::string_view kind, uint32_t version,
                                               const std::vector<SectionSource>& sections);

/// As checksum() of that range.
uint32_t checksumOf(const ByteSource& source, uint64_t offset, uint64_t size);
/// As writeFile().
void saveContainer(const std::filesystem::path& path, const Container& file);

} // namespace lmc
