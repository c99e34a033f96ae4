#include "exact_keys.h"

#include "../base/reader.h"
#include "../container/lz4_block.h"
#include "png_rows.h"

namespace lmc::rt {

Fault ExactKeys::open(std::span<const uint8_t> index, std::span<const uint8_t> directory, const Source& source,
                      const Section& keys) {
    if (const Fault fault = readIndex(index))
        return fault;
    m_source = &source;
    Reader reader(directory);
    uint64_t offset = keys.offset;
    for (Leaf& leaf : leaves) {
        const uint64_t filtered = filteredBytes(leaf.box.width, leaf.box.height, shape.format);
        for (size_t key = 0; key < leaf.keys.size(); ++key) {
            const uint64_t size = reader.getVarint();
            // LZ4 expands at most 255-fold, so a small file cannot ask for a large buffer.
            if (filtered > maxLz4Bytes || size > filtered + filtered / 255 + 16 || filtered > 255 * size)
                return Fault::Damaged;
            if (!m_entries.push({offset, uint32_t(size), reader.get<uint32_t>()}))
                return Fault::NoMemory;
            scratchBytes = std::max(scratchBytes, size_t(filtered + (source.isInMemory() ? 0 : size)));
            offset += size;
            leaf.bytes += size;
        }
    }
    return reader.failed() || reader.remaining() || offset != keys.offset + keys.size ? Fault::Damaged : Fault::None;
}

Fault ExactKeys::decode(size_t leaf, size_t key, uint8_t* texels, uint8_t* scratch) const {
    const Box& box = leaves[leaf].box;
    const Entry& entry = m_entries[size_t(leaves[leaf].keys.data() - leaves[0].keys.data()) + key];
    const auto filtered = size_t(filteredBytes(box.width, box.height, shape.format));
    const uint8_t* packed = m_source->view(entry.offset, entry.size, scratch + filtered);
    if (!packed)
        return Fault::Unreadable;
    if (checksum({packed, entry.size}) != entry.checksum ||
        !unpackLz4Block({packed, entry.size}, {scratch, filtered}) ||
        !unfilterRows(scratch, Surface::tight(texels, box.width, box.height, shape.format)))
        return {Fault::DamagedKey, key, leaf};
    return {};
}

} // namespace lmc::rt
