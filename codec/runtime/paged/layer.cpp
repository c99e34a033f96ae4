#include "layer.h"

#include "../simd/dispatch.h"
#include "../texture/texels.h"
#include "head_syntax.h"
#include "leaf_syntax.h"

namespace lmc::paged {
namespace {

/// Each part walks the page's tree, so a page of countless leaves must not have as many parts.
constexpr int mostParts = 16;

struct Scratch {
    RenderScratch render;
    LeafScratch leaf;
    /// Before the keys are rendered, it holds the packed leaf.
    alignas(64) uint8_t keys[2][ShapeScratch::area * 12];

    static Scratch& in(void* memory) {
        auto* bytes = static_cast<uint8_t*>(memory);
        return *reinterpret_cast<Scratch*>(bytes + (0 - reinterpret_cast<uintptr_t>(bytes)) % alignof(Scratch));
    }
};

void fillWithGaps(const rt::Surface& surface) {
    rt::clearSurface(surface);
    for (int y = 0; surface.marksGaps && y < surface.height; ++y)
        for (int x = 0; x < surface.width; ++x)
            std::memcpy(surface.at(x, y) + rt::halfAlphaOffset, &rt::gapAlpha, sizeof rt::gapAlpha);
}

Leaf blankLeafFor(const Node& node) {
    Leaf leaf{{node.box.width, node.box.height}};
    leaf.inset = {uint8_t(node.box.x % patchSide), uint8_t(node.box.y % patchSide)};
    return leaf;
}

void writeWeights(const Leaf& leaf, const rt::WeightPlane& weights) {
    for (int y = 0, width = leaf.grid.width; weights && y < leaf.grid.height; ++y) {
        const uint8_t* marks = &leaf.marks[size_t(leaf.grid.at(0, y))];
        uint8_t* row = weights.at(0, y);
        for (int x = 0; x < width; ++x)
            row[x] = marks[x] & Core ? weights.chart : marks[x] & Lit ? weights.padding : weights.gap;
    }
}

} // namespace

uint64_t Layer::tableBytes(const Shape& shape, int frames) {
    const auto pages = uint64_t(rt::Grid{shape.width, shape.height, maxPageSide / 2}.count());
    return sizeof(Distribution) * contexts::total + sizeof(Frame) * uint64_t(frames) + Arena::room(uint64_t(frames)) +
           8 * (pages + 1);
}

bool Layer::open(std::span<const uint8_t> section, const Shape& shape, const rt::Day& day, void* tables) {
    rt::Reader reader(section);
    const auto flags = reader.get<uint8_t>();
    m_day = day;
    m_pages = {shape.width, shape.height, flags & LargePages ? maxPageSide : maxPageSide / 2};
    m_common = {shape.format, shape.isSigned, flags & CodedAlpha ? 4 : 3, !(flags & NoPicture)};
    const bool isData = shape.format == rt::Format::Rgba8;
    for (uint8_t& value : m_common.background)
        value = isData ? reader.get<uint8_t>() : 0;
    m_common.knee = reader.get<float>();
    const uint64_t leaves = reader.getVarint(), leafBytes = reader.getVarint();
    const std::span<const uint8_t> head = reader.getBytes(reader.getVarint());
    m_bytes = reader.getBytes(reader.remaining());
    if (reader.failed() || flags > 7 || (flags & CodedAlpha && !isData) ||
        !(m_common.knee >= 0 && m_common.knee <= 0x1p30f) || leaves > std::min<uint64_t>(m_bytes.size(), INT32_MAX) ||
        leafBytes > maxLeafBytes)
        return false;
    m_leafCount = int(leaves);
    m_leafBytes = size_t(leafBytes);

    Arena arena(tables, size_t(tableBytes(shape, day.frames)));
    m_distributions = arena.take<Distribution>(contexts::total);
    const std::span<Frame> frames = arena.take<Frame>(uint64_t(day.frames));
    m_common.frames = frames;
    m_keyFrames = arena.take<uint8_t>(uint64_t(day.frames));
    m_starts = arena.take<uint64_t>(uint64_t(m_pages.count()) + 1);
    for (const Contexts& group : contexts::all)
        for (int context = group.first; context < group.end(); ++context)
            m_distributions[size_t(context)] = context < group(1) ? Distribution::of(Law::usualFor(context))
                                                                  : m_distributions[size_t(context - group.rowLength)];
    SymbolReader symbols(head, m_distributions.data());
    const auto correct = [&](int context, const Law& law) { m_distributions[size_t(context)] = Distribution::of(law); };
    return codeLaws(symbols, Law::usualFor, correct) &&
           codeFramesAndPages(symbols, m_common.knee > 0, frames, m_keyFrames, m_starts) && symbols.finished() &&
           m_starts.back() == m_bytes.size();
}

size_t Layer::scratchBytes() const {
    return alignof(Scratch) + sizeof(Scratch) + m_leafBytes;
}

Arena Layer::arenaIn(void* scratch) const {
    return {&Scratch::in(scratch) + 1, m_leafBytes};
}

bool Layer::readKeys(const Node& node, Arena& arena, Leaf& leaf) const {
    SymbolReader symbols(node.bytes, m_distributions.data());
    return LeafSyntax(symbols, m_common, leaf, arena).codeKeys();
}

bool Layer::readLeaf(const Node& node, Arena& arena, Leaf& leaf, void* scratch, bool keepsLevels) const {
    leaf = blankLeafFor(node);
    SymbolReader symbols(node.bytes, m_distributions.data());
    // There are no vectors in it, but the newer instructions shift and count bits faster.
    return simd::run([&]<int W>() LMC_INLINE_LAMBDA {
               return LeafSyntax(symbols, m_common, leaf, arena)
                   .keepingLevels(keepsLevels)
                   .code(Scratch::in(scratch).leaf);
           }) &&
           symbols.finished();
}

void Layer::renderKeys(const Leaf& leaf, size_t firstKey, size_t secondKey, const rt::Surface& first,
                       const rt::Surface& second, void* scratch) const {
    RenderScratch& render = Scratch::in(scratch).render;
    render.waves.forget();
    paged::renderKeys(m_common, leaf, firstKey, secondKey, first, second, render);
}

bool Layer::fetchLeaf(const Node& node, int page, int number, const LeafStore* store, Leaf& leaf, void* scratch) const {
    const std::span<uint8_t> room(Scratch::in(scratch).keys[0], sizeof Scratch::keys[0] - LeafStore::mostOverrun);
    Arena arena = arenaIn(scratch);
    if (store && store->load(page, number, room.data())) {
        unpackLeaf(room.data(), m_common.channels, arena, leaf = blankLeafFor(node));
        return true;
    }
    if (store && store->wantsMore() && readLeaf(node, arena, leaf, scratch, true)) {
        store->store(page, number, packLeaf(leaf, m_common.channels, room));
        return true;
    }
    // Also where the file's claim leaves no room for the levels.
    arena = arenaIn(scratch);
    return readLeaf(node, arena, leaf, scratch);
}

void Layer::blendLeaf(const Leaf& leaf, double hours, const rt::Surface& out, void* memory) const {
    Scratch& scratch = Scratch::in(memory);
    const rt::Blend blend = m_day.blend(leaf.keys, hours);
    if (blend.fraction == 0)
        return paged::renderKeys(m_common, leaf, blend.from, blend.from, out, {}, scratch.render);
    auto first = rt::Surface::tight(scratch.keys[0], out.width, out.height, out.format);
    first.marksGaps = out.marksGaps;
    rt::Surface second = first;
    second.first = scratch.keys[1];
    paged::renderKeys(m_common, leaf, blend.from, blend.to, first, second, scratch.render);
    for (int y = 0; y < out.height; ++y)
        rt::mixTexels(out.format, first.at(0, y), second.at(0, y), blend.fraction, size_t(out.width), out.at(0, y));
}

int Layer::leavesIn(int page) const {
    int leaves = 0;
    walkPage(page, [&](const Node& node) {
        leaves += node.type == Node::IsLeaf;
        return true;
    });
    return leaves;
}

int Layer::partCount(int page) const {
    return std::clamp(leavesIn(page), 1, mostParts);
}

size_t Layer::effort(int page, int part) const {
    // Rendering this many texels takes about as long as reading a byte.
    constexpr size_t texelsToAByte = 4;
    size_t bytes = 0;
    int leaves = 0;
    walkPage(page, [&](const Node& node) {
        if (node.type == Node::IsLeaf && leaves++ % mostParts == part)
            bytes += node.bytes.size() + size_t(rt::areaOf(node.box)) / texelsToAByte;
        return true;
    });
    return bytes;
}

bool Layer::decodePart(int page, int part, double hours, const rt::Surface& out, const rt::WeightPlane& weights,
                       const LeafStore* store, void* scratch) const {
    if (part == 0)
        Scratch::in(scratch).render.waves.forget();
    const rt::Box box = m_pages.box(page);
    int leaves = 0;
    return walkPage(page, [&](const Node& node) {
        const rt::Surface texels = out.part(node.box.x - box.x, node.box.y - box.y, node.box.width, node.box.height);
        const rt::WeightPlane own = weights.from(node.box.x - box.x, node.box.y - box.y);
        if (node.type == Node::Empty && part == 0) {
            fillWithGaps(texels);
            own.clear(texels.width, texels.height);
        }
        if (node.type != Node::IsLeaf || leaves++ % mostParts != part)
            return true;
        Leaf leaf;
        if (!fetchLeaf(node, page, leaves - 1, store, leaf, scratch))
            return false;
        blendLeaf(leaf, hours, texels, scratch);
        writeWeights(leaf, own);
        return true;
    });
}

} // namespace lmc::paged
