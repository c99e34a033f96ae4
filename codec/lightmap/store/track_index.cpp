#include "codec/lightmap/store/track_index.h"

#include "codec/entropy/range_coder.h"
#include "codec/runtime/lightmap/index.h"

namespace lmc::lightmap {

Bytes writeIndex(const Track& track, int frames) {
    RangeEncoder coder;
    rt::TreeSyntax tree;
    for (rt::Node node : track.tree)
        tree.code(coder, node);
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
