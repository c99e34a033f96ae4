#include "shapes.h"

namespace lmc::paged {

std::span<const uint16_t> findCharts(const Padded& grid, const uint8_t* marks, bool isPicture, Cell* cells,
                                     ShapeScratch& scratch) {
    uint16_t *labels = scratch.labels, *ends = scratch.ends;
    std::memset(labels, 0, grid.size() * sizeof *labels);
    size_t charts = 0;
    uint16_t total = 0;
    for (int y = 0; y < grid.height; ++y) {
        for (int x = 0, at = grid.at(0, y); x < grid.width; ++x, ++at) {
            if (!(marks[at] & Coded))
                continue;
            const Cell cell{uint8_t(x), uint8_t(y)};
            if (!labels[at]) {
                ends[charts++] = total;
                labels[at] = uint16_t(charts);
                scratch.queue[0] = cell;
                size_t size = 1;
                for (size_t next = 0; isPicture && next < size; ++next) {
                    const Cell from = scratch.queue[next];
                    LMC_UNROLL for (int side = 0; side < 4; ++side) {
                        const int nx = from.x + fillOffsets[side][0], ny = from.y + fillOffsets[side][1];
                        if (const int to = grid.at(nx, ny); marks[to] & Coded && !labels[to]) {
                            labels[to] = uint16_t(charts);
                            scratch.queue[size++] = {uint8_t(nx), uint8_t(ny)};
                        }
                    }
                }
                total = uint16_t(total + size);
            }
            cells[ends[labels[at] - 1]++] = cell;
        }
    }
    return {ends, charts};
}

size_t findFills(const Padded& grid, const uint8_t* marks, Fill* fills, ShapeScratch& scratch) {
    constexpr uint16_t never = 0xffff, waiting = 0xfffe;
    uint16_t* waves = scratch.labels;
    for (size_t at = 0; at < grid.size(); ++at)
        waves[at] = marks[at] & Coded ? 0 : marks[at] & Lit ? waiting : never;
    const int stride = grid.stride();
    size_t count = 0;
    for (int y = 0; y < grid.height; ++y) {
        for (int x = 0, at = grid.at(0, y); x < grid.width; ++x, ++at) {
            if (waves[at] == waiting &&
                (marks[at - 1] | marks[at + 1] | marks[at - stride] | marks[at + stride]) & Coded) {
                waves[at] = 1;
                fills[count++].cell = {uint8_t(x), uint8_t(y)};
            }
        }
    }
    for (size_t next = 0; next < count; ++next) {
        Fill& fill = fills[next];
        const int at = grid.at(fill.cell), wave = waves[at];
        int sources = 0, weight = 0;
        LMC_UNROLL for (int side = 0; side < 8; ++side) {
            const int dx = fillOffsets[side][0], dy = fillOffsets[side][1];
            uint16_t& other = waves[at + dy * stride + dx];
            sources |= (other < wave) << side;
            weight += (other < wave) << (side < 4);
            if (side < 4 && other == waiting) {
                other = uint16_t(wave + 1);
                fills[count++].cell = {uint8_t(fill.cell.x + dx), uint8_t(fill.cell.y + dy)};
            }
        }
        fill.sources = uint8_t(sources);
        fill.weight = uint8_t(weight);
    }
    return count;
}

const uint8_t* distancesToCore(const Padded& grid, const uint8_t* marks, ShapeScratch& scratch) {
    // Squared distances first along x and then along y. Those that can occur are 0, 1, 2, 4, 5, 8 and more.
    uint8_t* __restrict along = scratch.distances[0], * __restrict result = scratch.distances[1];
    const int stride = grid.stride(), first = grid.at(0, 0), end = grid.at(grid.width, grid.height - 1);
    std::memset(along, 9, grid.size());
    for (int at = first; at < end; ++at) {
        const uint8_t two = (marks[at - 2] | marks[at + 2]) & Core ? 4 : 9;
        const uint8_t one = (marks[at - 1] | marks[at + 1]) & Core ? 1 : two;
        along[at] = marks[at] & Core ? 0 : one;
    }
    const auto least = [](uint8_t a, uint8_t b) { return a < b ? a : b; };
    for (int at = first; at < end; ++at) {
        const uint8_t square = least(least(along[at], least(along[at - stride], along[at + stride]) + 1),
                                     least(along[at - 2 * stride], along[at + 2 * stride]) + 4);
        result[at] = uint8_t(square - (square > 2) - (square > 5) - (square > 5));
    }
    return result;
}

rt::Box boundsOf(std::span<const Cell> cells) {
    uint8_t left = 255, right = 0;
    for (const Cell cell : cells) {
        left = cell.x < left ? cell.x : left;
        right = cell.x > right ? cell.x : right;
    }
    return {left, cells.front().y, right - left + 1, cells.back().y - cells.front().y + 1};
}

size_t partCells(std::span<Cell> cells, const rt::Box& bounds, TileCut cut, Cell* spare) {
    size_t first = 0, second = 0;
    for (const Cell cell : cells)
        ((cut.acrossY ? cell.y - bounds.y : cell.x - bounds.x) < cut.offset ? cells[first++] : spare[second++]) = cell;
    std::memcpy(cells.data() + first, spare, second * sizeof(Cell));
    return first;
}

TileShape::TileShape(std::span<const Cell> cells) {
    for (size_t start = 0, end = 0; start < cells.size(); start = end) {
        while (end < cells.size() && cells[end].y == cells[start].y)
            ++end;
        rowLengths[rows++] = uint8_t(end - start);
        columns = std::max(columns, int(end - start));
    }
    uint8_t ending[maxTileSide + 1] = {};
    for (int row = 0; row < rows; ++row)
        ++ending[rowLengths[row]];
    for (int length = columns, height = 0; length > 0; --length) {
        for (int i = 0; i < ending[length]; ++i)
            coefficientRows[height++] = uint8_t(length);
        columnHeights[length - 1] = uint8_t(height);
    }
}

} // namespace lmc::paged
