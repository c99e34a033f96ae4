#include "codec/lightmap/quality/region_player.h"

namespace lmc::lightmap {

RegionPlayer::RegionPlayer(const Timeline& timeline, const Track& track, const Rect& rect)
    : m_rect(rect), m_texels(rect.width, rect.height, track.shape.format) {
    for (size_t leaf = 0; leaf < track.leaves.size(); ++leaf)
        if (const Rect& bounds = track.leaves[leaf].rect; !bounds.intersected(rect).empty())
            m_leaves.emplace_back(bounds, std::make_unique<LeafPlayer>(timeline, track, leaf));
}

const Image& RegionPlayer::at(double hours) {
    const size_t size = bytesPerTexel(m_texels.format());
    for (const auto& [bounds, player] : m_leaves) {
        const Rect part = bounds.intersected(m_rect);
        const uint8_t* texels = player->at(hours) + size * size_t(part.x - bounds.x);
        for (int y = part.y; y < part.bottom(); ++y)
            std::memcpy(m_texels.at(part.x - m_rect.x, y - m_rect.y),
                        texels + size * size_t(y - bounds.y) * size_t(bounds.width), size * size_t(part.width));
    }
    return m_texels;
}

} // namespace lmc::lightmap
