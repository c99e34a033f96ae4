#include "codec/lightmap/data/frame_clip.h"

#include <numeric>

namespace lmc::lightmap {

void FrameKeys::decode(size_t leaf, size_t key, uint8_t* texels, uint8_t*) const {
    m_layer->read(m_leaves[leaf].keys[key], m_leaves[leaf].rect, texels);
}

void addSquares(KdTree& tree, const Rect& rect, int side, int depth) {
    const rt::Node node = tree.emplace_back(gridNode(rect, side, depth));
    if (node.type == rt::Node::Type::Leaf)
        return;
    addSquares(tree, node.firstPart(), side, depth + 1);
    addSquares(tree, node.secondPart(), side, depth + 1);
}

std::shared_ptr<const Clip> clipOfSquares(const std::shared_ptr<const Sequence>& sequence, int side) {
    Clip clip{sequence->timeline,
              {},
              sequence->probePositions,
              sequence->sun,
              sequence->parts.map<Clip>([side](const auto& part) { return clipOfSquares(part, side); })};
    for (const Layer& layer : sequence->layers) {
        KdTree tree;
        addSquares(tree, layer.shape().bounds(), side, 0);
        Track& track = clip.tracks.emplace_back(Track::of(layer.shape(), std::move(tree)));
        for (Leaf& leaf : track.leaves) {
            leaf.keys.resize(size_t(layer.frameCount()));
            std::iota(leaf.keys.begin(), leaf.keys.end(), 0);
        }
        track.store = std::make_shared<FrameKeys>(std::shared_ptr<const Layer>(sequence, &layer), track.leaves);
    }
    return std::make_shared<const Clip>(std::move(clip));
}

std::shared_ptr<const Clip> clipOf(const std::shared_ptr<const Sequence>& sequence) {
    // No layer has a longer side than one of probes may.
    return clipOfSquares(sequence, maxProbes);
}

std::shared_ptr<const Clip> stillClip(Image image) {
    auto sequence = std::make_shared<Sequence>(Sequence{Timeline::even(1), {Layer()}});
    sequence->layers[0].frames.push_back(std::move(image));
    return clipOf(sequence);
}

} // namespace lmc::lightmap
