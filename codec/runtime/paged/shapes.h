// What follows from a leaf's marks: its charts, their tiles, and the order in which padding is filled.
#pragma once

#include "leaf.h"

namespace lmc::paged {

/// Working memory for one leaf of any size.
struct ShapeScratch {
    static constexpr size_t area = size_t(maxPageSide) * maxPageSide;
    static constexpr size_t padded = size_t(maxPageSide + 2 * Padded::margin) * (maxPageSide + 2 * Padded::margin);
    uint16_t labels[padded], ends[area + 1];
    uint8_t distances[2][padded];
    Cell queue[area];
};

/// Sorts the coded texels into `cells` by chart: those that touch side to side, in the order of their first texels.
/// Returns where each chart ends, which lasts until `scratch` is next used for charts.
std::span<const uint16_t> findCharts(const Padded& grid, const uint8_t* marks, bool isPicture, Cell* cells,
                                     ShapeScratch& scratch);

/// Lists the texels that are filled, nearest to a coded one first, and returns how many there are. Lit texels that no
/// coded one can reach are left out, and stay unlit.
size_t findFills(const Padded& grid, const uint8_t* marks, Fill* fills, ShapeScratch& scratch);
/// The neighbour that each bit of Fill::sources stands for. The first four count double.
constexpr int fillOffsets[8][2] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}, {-1, -1}, {1, -1}, {-1, 1}, {1, 1}};

/// For each texel, how far the nearest core texel is, from 0 (itself) to 6 (over two texels along x or y).
const uint8_t* distancesToCore(const Padded& grid, const uint8_t* marks, ShapeScratch& scratch);
constexpr int farFromCore = 6;

rt::Box boundsOf(std::span<const Cell> cells);

/// Parts some cells at that offset from their bounds' left or top. An offset of 0 leaves them whole.
struct TileCut {
    bool acrossY = false;
    int offset = 0;
};
/// Moves the first part to the front, keeping the order within each, and returns its size.
size_t partCells(std::span<Cell> cells, const rt::Box& bounds, TileCut cut, Cell* spare);

/// Cuts a chart as `choose(cells, bounds)` says, and gives the tiles to `add(cells)` in their order.
template <class Choose, class Add>
void cutIntoTiles(std::span<Cell> cells, Cell* spare, Choose& choose, Add& add) {
    // Both parts of a cut have texels, so the depth is less than the bounds' width plus height.
    for (rt::Box bounds = boundsOf(cells);; bounds = boundsOf(cells)) {
        const TileCut cut = choose(cells, bounds);
        if (cut.offset == 0)
            return add(cells);
        const size_t first = partCells(cells, bounds, cut, spare);
        cutIntoTiles(cells.first(first), spare, choose, add);
        cells = cells.subspan(first);
    }
}

/// A tile's texels with each row pushed to the left; and its coefficients, for which each column is then pushed up.
struct TileShape {
    int rows = 0, columns = 0;
    uint8_t rowLengths[maxTileSide], columnHeights[maxTileSide], coefficientRows[maxTileSide];

    explicit TileShape(std::span<const Cell> cells);
    /// Brings `list` from the rows that reach column u − 1 to those that reach column u.
    void listRows(int u, uint8_t* list) const {
        for (int row = 0, count = 0; count < columnHeights[u] && (u == 0 || columnHeights[u] != columnHeights[u - 1]);
             ++row) {
            list[count] = uint8_t(row);
            count += rowLengths[row] > u;
        }
    }
    bool isRectangle() const { return columnHeights[columns - 1] == rows; }
};

} // namespace lmc::paged
