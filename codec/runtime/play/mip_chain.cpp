#include "mip_chain.h"

#include "../texture/texels.h"

#include <bit>

namespace lmc::rt {

/// A tile of the tail then takes less time than the smallest page.
constexpr int tailTileSide = 64;

bool MipChain::open(const PageSource& source, const Output& output, bool mipmaps) {
    m_source = &source;
    m_output = output;
    const Shape& shape = source.shape;
    m_levels = mipmaps ? int(std::bit_width(uint32_t(std::max(shape.width, shape.height)))) : 1;
    for (; m_pageLevels < m_levels; ++m_pageLevels) {
        const Grid pages = gridAt(m_pageLevels, source.pages.side >> m_pageLevels);
        if (pages.side < blockSide || !output.fitsBlocks(pages))
            break;
    }
    m_pageBytes = offsetOf(0, m_pageLevels);
    if (m_pageLevels == m_levels)
        return true;
    m_pageBytes += areaOf(boxAt(0, m_pageLevels)) * unitBytes(shape.format);
    uint64_t tailBytes = 0;
    for (int level = m_pageLevels; level < m_levels; ++level) {
        const Grid tiles = gridAt(level, tailTileSide);
        m_tailTiles += tiles.count();
        tailBytes += imageBytes(shape.format, tiles.width, tiles.height);
    }
    return m_tail.resize(tailBytes) && m_tile.resize(imageBytes(output.format, tailTileSide, tailTileSide));
}

Grid MipChain::gridAt(int level, int side) const {
    return {std::max(1, m_source->shape.width >> level), std::max(1, m_source->shape.height >> level), side};
}

Box MipChain::boxAt(int page, int level) const {
    const Box box = m_source->pages.box(page);
    const Grid pages = gridAt(level, m_source->pages.side >> level);
    return overlapOf({box.x >> level, box.y >> level, pages.side, pages.side}, {0, 0, pages.width, pages.height});
}

size_t MipChain::offsetOf(int page, int level) const {
    size_t offset = 0;
    while (level-- > 0) {
        const Box box = boxAt(page, level);
        offset += size_t(imageBytes(m_output.format, box.width, box.height));
    }
    return offset;
}

void MipChain::makePieces(int page, Surface texels, uint8_t* scratch, uint8_t* pieces) const {
    for (int level = 0; level < m_pageLevels; ++level) {
        m_output.convert(texels, pieces + offsetOf(page, level), rowBytes(m_output.format, texels.width));
        const Box box = boxAt(page, level + 1);
        if (level + 1 == m_levels || areaOf(box) == 0)
            return;
        uint8_t* room =
            level + 1 < m_pageLevels ? std::exchange(scratch, texels.first) : pieces + offsetOf(page, m_pageLevels);
        const Surface half = Surface::tight(room, box.width, box.height, texels.format);
        halveSurface(texels, half);
        texels = half;
    }
}

lmc_upload MipChain::uploadOf(int level, const Box& box, const uint8_t* texels) const {
    return {0,
            level,
            m_output.oriented(box, gridAt(level, 1).height),
            texels,
            rowBytes(m_output.format, box.width),
            size_t(imageBytes(m_output.format, box.width, box.height))};
}

lmc_upload MipChain::piece(int page, int level, const uint8_t* pieces) const {
    return uploadOf(level, boxAt(page, level), pieces + offsetOf(page, level));
}

Surface MipChain::tailLevel(int level) {
    uint8_t* first = m_tail.data();
    for (int finer = m_pageLevels; finer < level; ++finer)
        first += imageBytes(m_source->shape.format, gridAt(finer, 1).width, gridAt(finer, 1).height);
    return Surface::tight(first, gridAt(level, 1).width, gridAt(level, 1).height, m_source->shape.format);
}

void MipChain::gather(int page, uint8_t* pieces) {
    const Box box = boxAt(page, m_pageLevels);
    if (m_pageLevels < m_levels && areaOf(box) > 0)
        convertSurface(
            Surface::tight(pieces + offsetOf(page, m_pageLevels), box.width, box.height, m_source->shape.format),
            tailLevel(m_pageLevels).part(box.x, box.y, box.width, box.height));
}

lmc_upload MipChain::makeTailTile(int tile) {
    int level = m_pageLevels;
    for (; tile >= gridAt(level, tailTileSide).count(); ++level)
        tile -= gridAt(level, tailTileSide).count();
    // The tiles are laid from the output's first row, where its blocks begin.
    const Grid tiles = gridAt(level, tailTileSide);
    const Box box = m_output.oriented(tiles.box(tile), tiles.height);
    const Surface texels = tailLevel(level).part(box.x, box.y, box.width, box.height);
    if (level > m_pageLevels) {
        const Surface finer = tailLevel(level - 1);
        halveSurface(finer.part(2 * box.x, 2 * box.y, finer.width - 2 * box.x, finer.height - 2 * box.y), texels);
    }
    m_output.convert(texels, m_tile.data(), rowBytes(m_output.format, box.width));
    return uploadOf(level, box, m_tile.data());
}

} // namespace lmc::rt
