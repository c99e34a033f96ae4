#include "codec/lightmap/pack/packed_page.h"

#include "codec/runtime/paged/head_syntax.h"
#include "codec/runtime/paged/layer.h"
#include "codec/runtime/paged/leaf_syntax.h"

#include <cassert>
#include <memory>

namespace lmc::lightmap {

void PackedPage::add(const paged::Common& common, paged::Leaf leaf, std::span<const paged::TileCut> cuts) {
    thread_local const auto scratch = std::make_unique<paged::LeafScratch>();
    SymbolWriter writer;
    paged::Arena none(nullptr, 0);
    [[maybe_unused]] const bool valid = paged::LeafSyntax(writer, common, leaf, none, cuts.data()).code(*scratch);
    assert(valid);
    writer.tokens.shrink_to_fit();
    leaves.push_back(std::move(writer.tokens));
    ++leafCount;
    leafBytes = std::max(leafBytes, paged::arenaBytesFor(leaf));
    keys.insert(keys.end(), leaf.keys.begin(), leaf.keys.end());
    std::ranges::sort(keys);
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
}

Bytes PackedPage::encoded(const SymbolModel& model) const {
    ByteWriter page;
    auto leaf = leaves.begin();
    for (size_t i = 0; i < tree.size() && !leaves.empty(); ++i) {
        if (const rt::Node& node = tree[i]; node.type == rt::Node::Type::Branch) {
            page.putVarint(uint64_t(node.offset) << 2 |
                           (node.acrossY ? paged::Node::CutAcrossY : paged::Node::CutAcrossX));
        } else if (node.type == rt::Node::Type::Leaf) {
            const Bytes symbols = model.encode(*leaf++);
            page.putVarint(uint64_t(symbols.size()) << 2 | paged::Node::IsLeaf);
            page.putBytes(symbols);
        } else {
            page.putVarint(paged::Node::Empty);
        }
    }
    return page.take();
}

void PackedPage::finish(const SymbolModel& model) {
    if (leaves.empty())
        return;
    bytes = encoded(model);
    leaves = std::vector<Tokens>();
}

SymbolModel modelFor(std::span<const PackedPage> pages) {
    SymbolModel::Tally tally;
    for (const PackedPage& page : pages)
        for (const Tokens& leaf : page.leaves)
            tally.add(leaf);
    return tally.bestModel();
}

Bytes writePagedLayer(const paged::Common& common, int pageSide, const SymbolModel& model,
                      std::span<const PackedPage> pages) {
    std::vector<paged::Frame> frames(common.frames.begin(), common.frames.end());
    Bytes keyFrames(frames.size());
    std::vector<uint64_t> starts{0};
    uint64_t leaves = 0, leafBytes = 0;
    for (const PackedPage& page : pages) {
        starts.push_back(starts.back() + page.bytes.size());
        leaves += page.leafCount;
        leafBytes = std::max(leafBytes, page.leafBytes);
        for (const int32_t key : page.keys)
            keyFrames[size_t(key)] = 1;
    }
    SymbolWriter head;
    paged::codeLaws(
        head, [&](int context) { return model.parameters[size_t(context)]; }, [](int, const paged::Law&) {});
    paged::codeFramesAndPages(head, common.knee > 0, frames, keyFrames, starts);

    ByteWriter section;
    section.put<uint8_t>((pageSide == paged::maxPageSide ? paged::LargePages : 0) |
                         (common.channels == 4 ? paged::CodedAlpha : 0) | (common.isPicture ? 0 : paged::NoPicture));
    if (common.format == rt::Format::Rgba8)
        section.putBytes(common.background);
    section.put<float>(common.knee);
    section.putVarint(leaves);
    section.putVarint(leafBytes);
    section.putBlock(model.encode(head.tokens));
    for (const PackedPage& page : pages)
        section.putBytes(page.bytes);
    return section.take();
}

} // namespace lmc::lightmap
