#include "codec/lightmap/data/frame_clip.h"

#include <numeric>

namespace lmc::lightmap {

void FrameKeys::decode(size_t leaf, size_t key, uint8_t* texels, uint8_t*) const {
    m_layer->read(m_leaves[leaf].keys[key], m_leaves[leaf].rect, texels);
}

std::shared_ptr<const Clip> clipOf(const std::shared_ptr<const Sequence>& sequence) {
    Clip clip{sequence->timeline, {}, sequence->probePositions, sequence->sun, sequence->parts.map<Clip>(clipOf)};
    for (const Layer& layer : sequence->layers) {
        Track& track = clip.tracks.emplace_back(Track::of(layer.shape(), {{.box = layer.shape().bounds()}}));
        std::vector<int>& keys = track.leaves[0].keys;
        keys.resize(size_t(layer.frameCount()));
        std::iota(keys.begin(), keys.end(), 0);
        track.store = std::make_shared<FrameKeys>(std::shared_ptr<const Layer>(sequence, &layer), track.leaves);
    }
    return std::make_shared<const Clip>(std::move(clip));
}

std::shared_ptr<const Clip> stillClip(Image image) {
    auto sequence = std::make_shared<Sequence>(Sequence{Timeline::even(1), {Layer()}});
    sequence->layers[0].frames.push_back(std::move(image));
    return clipOf(sequence);
}

} // namespace lmc::lightmap
