#pragma once

#include "codec/lightmap/data/kd_tree.h"
#include "codec/lightmap/pack/symbol_writer.h"
#include "codec/runtime/paged/shapes.h"

namespace lmc::lightmap {

/// A fitted page: symbols at first, and bytes once the layer's distributions are known.
struct PackedPage {
    KdTree tree;
    std::vector<Tokens> leaves;
    Bytes bytes;
    size_t leafCount = 0;
    uint64_t leafBytes = 0;
    /// Of all its leaves.
    std::vector<int32_t> keys;

    /// The tree's next leaf.
    void add(const paged::Common& common, paged::Leaf leaf, std::span<const paged::TileCut> cuts);
    Bytes encoded(const SymbolModel& model) const;
    /// Sets the bytes, and drops the symbols.
    void finish(const SymbolModel& model);
};

/// Those that suit the pages that still have their symbols.
SymbolModel modelFor(std::span<const PackedPage> pages);

/// The section of a layer, from all of its pages, which are finished.
Bytes writePagedLayer(const paged::Common& common, int pageSide, const SymbolModel& model,
                      std::span<const PackedPage> pages);

} // namespace lmc::lightmap
