#pragma once

#include "codec/lightmap/play/player.h"

namespace lmc::lightmap {

/// One layer of a clip, or nothing.
struct Footage {
    std::shared_ptr<const Clip> clip;
    size_t layer = 0;

    explicit operator bool() const { return clip != nullptr; }
    const Track& track() const { return clip->tracks[layer]; }
    bool operator==(const Footage&) const = default;

    /// For a single time. A Player is faster for many.
    Image frameAt(double hours) const {
        Player player(clip, layer);
        player.seek(hours);
        return player.frame();
    }
};

} // namespace lmc::lightmap
