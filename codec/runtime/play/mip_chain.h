#pragma once

#include "mip_filter.h"
#include "texture_layout.h"

namespace lmc::rt {

/// Turns decoded pages into a game's texture. A page gives its own part of the first one or two mip levels. The others
/// are the *tail*: their filter reaches across pages, so they are made once all pages have given their share.
/// It holds no texels, and so is safe from several threads.
class MipChain {
public:
    /// Where finished texels go: into the whole texture, or into the pieces of one page.
    struct Target {
        uint8_t* texture = nullptr;
        /// The tail's working memory, which goes with `texture`.
        uint8_t* tail = nullptr;
        uint8_t* pieces = nullptr;
    };

    MipChain() = default;
    MipChain(const PageSource& source, const TextureLayout& layout);

    const TextureLayout& layout() const { return m_layout; }
    int pageCount() const { return m_pages.count(); }
    size_t areaOfPage(int page) const { return areaOf(m_pages.box(page)); }
    /// The levels before the tail.
    int pageLevels() const { return m_pageLevels; }
    /// What the pieces of one page take, with its share of the tail.
    size_t piecesBytes() const;
    uint64_t tailBytes() const { return tailOffsetOf(m_layout.levels); }
    /// For a page and for the tail. A source's own scratch comes on top.
    size_t scratchBytes() const;

    /// Where to decode a page. The room's own scratch starts after scratchBytes().
    PageRoom roomFor(int page, uint8_t* scratch) const;
    /// After it is decoded there.
    void finishPage(int page, uint8_t* scratch, const Target& target) const;
    /// With no texture named.
    lmc_upload piece(int page, int level, const uint8_t* pieces) const;
    /// Copies the page's share of the tail out of its pieces.
    void gather(int page, uint8_t* pieces, uint8_t* tail) const;

    /// 0 if there is no tail.
    int tailSteps() const;
    /// The steps come in their order. `levels` gets the tail's mip levels, one after the other.
    void makeTail(int step, uint8_t* tail, uint8_t* levels, uint8_t* scratch) const;
    size_t areaOfTailStep(int step) const { return areaOf(tailStep(step).box); }

private:
    struct TailStep {
        int level = 0;
        Box box{};
        /// Every tile of a level is filtered first, and then each is converted.
        bool converts = false;
    };

    bool hasTail() const { return m_pageLevels < m_layout.levels; }
    Box boxAt(int page, int level) const;
    size_t pieceOffsetOf(int page, int level) const;
    uint64_t tailOffsetOf(int level) const;
    WeightedSurface tailLevel(int level, uint8_t* tail) const;
    WeightedSurface shareIn(int page, uint8_t* pieces) const;
    /// With a level beyond the last if there are not so many steps; `step` is then what is left of it.
    TailStep findTailStep(int& step) const;
    TailStep tailStep(int step) const { return findTailStep(step); }

    TextureLayout m_layout;
    Format m_format = Format::Rgba16F;
    Grid m_pages;
    int m_pageLevels = 1;
    /// The level that pages give to the tail. Where a side is odd, it is level 0 itself.
    int m_sharedLevel = 0;
};

} // namespace lmc::rt
