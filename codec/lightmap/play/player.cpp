#include "codec/lightmap/play/player.h"

#include "codec/lightmap/play/mix.h"
#include "codec/lightmap/play/prefetcher.h"

namespace lmc::lightmap {

Player::Player(std::shared_ptr<const Clip> clip, size_t layer, Fetch fetch)
    : m_clip(std::move(clip)), m_track(m_clip->tracks[layer]), m_resident(m_track.leaves.size(), {SIZE_MAX, SIZE_MAX}),
      m_listed(m_track.leaves.size()), m_fractions(m_track.leaves.size()), m_scratch(m_track.store->scratchBytes()) {
    for (int texture : {0, 1}) {
        m_textures[texture] = Image(m_track.shape.width, m_track.shape.height, m_track.shape.format);
        m_changed[texture].reserve(m_track.leaves.size());
    }
    size_t largest = 0;
    for (const Leaf& leaf : m_track.leaves)
        largest = std::max(largest, leaf.rect.area());
    m_texels.resize(largest * bytesPerTexel(m_track.shape.format));
    if (fetch == Fetch::Ahead)
        m_prefetcher = std::make_unique<Prefetcher>(m_track);
}

Player::~Player() = default;

void Player::load(size_t leaf, size_t key, int texture) {
    const uint8_t* texels = m_prefetcher ? m_prefetcher->ready(leaf, key) : nullptr;
    if (texels) {
        ++m_fetchedAhead;
    } else {
        m_track.store->decode(leaf, key, m_texels.data(), m_scratch.data());
        texels = m_texels.data();
    }
    const Rect& rect = m_track.leaves[leaf].rect;
    const size_t rowBytes = size_t(rect.width) * bytesPerTexel(m_track.shape.format);
    for (int y = rect.y; y < rect.bottom(); ++y, texels += rowBytes)
        std::memcpy(m_textures[texture].at(rect.x, y), texels, rowBytes);
    m_resident[leaf][size_t(texture)] = key;
    if (!std::exchange(m_listed[leaf][size_t(texture)], true))
        m_changed[texture].push_back(rect);
}

void Player::seek(double hours) {
    if (!std::exchange(m_interrupted, true)) {
        m_changed[0].clear();
        m_changed[1].clear();
        std::ranges::fill(m_listed, std::array<bool, 2>{});
    }
    for (size_t leaf = 0; leaf < m_track.leaves.size(); ++leaf) {
        const std::vector<int>& keys = m_track.leaves[leaf].keys;
        const Blend blend = m_clip->timeline.blend(keys, hours);
        const auto& resident = m_resident[leaf];
        const int early = resident[1] == blend.from || (resident[0] == blend.to && resident[0] != blend.from),
                  late = 1 - early;
        const bool needsEarly = resident[size_t(early)] != blend.from;
        const bool needsLate = blend.to != blend.from && resident[size_t(late)] != blend.to;
        if (needsEarly)
            load(leaf, blend.from, early);
        if (needsLate)
            load(leaf, blend.to, late);
        m_fractions[leaf] = early ? 1 - blend.fraction : blend.fraction;
        if (m_prefetcher && (needsEarly || needsLate))
            m_prefetcher->want(leaf, (blend.to + 1) % keys.size());
    }
    if (m_prefetcher)
        m_prefetcher->wake();
    m_interrupted = false;
}

void Player::mixInto(uint8_t* frame, size_t rowBytes) const {
    const PixelFormat format = m_track.shape.format;
    for (size_t leaf = 0; leaf < m_track.leaves.size(); ++leaf) {
        const Rect& rect = m_track.leaves[leaf].rect;
        for (int y = rect.y; y < rect.bottom(); ++y)
            mixTexels(format, m_textures[0].at(rect.x, y), m_textures[1].at(rect.x, y), m_fractions[leaf],
                      size_t(rect.width), frame + size_t(y) * rowBytes + size_t(rect.x) * bytesPerTexel(format));
    }
}

Image Player::frame() const {
    Image image(m_track.shape.width, m_track.shape.height, m_track.shape.format);
    mixInto(image.at(0, 0), image.rowBytes());
    return image;
}

void Player::finishFetching() {
    if (m_prefetcher)
        m_prefetcher->finish();
}

LeafPlayer::LeafPlayer(const Timeline& timeline, const Track& track, size_t leaf)
    : m_timeline(timeline), m_track(track), m_leaf(leaf), m_scratch(track.store->scratchBytes()) {
    m_keys[0] = m_keys[1] = m_mixed = Bytes(track.leaves[leaf].rect.area() * bytesPerTexel(track.shape.format));
}

const uint8_t* LeafPlayer::key(size_t key, size_t keep) {
    const size_t slot = m_resident[0] != key && (m_resident[1] == key || m_resident[0] == keep);
    if (m_resident[slot] != key) {
        m_resident[slot] = SIZE_MAX;
        m_track.store->decode(m_leaf, key, m_keys[slot].data(), m_scratch.data());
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
    mixTexels(m_track.shape.format, first, key(blend.to, blend.from), blend.fraction, leaf.rect.area(), m_mixed.data());
    return m_mixed.data();
}

} // namespace lmc::lightmap
