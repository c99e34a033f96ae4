#pragma once

#include "codec/lightmap/data/frame_clip.h"
#include "codec/lightmap/fit/signal.h"

namespace lmc::lightmap {

/// The original's frames, each quantised by itself when it is asked for. That errs by about as much as the compact
/// store will, and costs nothing ahead of the frame that is on screen.
class PreviewKeys final : public FrameKeys {
public:
    PreviewKeys(std::shared_ptr<const Layer> layer, std::vector<Leaf> leaves, const Signal& signal, double variance);

    void decode(size_t leaf, size_t key, uint8_t* texels, uint8_t* scratch) const override;

private:
    std::vector<LeafLayout> m_layouts;
    std::vector<float> m_steps;
};

} // namespace lmc::lightmap
