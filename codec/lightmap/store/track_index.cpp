#include "codec/lightmap/store/track_index.h"

#include "codec/entropy/range_coder.h"
#include "codec/lightmap/play/track_keys.h"
#include "codec/runtime/lightmap/index.h"

namespace lmc::lightmap {

static_assert(maxTreeDepth == rt::maxTreeDepth);

Bytes writeIndex(const Track& track, int frames) {
    RangeEncoder coder;
    rt::TreeSyntax tree;
    for (const KdNode& node : track.tree) {
        rt::Node coded{rt::Node::Type(node.type), boxOf(node.rect), node.depth, node.cut.axis == Cut::Axis::Y,
                       node.cut.offset};
        tree.code(coder, coded);
    }
    rt::KeyFlagSyntax flags;
    Bytes history(static_cast<size_t>(frames));
    for (const Leaf& leaf : track.leaves) {
        flags.startLeaf();
        auto key = leaf.keys.begin();
        for (int frame = 0; frame < frames; ++frame)
            key += flags.code(coder, history[size_t(frame)], key != leaf.keys.end() && *key == frame);
    }
    return coder.finish();
}

} // namespace lmc::lightmap
