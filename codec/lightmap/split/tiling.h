// A leaf's coded texels as tiles, and their transform.
#pragma once

#include "codec/lightmap/signal/marks.h"

namespace lmc::lightmap {

/// Some values for each texel of a rectangle: the row of `values` that `rows` names at the texel's place in `grid`.
struct TexelRows {
    const Matrix& values;
    const uint32_t* rows;
    paged::Padded grid;

    const float* of(Cell cell) const { return values[rows[grid.at(cell)]]; }
};

struct Tiling {
    Tiling() = default;
    /// Charts are cut where they are too large; and with `images`, which are the strongest of `rank` components in
    /// steps, wherever that saves bytes.
    Tiling(const paged::Padded& grid, const Bytes& marks, bool isPicture, const TexelRows* images = nullptr,
           size_t rank = 0);

    std::vector<Cell> cells;
    std::vector<paged::Tile> tiles;
    std::vector<paged::TileCut> cuts;

    std::span<const Cell> cellsOf(const paged::Tile& tile) const {
        return std::span(cells).subspan(tile.firstCell, tile.cells);
    }
    /// A row for each coefficient: tile after tile, and within a tile by v and then u.
    Matrix transform(const TexelRows& texels) const;
};

} // namespace lmc::lightmap
