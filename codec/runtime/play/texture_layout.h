// The size of a game's texture for a layer, and where its mip levels lie when they follow each other in memory.
#pragma once

#include "../lightmap/page_formats.h"

namespace lmc::rt {

/// A stream blends two textures and fills a third, but has no use for more than there are bakes.
constexpr int streamTextures(int bakes) {
    return std::min<int>(bakes, LMC_STREAM_TEXTURES);
}

struct TextureLayout {
    Output output;
    /// With the texels that whole blocks add at the right and at the bottom.
    int width = 0, height = 0;
    int levels = 1;
    bool hasWholeBlocks = false;

    /// `flags` are those of lmc.h.
    static TextureLayout of(const Shape& shape, Format format, uint32_t flags);

    /// A mip level, cut into squares of that side.
    Grid gridAt(int level, int side) const { return {std::max(1, width >> level), std::max(1, height >> level), side}; }
    /// WebGL takes no part of a mip level that ends inside a block.
    bool takesParts(int level) const;
    uint64_t offsetOf(int level) const;
    uint64_t bytes() const { return offsetOf(levels); }
    /// The first texel or block of `box`, which counts from the top, in memory that starts with mip level `first`.
    uint8_t* placeOf(int level, const Box& box, uint8_t* memory, int first) const;
    /// For `rect` as the output counts, with no texture named.
    lmc_upload uploadOf(int level, const lmc_rect& rect, const uint8_t* texels) const;
    lmc_texture describe(const Shape& shape) const;
};

/// Gives finished mip levels as uploads of whole rows.
class Strips {
public:
    Strips() = default;
    /// `memory` starts with level `first`. It and `layout` must outlive this.
    Strips(const TextureLayout& layout, const uint8_t* memory, int first)
        : m_layout(&layout), m_next(memory), m_level(first) {}

    bool isDone() const { return !m_layout || m_level == m_layout->levels; }
    /// No larger than `bytes`, unless the least that can be given is.
    lmc_upload take(size_t bytes);
    /// All that is left, as LMC_WHOLE_TEXTURES has it.
    lmc_upload takeAll();

private:
    const TextureLayout* m_layout = nullptr;
    const uint8_t* m_next = nullptr;
    int m_level = 0, m_row = 0;
};

} // namespace lmc::rt
