// Playback as in Olsson's section 7.7.
#pragma once

#include "codec/lightmap/data/clip.h"

namespace lmc::lightmap {

/// The runtime's KeyPlayer for any clip. It allocates only when it is made.
class Player {
public:
    enum class Fetch { OnDemand, Ahead };

    Player(std::shared_ptr<const Clip> clip, size_t layer, Fetch fetch = Fetch::OnDemand);
    ~Player();

    const Track& track() const { return m_track; }

    /// Any finite time, in hours. A damaged key is an Error; the leaves that were updated before it stay listed in
    /// changed() through the next seek.
    void seek(double hours);

    const Image& keyTexture(int texture) const { return m_textures[texture]; }
    /// The rectangles of that texture that the last seek rewrote.
    std::span<const Rect> changed(int texture) const;
    /// For each leaf, the share of texture 1.
    std::span<const float> fractions() const;

    /// Mixes the leaves into a frame of the layer's size and format. Empty cells are left as they are.
    void mixInto(uint8_t* frame, size_t rowBytes) const;
    Image frame() const;

    /// Blocks until the coming keys have been fetched.
    void finishFetching();
    /// How many keys were ready when they were needed.
    size_t keysFetchedAhead() const;

private:
    struct Engine;

    std::shared_ptr<const Clip> m_clip;
    const Track& m_track;
    Image m_textures[2];
    std::unique_ptr<Engine> m_engine;
};

/// One leaf at any time, for code that works leaf by leaf.
class LeafPlayer {
public:
    LeafPlayer(const Timeline& timeline, const Track& track, size_t leaf);

    /// The leaf's texels in the layer's format. They stay valid until the next call.
    const uint8_t* at(double hours);

private:
    const uint8_t* key(size_t key, size_t keep);

    const Timeline& m_timeline;
    const Track& m_track;
    size_t m_leaf;
    std::array<size_t, 2> m_resident{SIZE_MAX, SIZE_MAX};
    Bytes m_keys[2], m_mixed;
};

} // namespace lmc::lightmap
