#pragma once

#include "../lightmap/page_formats.h"

namespace lmc::rt {

/// Turns a decoded page into the pieces that a game uploads, one for each mip level. Levels at which a page would be
/// smaller than a block are the *tail*: they are gathered here from all pages, and given in tiles afterwards.
class MipChain {
public:
    /// False if memory runs out.
    bool open(const PageSource& source, const Output& output, bool mipmaps);

    const Output& output() const { return m_output; }
    int levels() const { return m_levels; }
    /// The levels before the tail.
    int pageLevels() const { return m_pageLevels; }
    /// What the pieces of one page take, with its share of the tail.
    size_t pageBytes() const { return m_pageBytes; }
    size_t scratchBytes() const { return m_levels > 1 ? m_source->largestPageBytes() : 0; }

    /// Safe from several threads. It overwrites `texels`.
    void makePieces(int page, Surface texels, uint8_t* scratch, uint8_t* pieces) const;
    /// Without its texture. A page at the edge may have no texels at some levels.
    lmc_upload piece(int page, int level, const uint8_t* pieces) const;
    /// Keeps the page's share of the tail.
    void gather(int page, uint8_t* pieces);

    int tailTiles() const { return m_tailTiles; }
    /// Once all pages are gathered, in order. Valid until the next call.
    lmc_upload makeTailTile(int tile);

private:
    Grid gridAt(int level, int side) const;
    Box boxAt(int page, int level) const;
    size_t offsetOf(int page, int level) const;
    Surface tailLevel(int level);
    lmc_upload uploadOf(int level, const Box& box, const uint8_t* texels) const;

    const PageSource* m_source = nullptr;
    Output m_output;
    int m_levels = 1, m_pageLevels = 1, m_tailTiles = 0;
    size_t m_pageBytes = 0;
    /// In the layer's format, level after level.
    Array<uint8_t> m_tail;
    Array<uint8_t> m_tile;
};

} // namespace lmc::rt
