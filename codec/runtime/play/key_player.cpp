#include "key_player.h"

#include "../texture/texels.h"

namespace lmc::rt {

bool KeyPlayer::open(const KeySource& keys, uint8_t* firstTexture, uint8_t* secondTexture, bool fetchesAhead) {
    m_keys = &keys;
    m_textures[0] = Surface::tight(firstTexture, keys.shape.width, keys.shape.height, keys.shape.format);
    m_textures[1] = Surface::tight(secondTexture, keys.shape.width, keys.shape.height, keys.shape.format);
    const size_t leaves = keys.leaves.size();
    if (!m_changed[0].resize(leaves) || !m_changed[1].resize(leaves) || !m_states.resize(leaves) ||
        !m_fractions.resize((leaves / fractionsToARow + 1) * fractionsToARow) ||
        !m_texels.resize(keys.largestKeyBytes()) || !m_scratch.resize(keys.scratchBytes))
        return false;
    if (!fetchesAhead)
        return true;
    m_prefetcher.reset(create<Prefetcher>(keys));
    if (!m_prefetcher || !m_prefetcher->allocate())
        return false;
    if (!m_prefetcher->start())
        m_prefetcher.reset();
    return true;
}

Fault KeyPlayer::load(size_t leaf, size_t key, int texture) {
    uint8_t* texels = m_prefetcher ? m_prefetcher->ready(leaf, key) : nullptr;
    if (texels)
        ++m_fetchedAhead;
    else if (const Fault fault = m_keys->decode(leaf, key, texels = m_texels.data(), m_scratch.data()))
        return fault;
    const Box& box = m_keys->leaves[leaf].box;
    convertSurface(Surface::tight(texels, box.width, box.height, m_keys->shape.format),
                   m_textures[texture].part(box.x, box.y, box.width, box.height));
    m_states[leaf].resident[texture] = key;
    if (!std::exchange(m_states[leaf].listed[texture], true))
        m_changed[texture][m_changedCount[texture]++] = box;
    return {};
}

Fault KeyPlayer::seek(double hours) {
    if (!std::exchange(m_interrupted, true)) {
        m_changedCount[0] = m_changedCount[1] = 0;
        for (LeafState& state : m_states)
            state.listed[0] = state.listed[1] = false;
    }
    for (size_t leaf = 0; leaf < m_states.size(); ++leaf) {
        const std::span<const int> keys = m_keys->leaves[leaf].keys;
        const Blend blend = m_keys->day.blend(keys, hours);
        const size_t* resident = m_states[leaf].resident;
        const int early = resident[1] == blend.from || (resident[0] == blend.to && resident[0] != blend.from),
                  late = 1 - early;
        const bool needsEarly = resident[early] != blend.from,
                   needsLate = blend.to != blend.from && resident[late] != blend.to;
        if (needsEarly)
            if (const Fault fault = load(leaf, blend.from, early))
                return fault;
        if (needsLate)
            if (const Fault fault = load(leaf, blend.to, late))
                return fault;
        m_fractions[leaf] = early ? 1 - blend.fraction : blend.fraction;
        if (m_prefetcher && (needsEarly || needsLate))
            m_prefetcher->want(leaf, (blend.to + 1) % keys.size());
    }
    if (m_prefetcher)
        m_prefetcher->wake();
    m_interrupted = false;
    return {};
}

void KeyPlayer::mixInto(uint8_t* frame, size_t step) const {
    const Format format = m_keys->shape.format;
    for (size_t leaf = 0; leaf < m_states.size(); ++leaf) {
        const Box& box = m_keys->leaves[leaf].box;
        for (int y = box.y; y < box.y + box.height; ++y)
            mixTexels(format, m_textures[0].at(box.x, y), m_textures[1].at(box.x, y), m_fractions[leaf],
                      size_t(box.width), frame + size_t(y) * step + size_t(box.x) * unitBytes(format));
    }
}

void KeyPlayer::finishFetching() {
    if (m_prefetcher)
        m_prefetcher->finish();
}

} // namespace lmc::rt
