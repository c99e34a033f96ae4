#pragma once

#include "codec/lightmap/quality/survey.h"
#include "codec/lightmap/store/basis_data.h"

namespace lmc::lightmap {

/// A layer as the compact method sees it: in opponent colours, and with every frame at the same brightness, so that
/// night counts as much as noon.
class Signal {
public:
    Signal(const Original& original, size_t layer);

    const Timeline& timeline;
    const Layer& layer;
    const LayerSurvey& survey;
    /// With even weights and no patches.
    BasisHead head;

    size_t channels() const { return size_t(head.channels); }
    size_t frames() const { return layer.frames.size(); }
    /// A frame's scale; for a black frame, whose scale is 0, one far below the others.
    float gain(size_t frame) const { return m_gains[frame]; }

    LeafLayout layoutOf(const Rect& rect) const;
    /// A row for each frame and channel, and a column for each of `texels`, which are places in `rect`. Unlit texels
    /// are zero.
    Matrix matrixOf(const Rect& rect, std::span<const uint32_t> texels) const;

    /// For each frame, whether the step to the next must lie between two keys: into or out of black, or with a change
    /// of exact alpha.
    Bytes breaksOf(const Rect& rect) const;
    std::vector<AlphaPlane> alphaOf(const Rect& rect, std::span<const int> keys) const;

private:
    std::vector<uint16_t> alphaAt(const Rect& rect, size_t frame) const;

    std::vector<float> m_gains;
};

} // namespace lmc::lightmap
