#include "codec/lightmap/data/clip.h"

#include "codec/runtime/play/key_player.h"

namespace lmc::lightmap {

Track Track::of(const LayerShape& shape, KdTree tree) {
    Track track{shape, std::move(tree)};
    for (const rt::Node& node : track.tree)
        if (node.type == rt::Node::Type::Leaf)
            track.leaves.push_back({node.box, node.depth});
    return track;
}

size_t Track::keyCount() const {
    size_t count = 0;
    for (const Leaf& leaf : leaves)
        count += leaf.keys.size();
    return count;
}

void Track::writeLeafMap(uint32_t* map, uint32_t empty) const {
    rt::writeLeafMap(
        shape.width, shape.height, leaves, [](const Leaf& leaf) { return leaf.rect; }, empty, map);
}

std::optional<size_t> Track::leafAt(int x, int y) const {
    const auto found = std::ranges::find_if(leaves, [&](const Leaf& leaf) { return leaf.rect.contains(x, y); });
    return found == leaves.end() ? std::nullopt : std::optional(size_t(found - leaves.begin()));
}

std::vector<LayerShape> Clip::shapes() const {
    std::vector<LayerShape> result;
    result.reserve(tracks.size());
    for (const Track& track : tracks)
        result.push_back(track.shape);
    return result;
}

} // namespace lmc::lightmap
