#include "codec/lightmap/play/player.h"

#include "codec/lightmap/play/track_keys.h"
#include "codec/runtime/play/key_player.h"
#include "codec/runtime/texture/texels.h"

namespace lmc::lightmap {

struct Player::Engine {
    Engine(const Timeline& timeline, const Track& track) : keys(timeline, track) {}

    TrackKeys keys;
    rt::KeyPlayer player;
};

Player::Player(std::shared_ptr<const Clip> clip, size_t layer, Fetch fetch)
    : m_clip(std::move(clip)), m_track(m_clip->tracks[layer]),
      m_engine(std::make_unique<Engine>(m_clip->timeline, m_track)) {
    for (Image& texture : m_textures)
        texture = Image(m_track.shape.width, m_track.shape.height, m_track.shape.format);
    if (!m_engine->player.open(m_engine->keys, m_textures[0].at(0, 0), m_textures[1].at(0, 0), fetch == Fetch::Ahead))
        throw std::bad_alloc();
}

Player::~Player() = default;

void Player::seek(double hours) {
    m_engine->keys.check(m_engine->player.seek(hours));
}

std::span<const Rect> Player::changed(int texture) const {
    return m_engine->player.changed(texture);
}

std::span<const float> Player::fractions() const {
    return {m_engine->player.fractions(), m_track.leaves.size()};
}

void Player::mixInto(uint8_t* frame, size_t rowBytes) const {
    m_engine->player.mixInto(frame, rowBytes);
}

Image Player::frame() const {
    Image image(m_track.shape.width, m_track.shape.height, m_track.shape.format);
    mixInto(image.at(0, 0), image.rowBytes());
    return image;
}

void Player::finishFetching() {
    m_engine->player.finishFetching();
}

size_t Player::keysFetchedAhead() const {
    return m_engine->player.keysFetchedAhead();
}

LeafPlayer::LeafPlayer(const Timeline& timeline, const Track& track, size_t leaf)
    : m_timeline(timeline), m_track(track), m_leaf(leaf) {
    m_keys[0] = m_keys[1] = m_mixed = Bytes(track.leaves[leaf].rect.area() * bytesPerTexel(track.shape.format));
}

const uint8_t* LeafPlayer::key(size_t key, size_t keep) {
    const size_t slot = m_resident[0] != key && (m_resident[1] == key || m_resident[0] == keep);
    if (m_resident[slot] != key) {
        m_resident[slot] = SIZE_MAX;
        // It is as large as the track's largest leaf needs, and a thread may hold a thousand players.
        thread_local Bytes scratch;
        scratch.resize(std::max(scratch.size(), m_track.store->scratchBytes()));
        m_track.store->decode(m_leaf, key, m_keys[slot].data(), scratch.data());
        m_resident[slot] = key;
    }
    return m_keys[slot].data();
}

const uint8_t* LeafPlayer::at(double hours) {
    const Leaf& leaf = m_track.leaves[m_leaf];
    const Blend blend = m_timeline.blend(leaf.keys, hours);
    const uint8_t* first = key(blend.from, blend.to);
    if (blend.fraction == 0)
        return first;
    rt::mixTexels(m_track.shape.format, first, key(blend.to, blend.from), blend.fraction, leaf.rect.area(),
                  m_mixed.data());
    return m_mixed.data();
}

} // namespace lmc::lightmap
