#pragma once

#include "codec/core/bytes.h"
#include "codec/core/matrix.h"
#include "codec/core/rect.h"

namespace lmc::lightmap {

/// Cuts a leaf's lit texels into the tiles that are transformed: along gaps first, then down to the largest DCT.
/// A *cell* is a texel of a tile; cells are numbered tile after tile, row after row.
class LeafLayout {
public:
    struct Tile {
        /// Within the leaf.
        Rect rect;
        size_t firstCell = 0;
    };

    /// `lit` has a byte for each texel. Probes have no neighbours, so they are one tile that is not transformed.
    LeafLayout(int width, int height, Bytes lit, bool transformed);

    int width() const { return m_width; }
    int height() const { return m_height; }
    const Bytes& lit() const { return m_lit; }
    bool transformed() const { return m_transformed; }
    const std::vector<Tile>& tiles() const { return m_tiles; }
    size_t cells() const { return m_texelOfCell.size(); }
    /// Its place in the leaf, row after row.
    uint32_t texelOf(size_t cell) const { return m_texelOfCell[cell]; }
    std::span<const uint32_t> texels() const { return m_texelOfCell; }

    /// A tile's cells of an array of all cells.
    static Matrix gather(const Tile& tile, const float* cells);
    static void scatter(const Tile& tile, const Matrix& block, float* cells);
    /// The values that a tile's quantised coefficients stand for, in its unlit cells too.
    Matrix synthesise(const Tile& tile, const int32_t* levels) const;

private:
    void addTiles(Rect rect);

    int m_width, m_height;
    Bytes m_lit;
    bool m_transformed;
    std::vector<Tile> m_tiles;
    std::vector<uint32_t> m_texelOfCell;
};

} // namespace lmc::lightmap
