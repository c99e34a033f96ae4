#include "leaf_cache.h"

namespace lmc::rt {

class LeafCache::Shelf final : public PageSource, public paged::LeafStore {
public:
    Shelf(LeafCache& owner, const PagedLayer& paged) : PageSource(paged), layer(paged), m_cache(owner) {}

    bool open() {
        uint64_t leaves = 0;
        if (!m_firstOfPage.resize(size_t(pages.count())))
            return false;
        for (int page = 0; page < pages.count(); ++page) {
            m_firstOfPage[size_t(page)] = size_t(leaves);
            leaves += uint64_t(layer.layer().leavesIn(page));
        }
        return entries.resize(leaves);
    }

    Fault decodePart(int page, int part, double hours, const PageRoom& room) const override {
        return layer.decodeThrough(this, page, part, hours, room);
    }
    int partCount(int page) const override { return layer.partCount(page); }
    bool isBlank(int page) const override { return layer.isBlank(page); }
    bool isKeyFrame(int frame) const override { return layer.isKeyFrame(frame); }
    size_t effort(int page, int part) const override { return layer.effort(page, part); }

    bool load(int page, int leaf, uint8_t* packed) const override {
        const Lock lock(m_cache.m_monitor);
        m_cache.load(entryOf(page, leaf), packed);
        return entryOf(page, leaf).first != none;
    }
    bool wantsMore() const override {
        const Lock lock(m_cache.m_monitor);
        return isInView && !m_cache.m_isFull;
    }
    void store(int page, int leaf, std::span<const uint8_t> packed) const override {
        const Lock lock(m_cache.m_monitor);
        m_cache.store(entryOf(page, leaf), packed);
        hasEntries = true;
    }

    const PagedLayer& layer;
    mutable Array<Entry> entries;
    mutable bool hasEntries = false;
    bool isInView = true;
    int users = 1;

private:
    Entry& entryOf(int page, int leaf) const { return entries[m_firstOfPage[size_t(page)] + size_t(leaf)]; }

    LeafCache& m_cache;
    Array<size_t> m_firstOfPage;
};

LeafCache::LeafCache() = default;
LeafCache::~LeafCache() = default;

bool LeafCache::resize(size_t bytes) {
    const auto chunks = uint32_t(std::min<size_t>(bytes / chunkBytes, none));
    Memory memory;
    if (!memory.allocate(uint64_t(chunks) * chunkBytes))
        return false;
    const Lock lock(m_monitor);
    for (const Owned<Shelf>& shelf : m_shelves)
        empty(*shelf);
    m_memory = std::move(memory);
    m_untouched = 0;
    m_firstFree = none;
    m_freeCount = chunks;
    m_isFull = chunks == 0;
    return true;
}

const PageSource* LeafCache::attach(const FileLayer& layer) {
    if (!layer.paged)
        return &layer.pages();
    for (const Owned<Shelf>& shelf : m_shelves) {
        if (&shelf->layer == layer.paged.get()) {
            ++shelf->users;
            return shelf.get();
        }
    }
    Owned<Shelf> shelf(create<Shelf>(*this, *layer.paged));
    return shelf && shelf->open() && m_shelves.push(std::move(shelf)) ? m_shelves.back().get() : nullptr;
}

void LeafCache::detach(const PageSource* pages) {
    const Lock lock(m_monitor);
    for (Owned<Shelf>& shelf : m_shelves) {
        if (shelf.get() == pages && --shelf->users == 0) {
            empty(*shelf);
            shelf.swap(m_shelves.back());
            return m_shelves.shrink(m_shelves.size() - 1);
        }
    }
}

void LeafCache::hideAll() {
    for (const Owned<Shelf>& shelf : m_shelves)
        shelf->isInView = false;
}

void LeafCache::show(const PageSource* pages) {
    for (const Owned<Shelf>& shelf : m_shelves)
        shelf->isInView = shelf->isInView || shelf.get() == pages;
}

void LeafCache::makeRoom() {
    const Lock lock(m_monitor);
    if (!m_isFull)
        return;
    for (const Owned<Shelf>& shelf : m_shelves)
        if (!shelf->isInView)
            empty(*shelf);
}

void LeafCache::empty(Shelf& shelf) {
    if (!std::exchange(shelf.hasEntries, false))
        return;
    auto* chunks = reinterpret_cast<Chunk*>(m_memory.data());
    for (Entry& entry : shelf.entries) {
        for (uint32_t chunk = std::exchange(entry.first, none); chunk != none; ++m_freeCount) {
            chunk = std::exchange(chunks[chunk].next, std::exchange(m_firstFree, chunk));
            m_isFull = false;
        }
    }
}

void LeafCache::load(const Entry& entry, uint8_t* packed) const {
    const auto* chunks = reinterpret_cast<const Chunk*>(m_memory.data());
    for (uint32_t chunk = entry.first; chunk != none; chunk = chunks[chunk].next, packed += sizeof Chunk::bytes)
        std::memcpy(packed, chunks[chunk].bytes, sizeof Chunk::bytes);
}

void LeafCache::store(Entry& entry, std::span<const uint8_t> packed) {
    m_isFull = m_isFull || packed.size() > m_freeCount * sizeof Chunk::bytes;
    if (m_isFull || entry.first != none)
        return;
    auto* chunks = reinterpret_cast<Chunk*>(m_memory.data());
    uint32_t* link = &entry.first;
    for (; !packed.empty(); --m_freeCount) {
        *link = m_firstFree == none ? m_untouched++ : std::exchange(m_firstFree, chunks[m_firstFree].next);
        const size_t size = std::min(packed.size(), sizeof Chunk::bytes);
        std::memcpy(chunks[*link].bytes, packed.data(), size);
        packed = packed.subspan(size);
        link = &chunks[*link].next;
    }
    *link = none;
}

} // namespace lmc::rt
