#include "codec/lightmap/store/track_index.h"

#include "codec/core/limits.h"
#include "codec/entropy/integer_model.h"

namespace lmc::lightmap {

template <class Coder>
static KdTree codeTree(Coder& coder, const KdTree& given, const Rect& bounds) {
    BitModel branches, filled, vertical[2];
    KdTree tree;
    for (KdTree pending{{.rect = bounds}}; !pending.empty();) {
        KdNode node = pending.back();
        pending.pop_back();
        const KdNode wanted = Coder::writes ? given[tree.size()] : node;
        if (coder.code(branches, wanted.type == KdNode::Type::Branch)) {
            node.type = KdNode::Type::Branch;
            node.cut.axis =
                Cut::Axis(coder.code(vertical[node.rect.height > node.rect.width], wanted.cut.axis == Cut::Axis::Y));
            const int length = lengthAlong(node.rect, node.cut.axis);
            node.cut.offset = int(codeBits(coder, uint32_t(wanted.cut.offset), std::bit_width(uint32_t(length - 1))));
            requireIntact(node.cut.offset > 0 && node.cut.offset < length && node.depth < maxTreeDepth);
            const auto [first, second] = node.cut.apply(node.rect);
            pending.push_back({.rect = second, .depth = node.depth + 1});
            pending.push_back({.rect = first, .depth = node.depth + 1});
        } else {
            node.type =
                coder.code(filled, wanted.type == KdNode::Type::Leaf) ? KdNode::Type::Leaf : KdNode::Type::Empty;
        }
        tree.push_back(node);
    }
    return tree;
}

/// A flag for every frame. Keys come at regular distances, and where light changes for one leaf it does for the next.
template <class Coder>
static void codeKeys(Coder& coder, std::vector<Leaf>& leaves, int frames) {
    constexpr int levels = 8;
    BitModel models[levels][levels][4];
    std::vector<uint8_t> history(static_cast<size_t>(frames));
    size_t total = 0, granted = 1 << 20;
    for (Leaf& leaf : leaves) {
        const std::vector<int> given = std::exchange(leaf.keys, {});
        uint32_t since = 0, gap = 0;
        for (int frame = 0; frame < frames; ++frame) {
            uint8_t& earlier = history[size_t(frame)];
            const bool wanted = leaf.keys.size() < given.size() && given[leaf.keys.size()] == frame;
            const bool isKey =
                coder.code(models[magnitudeLevel(since, levels)][magnitudeLevel(gap, levels)][earlier], wanted);
            earlier = uint8_t((earlier << 1 | isKey) & 3);
            if (isKey) {
                leaf.keys.push_back(frame);
                gap = std::exchange(since, 0);
            } else {
                ++since;
            }
        }
        requireIntact(!leaf.keys.empty());
        if (total += leaf.keys.size(); total > granted)
            requireMemory(32 * double(granted *= 2));
    }
}

Bytes writeIndex(const Track& track, int frames) {
    RangeEncoder coder;
    codeTree(coder, track.tree, track.shape.bounds());
    std::vector<Leaf> leaves = track.leaves;
    codeKeys(coder, leaves, frames);
    return coder.finish();
}

Track readIndex(ByteView bytes, const LayerShape& shape, int frames) {
    RangeDecoder coder(bytes);
    Track track = Track::of(shape, codeTree(coder, {}, shape.bounds()));
    codeKeys(coder, track.leaves, frames);
    return track;
}

} // namespace lmc::lightmap
