#include "codec/lightmap/store/leaf_layout.h"

#include "codec/core/dct.h"

namespace lmc::lightmap {

LeafLayout::LeafLayout(int width, int height, Bytes lit, bool transformed)
    : m_width(width), m_height(height), m_lit(std::move(lit)), m_transformed(transformed) {
    if (transformed)
        addTiles({0, 0, width, height});
    else
        m_tiles.push_back({{0, 0, width, height}});
    for (Tile& tile : m_tiles) {
        tile.firstCell = m_texelOfCell.size();
        for (int y = tile.rect.y; y < tile.rect.bottom(); ++y)
            for (int x = tile.rect.x; x < tile.rect.right(); ++x)
                m_texelOfCell.push_back(uint32_t(y * width + x));
    }
}

/// Starts and lengths.
using Runs = std::vector<std::pair<int, int>>;

static Runs nonzeroRuns(const Bytes& used) {
    Runs runs;
    for (size_t i = 0; i < used.size(); ++i) {
        if (used[i] && (i == 0 || !used[i - 1]))
            runs.emplace_back(int(i), 0);
        if (used[i])
            ++runs.back().second;
    }
    return runs;
}

static Runs evenParts(int length) {
    Runs runs;
    for (int part = 0, parts = (length + maxDctSide - 1) / maxDctSide; part < parts; ++part)
        runs.emplace_back(length * part / parts, length * (part + 1) / parts - length * part / parts);
    return runs;
}

void LeafLayout::addTiles(Rect whole) {
    for (std::vector<Rect> pending{whole}; !pending.empty();) {
        const Rect rect = pending.back();
        pending.pop_back();
        Bytes rows(size_t(rect.height)), columns(size_t(rect.width));
        for (size_t y = 0; y < rows.size(); ++y) {
            const uint8_t* lit = &m_lit[(size_t(rect.y) + y) * size_t(m_width) + size_t(rect.x)];
            for (size_t x = 0; x < columns.size(); ++x) {
                rows[y] |= lit[x];
                columns[x] |= lit[x];
            }
        }
        const bool gapless = !std::ranges::count(rows, 0) && !std::ranges::count(columns, 0);
        if (gapless && rect.width <= maxDctSide && rect.height <= maxDctSide) {
            m_tiles.push_back({rect});
            continue;
        }
        const Runs across = gapless ? evenParts(rect.width) : nonzeroRuns(columns);
        const Runs down = gapless ? evenParts(rect.height) : nonzeroRuns(rows);
        for (auto y = down.rbegin(); y != down.rend(); ++y)
            for (auto x = across.rbegin(); x != across.rend(); ++x)
                pending.push_back({rect.x + x->first, rect.y + y->first, x->second, y->second});
    }
}

Matrix LeafLayout::gather(const Tile& tile, const float* cells) {
    Matrix block(size_t(tile.rect.height), size_t(tile.rect.width));
    for (size_t y = 0; y < block.rows(); ++y)
        std::copy_n(cells + tile.firstCell + y * block.columns(), block.columns(), block[y]);
    return block;
}

void LeafLayout::scatter(const Tile& tile, const Matrix& block, float* cells) {
    for (size_t y = 0; y < block.rows(); ++y)
        std::copy_n(block[y], block.columns(), cells + tile.firstCell + y * block.columns());
}

Matrix LeafLayout::synthesise(const Tile& tile, const int32_t* levels) const {
    Matrix block(size_t(tile.rect.height), size_t(tile.rect.width));
    for (size_t y = 0; y < block.rows(); ++y)
        std::copy_n(levels + tile.firstCell + y * block.columns(), block.columns(), block[y]);
    return m_transformed ? inverseDct(block) : block;
}

} // namespace lmc::lightmap
