#include "codec/lightmap/store/exact_store.h"

#include "codec/core/text.h"
#include "codec/lightmap/store/png_filter.h"

#include <lz4.h>
#include <lz4hc.h>

namespace lmc::lightmap {
namespace {

class ExactStore final : public KeyStore {
public:
    ExactStore(Track& track, ByteView directory, Container container, const Container::Section& section)
        : m_container(std::move(container)), m_format(track.shape.format) {
        ByteReader reader(directory);
        uint64_t offset = section.offset;
        for (Leaf& leaf : track.leaves) {
            const size_t filtered = filteredBytes(leaf.rect, m_format);
            requireIntact(filtered <= LZ4_MAX_INPUT_SIZE);
            m_leaves.push_back({leaf.rect, m_keys.size()});
            for (size_t key = 0; key < leaf.keys.size(); ++key) {
                const uint64_t size = reader.getVarint(uint64_t(LZ4_compressBound(int(filtered))));
                // LZ4 expands at most 255-fold, so a small file cannot ask for a large buffer.
                requireIntact(filtered <= 255 * size);
                m_keys.push_back({offset, uint32_t(size), reader.get<uint32_t>()});
                m_scratchBytes = std::max<size_t>(m_scratchBytes, filtered + size);
                offset += size;
                leaf.bytes += size;
            }
        }
        requireIntact(reader.remaining() == 0 && offset == section.offset + section.size);
    }

    size_t scratchBytes() const override { return m_scratchBytes; }

    void decode(size_t leaf, size_t key, uint8_t* texels, uint8_t* scratch) const override {
        const Rect& rect = m_leaves[leaf].rect;
        const KeyEntry& entry = m_keys[m_leaves[leaf].firstKey + key];
        const auto filtered = int(filteredBytes(rect, m_format));
        const std::span packed(scratch + filtered, entry.size);
        m_container.source().read(entry.offset, packed);
        if (checksum(packed) != entry.checksum ||
            LZ4_decompress_safe(asText(packed).data(), reinterpret_cast<char*>(scratch), int(entry.size), filtered) !=
                filtered)
            throw Error(m_container.path(),
                        Text::tr("the file is damaged: keyframe %1 of leaf %2 is unreadable").arg(key, leaf));
        unfilterRows(scratch, rect, m_format, texels);
    }

private:
    struct LeafEntry {
        Rect rect;
        size_t firstKey;
    };
    struct KeyEntry {
        uint64_t offset;
        uint32_t size, checksum;
    };
    Container m_container;
    PixelFormat m_format;
    std::vector<LeafEntry> m_leaves;
    std::vector<KeyEntry> m_keys;
    size_t m_scratchBytes = 0;
};

} // namespace

Bytes packExactKey(const Image& frame, const Rect& rect) {
    if (filteredBytes(rect, frame.format()) > LZ4_MAX_INPUT_SIZE)
        throw Error(Text::tr("a leaf of %1×%2 texels is too large to store: lower τs").arg(rect.width, rect.height));
    const Bytes filtered = filterRows(frame, rect);
    Bytes packed(size_t(LZ4_compressBound(int(filtered.size()))));
    // Setting up LZ4's tables anew would cost more than most keys do.
    thread_local const std::unique_ptr<LZ4_streamHC_t, decltype(&LZ4_freeStreamHC)> stream(LZ4_createStreamHC(),
                                                                                           LZ4_freeStreamHC);
    LZ4_resetStreamHC_fast(stream.get(), LZ4HC_CLEVEL_MIN);
    const int size =
        LZ4_compress_HC_continue(stream.get(), asText(filtered).data(), reinterpret_cast<char*>(packed.data()),
                                 int(filtered.size()), int(packed.size()));
    return {packed.begin(), packed.begin() + size};
}

ExactSections joinExactKeys(std::vector<Bytes> packed) {
    ByteWriter directory;
    size_t total = 0;
    for (const Bytes& key : packed) {
        directory.putVarint(key.size());
        directory.put<uint32_t>(checksum(key));
        total += key.size();
    }
    ExactSections sections{directory.take()};
    sections.keys.reserve(total);
    for (Bytes& key : packed) {
        sections.keys.insert(sections.keys.end(), key.begin(), key.end());
        key = Bytes();
    }
    return sections;
}

void openExactStore(Track& track, ByteView directory, const Container& container, const Container::Section& keys) {
    track.store = std::make_shared<ExactStore>(track, directory, container, keys);
}

} // namespace lmc::lightmap
