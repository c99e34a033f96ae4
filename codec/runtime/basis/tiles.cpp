#include "coded_leaf.h"

namespace lmc::rt::basis {
namespace {

struct Stretch {
    int start, length;
};

bool findRuns(const Array<uint8_t>& used, Array<Stretch>& runs) {
    runs.clear();
    for (size_t i = 0; i < used.size(); ++i) {
        if (used[i] && (i == 0 || !used[i - 1]) && !runs.push({int(i), 0}))
            return false;
        if (used[i])
            ++runs.back().length;
    }
    return true;
}

bool cutEvenly(int length, Array<Stretch>& runs) {
    const int parts = (length + maxTileSide - 1) / maxTileSide;
    if (!runs.resize(size_t(parts)))
        return false;
    for (int part = 0; part < parts; ++part)
        runs[size_t(part)] = {length * part / parts, length * (part + 1) / parts - length * part / parts};
    return true;
}

} // namespace

bool cutTiles(int width, int height, CodedLeaf& leaf) {
    Array<Box> pending;
    Array<uint8_t> rows, columns;
    Array<Stretch> across, down;
    bool enough = pending.push({0, 0, width, height});
    while (enough && !pending.empty()) {
        const Box box = pending.back();
        pending.shrink(pending.size() - 1);
        if (!rows.reset(size_t(box.height)) || !columns.reset(size_t(box.width)))
            return false;
        for (size_t y = 0; y < rows.size(); ++y) {
            const uint8_t* lit = &leaf.lit[(size_t(box.y) + y) * size_t(width) + size_t(box.x)];
            uint8_t any = 0;
            for (uint8_t& column : columns) {
                any |= *lit;
                column |= *lit++;
            }
            rows[y] = any;
        }
        const bool gapless = !std::count(rows.begin(), rows.end(), 0) && !std::count(columns.begin(), columns.end(), 0);
        if (gapless && box.width <= maxTileSide && box.height <= maxTileSide) {
            enough = leaf.tiles.push({box, std::exchange(leaf.cells, leaf.cells + areaOf(box))});
            continue;
        }
        enough = gapless ? cutEvenly(box.width, across) && cutEvenly(box.height, down)
                         : findRuns(columns, across) && findRuns(rows, down);
        for (size_t y = down.size(); y-- > 0;)
            for (size_t x = across.size(); enough && x-- > 0;)
                enough =
                    pending.push({box.x + across[x].start, box.y + down[y].start, across[x].length, down[y].length});
    }
    return enough;
}

} // namespace lmc::rt::basis
