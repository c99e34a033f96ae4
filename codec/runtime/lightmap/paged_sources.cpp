#include "paged_sources.h"

namespace lmc::rt {

/// Kept leaves share blocks of memory, each this much larger than the most that one leaf may need.
constexpr size_t chunkBytes = 1 << 20;

Fault PagedLayer::open(Piece& section) {
    m_section = std::move(section);
    const paged::Shape coded{shape.width, shape.height, shape.format,
                             shape.role == LMC_SIGNED_LIGHT || shape.role == LMC_PROBES};
    if (!m_tables.resize(paged::Layer::tableBytes(coded, day.frames)))
        return Fault::NoMemory;
    if (!m_layer.open(m_section.bytes, coded, day, m_tables.data()))
        return Fault::Damaged;
    pages = m_layer.pages();
    scratchBytes = m_layer.scratchBytes();
    return {};
}

Fault PagedLayer::decodeThrough(const paged::LeafStore* store, int page, int part, double hours,
                                const PageRoom& room) const {
    return m_layer.decodePart(page, part, hours, room.texels, room.weights, store, room.scratch)
               ? Fault()
               : Fault(Fault::DamagedPage, uint64_t(page));
}

Fault PagedKeys::open(const PagedLayer& source, uint64_t keptBytes) {
    m_layer = &source.layer();
    m_bytesLeft = keptBytes;
    shape = source.shape;
    day = source.day;
    static std::atomic<uint64_t> opened = 0;
    m_identity = ++opened;
    scratchBytes = Scratch::room(sizeof(Latest)) + source.scratchBytes;
    Array<uint8_t> scratch;
    if (!scratch.resize(scratchBytes))
        return Fault::NoMemory;
    if (const Fault fault = addPages({0, 0, shape.width, shape.height}, 0, scratch.data()))
        return fault;
    if (leaves.size() != size_t(m_layer->leafCount()))
        return Fault::Damaged;
    for (size_t i = 0, first = 0; i < leaves.size(); first = m_entries[i++].endOfKeys)
        leaves[i].keys = {m_keyFrames.data() + first, m_entries[i].endOfKeys - first};
    return m_kept.resize(leaves.size()) ? Fault::None : Fault::NoMemory;
}

Fault PagedKeys::addPages(const Box& box, int depth, uint8_t* scratch) {
    const Grid& pages = m_layer->pages();
    if (box.width <= pages.side && box.height <= pages.side) {
        const int page = box.y / pages.side * pages.columns() + box.x / pages.side;
        Fault fault;
        const bool walked =
            m_layer->walkPage(page, [&](const paged::Node& node) { return !(fault = addNode(node, depth, scratch)); });
        return walked || fault.cause() == Fault::NoMemory ? fault : Fault(Fault::DamagedPage, uint64_t(page));
    }
    const bool acrossY = box.height > pages.side;
    const int count = ((acrossY ? box.height : box.width) + pages.side - 1) / pages.side;
    const Node branch{Node::Type::Branch, box, depth, acrossY, count / 2 * pages.side};
    if (!tree.push(branch))
        return Fault::NoMemory;
    if (const Fault fault = addPages(branch.firstPart(), depth + 1, scratch))
        return fault;
    return addPages(branch.secondPart(), depth + 1, scratch);
}

Fault PagedKeys::addNode(const paged::Node& node, int pageDepth, uint8_t* scratch) {
    using enum paged::Node::Type;
    const Node::Type type = node.type == Empty    ? Node::Type::Empty
                            : node.type == IsLeaf ? Node::Type::Leaf
                                                  : Node::Type::Branch;
    if (!tree.push({type, node.box, pageDepth + node.depth, node.type == CutAcrossY, node.offset}))
        return Fault::NoMemory;
    if (node.type != IsLeaf)
        return {};
    paged::Arena arena = m_layer->arenaIn(scratch);
    paged::Leaf leaf{{node.box.width, node.box.height}};
    if (!m_layer->readKeys(node, arena, leaf) || leaf.keys.empty())
        return Fault::Damaged;
    for (const int frame : leaf.keys)
        if (!m_keyFrames.push(frame))
            return Fault::NoMemory;
    return leaves.push({node.box, {}, node.bytes.size()}) && m_entries.push({node.bytes, m_keyFrames.size()})
               ? Fault::None
               : Fault::NoMemory;
}

paged::Node PagedKeys::nodeOf(size_t leaf) const {
    return {.type = paged::Node::IsLeaf, .box = leaves[leaf].box, .bytes = m_entries[leaf].bytes};
}

bool PagedKeys::keep(size_t leaf, uint8_t* scratch) const {
    constexpr auto headBytes = size_t(paged::Arena::room(sizeof(paged::Leaf)));
    const size_t most = headBytes + m_layer->leafBytes();
    if (m_chunks.empty() || m_chunks.back().size() - m_usedOfChunk < most) {
        Array<uint8_t> chunk;
        if (m_bytesLeft < most + chunkBytes || !chunk.resize(most + chunkBytes) || !m_chunks.push(std::move(chunk)))
            return false;
        m_bytesLeft -= most + chunkBytes;
        m_usedOfChunk = 0;
    }
    uint8_t* start = m_chunks.back().data() + m_usedOfChunk;
    auto* read = new (start) paged::Leaf;
    paged::Arena arena(start + headBytes, m_layer->leafBytes());
    if (m_layer->readLeaf(nodeOf(leaf), arena, *read, scratch)) {
        m_usedOfChunk += most - arena.left();
        m_kept[leaf].leaf = read;
    }
    return true;
}

bool PagedKeys::keepAll(size_t step) {
    Array<uint8_t> scratch;
    bool enough = scratch.resize(scratchBytes);
    m_bytesLeft = UINT64_MAX;
    for (size_t leaf = 0; enough && leaf < leaves.size(); leaf += step)
        enough = keep(leaf, scratch.data());
    m_bytesLeft = 0;
    return enough;
}

const paged::Leaf* PagedKeys::read(size_t leaf, Latest& latest, uint8_t* scratch) const {
    Kept& kept = m_kept[leaf];
    if (const paged::Leaf* found = kept.leaf)
        return found;
    if (latest.source == m_identity && latest.place == &latest && latest.number == leaf)
        return &latest.leaf;
    latest.source = 0;
    // Rather than wait for another thread, this one keeps nothing.
    if (kept.wasRead.exchange(true) && !m_keeping.exchange(true)) {
        if (!kept.leaf)
            keep(leaf, scratch);
        m_keeping = false;
    }
    if (const paged::Leaf* found = kept.leaf)
        return found;
    paged::Arena arena = m_layer->arenaIn(scratch);
    if (!m_layer->readLeaf(nodeOf(leaf), arena, latest.leaf, scratch))
        return nullptr;
    latest.source = m_identity;
    latest.place = &latest;
    latest.number = leaf;
    return &latest.leaf;
}

Fault PagedKeys::decode(size_t leaf, size_t key, uint8_t* texels, uint8_t* scratch) const {
    auto& latest = *reinterpret_cast<Latest*>(Scratch(scratch).take(sizeof(Latest)));
    scratch += Scratch::room(sizeof(Latest));
    const paged::Leaf* numbers = read(leaf, latest, scratch);
    if (!numbers || key >= numbers->keys.size())
        return {Fault::DamagedKey, key, leaf};
    const Box& box = leaves[leaf].box;
    m_layer->renderKeys(*numbers, key, key, Surface::tight(texels, box.width, box.height, shape.format), {}, scratch);
    return {};
}

} // namespace lmc::rt
