// The paged store of version 2, for pages and for players.
#pragma once

#include "../container/source.h"
#include "../paged/layer.h"
#include "sources.h"

#include <atomic>

namespace lmc::rt {

class PagedLayer final : public PageSource {
public:
    /// The shape and the day must be set. It takes over the section.
    Fault open(Piece& section);

    Fault decodePart(int page, int part, double hours, const PageRoom& room) const override {
        return decodeThrough(nullptr, page, part, hours, room);
    }
    Fault decodeThrough(const paged::LeafStore* store, int page, int part, double hours, const PageRoom& room) const;
    bool isBlank(int page) const override { return m_layer.pageBytes(page) == 0; }
    int partCount(int page) const override { return m_layer.partCount(page); }
    bool isKeyFrame(int frame) const override { return m_layer.isKeyFrame(frame); }
    size_t effort(int page, int part) const override { return m_layer.effort(page, part); }
    const paged::Layer& layer() const { return m_layer; }

private:
    Piece m_section;
    Array<uint8_t> m_tables;
    paged::Layer m_layer;
};

/// The borders of the pages are the first cuts of its tree, so the leaves come page after page.
class PagedKeys final : public KeySource {
public:
    /// `source` must outlive it. Reading a leaf takes longer than making a key of it. So decode() leaves the latest in
    /// the scratch, and allocates up to `keptBytes` to keep those that it has to read a second time.
    Fault open(const PagedLayer& source, uint64_t keptBytes);
    /// Reads and keeps every leaf now, after which decode() allocates nothing. False if memory runs out. With a
    /// `step` it keeps only a sample, to estimate the memory by.
    bool keepAll(size_t step = 1);

    Fault decode(size_t leaf, size_t key, uint8_t* texels, uint8_t* scratch) const override;

private:
    struct Entry {
        std::span<const uint8_t> bytes;
        size_t endOfKeys;
    };
    /// At the start of the scratch. It holds for one PagedKeys, and only where it was written.
    struct Latest {
        uint64_t source;
        const Latest* place;
        size_t number;
        paged::Leaf leaf;
    };
    /// Null if it is damaged.
    const paged::Leaf* read(size_t leaf, Latest& latest, uint8_t* scratch) const;
    Fault addPages(const Box& box, int depth, uint8_t* scratch);
    Fault addNode(const paged::Node& node, int pageDepth, uint8_t* scratch);
    paged::Node nodeOf(size_t leaf) const;
    /// For one thread at a time. False if there is no room; a damaged leaf is just not kept.
    bool keep(size_t leaf, uint8_t* scratch) const;

    const paged::Layer* m_layer = nullptr;
    uint64_t m_identity = 0;
    Array<Entry> m_entries;
    Array<int> m_keyFrames;

    struct Kept {
        std::atomic<const paged::Leaf*> leaf = nullptr;
        std::atomic<bool> wasRead = false;

        Kept() = default;
        Kept(Kept&& other) noexcept : leaf(other.leaf.load()) {}
    };
    mutable Array<Kept> m_kept;
    mutable std::atomic<bool> m_keeping = false;
    mutable Array<Array<uint8_t>> m_chunks;
    mutable size_t m_usedOfChunk = 0;
    mutable uint64_t m_bytesLeft = 0;
};

} // namespace lmc::rt
