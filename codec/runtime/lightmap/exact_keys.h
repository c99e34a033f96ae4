// Olsson's store (section 7.5): each key is PNG-filtered, then LZ4-compressed.
#pragma once

#include "../container/section_table.h"
#include "index.h"

namespace lmc::rt {

class ExactKeys final : public IndexedKeys {
public:
    /// The shape and the day must be set. Keys are read from `source`, which must outlive it, as they are asked for.
    Fault open(std::span<const uint8_t> index, std::span<const uint8_t> directory, const Source& source,
               const Section& keys);
    Fault decode(size_t leaf, size_t key, uint8_t* texels, uint8_t* scratch) const override;

private:
    struct Entry {
        uint64_t offset;
        uint32_t size, checksum;
    };
    const Source* m_source = nullptr;
    /// In the order of the leaves' key frames, which lie in one array.
    Array<Entry> m_entries;
};

} // namespace lmc::rt
