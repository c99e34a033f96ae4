// A layer in the paged store, decoded straight from its bytes. Nothing here allocates, and a Layer never changes once
// it is open, so any thread may use it with scratch of its own. A function that returns false has met damaged data.
#pragma once

#include "../base/weight_plane.h"
#include "packed_leaf.h"
#include "render.h"
#include "symbols.h"

namespace lmc::paged {

struct Shape {
    int width = 0, height = 0;
    rt::Format format = rt::Format::Rgba16F;
    /// For signed light and probes.
    bool isSigned = false;
};

/// Of a page's k-d tree. The numbers stand in files.
struct Node {
    enum Type : uint8_t { Empty, CutAcrossX, CutAcrossY, IsLeaf } type = Empty;
    /// In the layer.
    rt::Box box{};
    int depth = 0;
    /// A cut's first part is this wide or high.
    int offset = 0;
    std::span<const uint8_t> bytes;
};

enum HeadFlag : uint8_t { LargePages = 1, CodedAlpha = 2, NoPicture = 4 };
/// What a layer may claim that one leaf needs.
constexpr uint64_t maxLeafBytes = 1 << 29;

class Layer {
public:
    static uint64_t tableBytes(const Shape& shape, int frames);
    /// `section`, `day` and `tables`, of tableBytes() and aligned to 8, must outlive it.
    bool open(std::span<const uint8_t> section, const Shape& shape, const rt::Day& day, void* tables);

    const rt::Grid& pages() const { return m_pages; }
    /// A good guide to the time that a page takes.
    size_t pageBytes(int page) const { return size_t(m_starts[size_t(page) + 1] - m_starts[size_t(page)]); }
    /// As the head claims: a caller that walks all pages must check it.
    int leafCount() const { return m_leafCount; }
    /// Whether any leaf has a key there.
    bool isKeyFrame(int frame) const { return m_keyFrames[size_t(frame)]; }
    /// For each function below that takes scratch, at any alignment.
    size_t scratchBytes() const;

    /// Up to the first damage in its tree.
    int leavesIn(int page) const;
    /// At least 1.
    int partCount(int page) const;
    /// About in proportion to the time that a part takes.
    size_t effort(int page, int part) const;
    /// Some leaves' finished texels at any time. `out` has the page's size and the layer's format. The parts must come
    /// in their order, with the same scratch. `store` may be null.
    bool decodePart(int page, int part, double hours, const rt::Surface& out, const rt::WeightPlane& weights,
                    const LeafStore* store, void* scratch) const;

    /// Gives the page's nodes in preorder to `visit`, which returns false to stop.
    template <class Visit>
    bool walkPage(int page, Visit&& visit) const {
        rt::Reader reader(m_bytes.subspan(size_t(m_starts[size_t(page)]), pageBytes(page)));
        if (reader.remaining() == 0)
            return visit(Node{Node::Empty, m_pages.box(page)});
        return walk(reader, {Node::Empty, m_pages.box(page)}, visit) && reader.remaining() == 0;
    }

    /// What an arena needs for any leaf. After reading, only what it has handed out must be kept.
    size_t leafBytes() const { return m_leafBytes; }
    /// Fills only `leaf.keys`.
    bool readKeys(const Node& node, Arena& arena, Leaf& leaf) const;
    bool readLeaf(const Node& node, Arena& arena, Leaf& leaf, void* scratch, bool keepsLevels = false) const;
    /// An arena of leafBytes() in `scratch` that the functions here leave alone, but for decodePart.
    Arena arenaIn(void* scratch) const;
    /// Two keys take hardly longer than one. The second surface may be null.
    void renderKeys(const Leaf& leaf, size_t firstKey, size_t secondKey, const rt::Surface& first,
                    const rt::Surface& second, void* scratch) const;

private:
    template <class Visit>
    static bool walk(rt::Reader& reader, Node node, Visit& visit) {
        const uint64_t code = reader.getVarint(), number = code >> 2;
        node.type = Node::Type(code & 3);
        node.bytes = reader.getBytes(node.type == Node::IsLeaf ? number : 0);
        if (node.type == Node::Empty || node.type == Node::IsLeaf)
            return !reader.failed() && (node.type == Node::IsLeaf || number == 0) && visit(node);
        const bool acrossY = node.type == Node::CutAcrossY;
        if (number == 0 || number >= uint64_t(acrossY ? node.box.height : node.box.width) || node.depth >= maxDepth)
            return false;
        node.offset = int(number);
        Node first{Node::Empty, node.box, node.depth + 1}, second = first;
        (acrossY ? first.box.height : first.box.width) = node.offset;
        (acrossY ? second.box.height : second.box.width) -= node.offset;
        (acrossY ? second.box.y : second.box.x) += node.offset;
        return visit(node) && walk(reader, first, visit) && walk(reader, second, visit);
    }
    static constexpr int maxDepth = 64;
    /// From the store if it has the leaf, and else from the symbols.
    bool fetchLeaf(const Node& node, int page, int number, const LeafStore* store, Leaf& leaf, void* scratch) const;
    void blendLeaf(const Leaf& leaf, double hours, const rt::Surface& out, void* scratch) const;

    Common m_common;
    rt::Day m_day;
    rt::Grid m_pages;
    int m_leafCount = 0;
    size_t m_leafBytes = 0;
    std::span<const uint8_t> m_bytes;
    std::span<Distribution> m_distributions;
    std::span<uint8_t> m_keyFrames;
    std::span<uint64_t> m_starts;
};

} // namespace lmc::paged
