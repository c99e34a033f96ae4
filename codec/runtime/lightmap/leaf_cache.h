// Keeps the leaves of paged layers once they are read, since their symbols are the same at every time of day.
#pragma once

#include "../base/system.h"
#include "lightmap_file.h"

namespace lmc::rt {

/// Every step visits every leaf, so whatever the cache dropped for a new leaf would be missed as soon. It therefore
/// keeps what came first, and makes room only by dropping whole layers that are out of view.
class LeafCache {
public:
    LeafCache();
    LeafCache(const LeafCache&) = delete;
    ~LeafCache();

    /// Drops all that it has. Threads may be decoding. False if memory runs out, and then nothing changes.
    bool resize(size_t bytes);

    /// The layer's pages, decoded through the cache, until they are detached. Null if memory runs out.
    const PageSource* attach(const FileLayer& layer);
    /// No thread may be decoding them.
    void detach(const PageSource* pages);

    /// Only layers in view are kept, and all are at first. `showLayers` must call show() for each of them.
    template <class ShowLayers>
    void setView(ShowLayers showLayers) {
        const Lock lock(m_monitor);
        hideAll();
        showLayers([&](const PageSource* pages) { show(pages); });
    }
    /// If it is full, drops the layers that are out of view.
    void makeRoom();
    /// The most that it has held since resize(). No thread may be decoding.
    size_t mostUsedBytes() const { return m_untouched * chunkBytes; }

private:
    class Shelf;
    /// Chunks are linked, so that memory never has to be moved together. On average half of one is lost for each leaf.
    static constexpr size_t chunkBytes = paged::LeafStore::mostOverrun;
    static constexpr uint32_t none = UINT32_MAX;
    struct Chunk {
        uint32_t next;
        uint8_t bytes[chunkBytes - sizeof next];
    };
    struct Entry {
        uint32_t first = none;
    };

    // All of these need the lock.
    void hideAll();
    void show(const PageSource* pages);
    void empty(Shelf& shelf);
    void load(const Entry& entry, uint8_t* packed) const;
    void store(Entry& entry, std::span<const uint8_t> packed);

    Monitor m_monitor;
    Array<Owned<Shelf>> m_shelves;
    Memory m_memory;
    /// Chunks from `m_untouched` on have never been used, so the system need not back them yet.
    uint32_t m_untouched = 0, m_firstFree = none, m_freeCount = 0;
    bool m_isFull = true;
};

} // namespace lmc::rt
