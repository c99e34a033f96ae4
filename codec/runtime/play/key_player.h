// Playback as in Olsson's section 7.7.
#pragma once

#include "prefetcher.h"

namespace lmc::rt {

/// Keeps the two key textures of one layer, and each leaf's fraction, for a moving time. When a leaf passes a key,
/// only the texture with the older key is rewritten, so the two take turns at holding the earlier one.
class KeyPlayer {
public:
    /// The shaders read the fractions from a texture of this width.
    static constexpr size_t fractionsToARow = 1024;

    /// The textures are zero, in the layer's size and format. They and `keys` must outlive it. Where there are no
    /// threads, keys are decoded on demand. False if memory runs out; nothing else allocates.
    bool open(const KeySource& keys, uint8_t* firstTexture, uint8_t* secondTexture, bool fetchesAhead);

    /// Any finite time, in hours. After a fault, the leaves that were updated before it stay listed in changed()
    /// through the next seek.
    Fault seek(double hours);

    /// The rectangles of that texture that the last seek rewrote.
    std::span<const Box> changed(int texture) const { return {m_changed[texture].data(), m_changedCount[texture]}; }
    /// For each leaf, the share of texture 1. Zeros fill the last row.
    const float* fractions() const { return m_fractions.data(); }
    size_t fractionCount() const { return m_fractions.size(); }
    /// Mixes the leaves into a frame of the layer's size and format. Empty cells are left as they are.
    void mixInto(uint8_t* frame, size_t step) const;

    /// Blocks until the coming keys have been fetched.
    void finishFetching();
    /// How many keys were ready when they were needed.
    size_t keysFetchedAhead() const { return m_fetchedAhead; }

private:
    struct LeafState {
        size_t resident[2] = {SIZE_MAX, SIZE_MAX};
        bool listed[2] = {};
    };
    Fault load(size_t leaf, size_t key, int texture);

    const KeySource* m_keys = nullptr;
    Surface m_textures[2];
    Array<Box> m_changed[2];
    size_t m_changedCount[2] = {};
    Array<LeafState> m_states;
    Array<float> m_fractions;
    Array<uint8_t> m_texels, m_scratch;
    Owned<Prefetcher> m_prefetcher;
    size_t m_fetchedAhead = 0;
    bool m_interrupted = false;
};

/// Writes each texel's leaf, row after row, and `empty` for empty cells.
template <class Leaves, class BoxOf>
void writeLeafMap(int width, int height, const Leaves& leaves, BoxOf boxOf, uint32_t empty, uint32_t* map) {
    std::fill_n(map, size_t(width) * size_t(height), empty);
    for (size_t leaf = 0; leaf < leaves.size(); ++leaf) {
        const auto& box = boxOf(leaves[leaf]);
        for (int y = box.y; y < box.y + box.height; ++y)
            std::fill_n(map + size_t(y) * size_t(width) + box.x, box.width, uint32_t(leaf));
    }
}

} // namespace lmc::rt
