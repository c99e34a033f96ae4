#pragma once

#include "codec/lightmap/play/player.h"

namespace lmc::lightmap {

/// Any rectangle of a layer at any time. It decodes only the leaves that the rectangle touches.
class RegionPlayer {
public:
    /// The timeline and the track must outlive it.
    RegionPlayer(const Timeline& timeline, const Track& track, const Rect& rect);

    /// It stays valid until the next call.
    const Image& at(double hours);

private:
    Rect m_rect;
    std::vector<std::pair<Rect, std::unique_ptr<LeafPlayer>>> m_leaves;
    Image m_texels;
};

} // namespace lmc::lightmap
