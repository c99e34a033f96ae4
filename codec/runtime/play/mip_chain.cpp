#include "mip_chain.h"

#include "../texture/texels.h"

namespace lmc::rt {
namespace {

/// A tile of the tail then takes less time than the smallest page.
constexpr int tailTileSide = 64;
/// Two texels of padding serve a bilinear filter in level 1 too. From this level on, gaps must take their neighbours'
/// light, which may lie in another page.
constexpr int firstDilatedLevel = 2;
constexpr Format tailFormat = Format::Rgba16F;

void copyWeighted(const WeightedSurface& from, const WeightedSurface& to) {
    convertSurface(from.texels, to.texels);
    for (int y = 0; y < to.texels.height; ++y)
        std::memcpy(to.weights.at(0, y), from.weights.at(0, y), size_t(to.texels.width));
}

/// Fills what whole blocks add to a page with its last texels, as clamping would have read them.
void repeatEdges(const WeightedSurface& grown, int width, int height) {
    const Surface& texels = grown.texels;
    for (int y = 0; y < texels.height; ++y) {
        for (int x = y < height ? width : 0; x < texels.width; ++x) {
            const int fromX = std::min(x, width - 1), fromY = std::min(y, height - 1);
            std::memcpy(texels.at(x, y), texels.at(fromX, fromY), unitBytes(texels.format));
            if (grown.weights)
                *grown.weights.at(x, y) = std::min(*grown.weights.at(fromX, fromY), WeightPlane::padding);
        }
    }
}

} // namespace

MipChain::MipChain(const PageSource& source, const TextureLayout& layout)
    : m_layout(layout), m_format(source.shape.format), m_pages(source.pages) {
    const auto halvesExactly = [&](int times) { return (layout.width | layout.height) % (1 << times) == 0; };
    if (layout.levels > 1 && halvesExactly(firstDilatedLevel) && layout.takesParts(1) &&
        layout.output.fitsBlocks(layout.gridAt(1, m_pages.side / 2)))
        m_pageLevels = firstDilatedLevel;
    m_sharedLevel = halvesExactly(m_pageLevels) ? m_pageLevels : 0;
}

Box MipChain::boxAt(int page, int level) const {
    return m_layout.gridAt(level, m_pages.side >> level).box(page);
}

size_t MipChain::pieceOffsetOf(int page, int level) const {
    size_t offset = 0;
    while (level-- > 0)
        offset += size_t(imageBytes(m_layout.output.format, boxAt(page, level).width, boxAt(page, level).height));
    return offset;
}

size_t MipChain::piecesBytes() const {
    const Box share = boxAt(0, m_sharedLevel);
    return pieceOffsetOf(0, m_pageLevels) +
           (hasTail() ? size_t(WeightedSurface::bytesFor(tailFormat, share.width, share.height)) : 0);
}

size_t MipChain::scratchBytes() const {
    const Box page = boxAt(0, 0);
    const size_t whole = Scratch::room(size_t(WeightedSurface::bytesFor(m_format, page.width, page.height)));
    const auto tile = size_t(imageBytes(m_format, tailTileSide, tailTileSide));
    return hasTail() ? std::max(whole + Scratch::room(whole / 4), Scratch::room(tile)) : whole;
}

PageRoom MipChain::roomFor(int page, uint8_t* scratch) const {
    const Box grown = boxAt(page, 0), box = m_pages.box(page);
    WeightedSurface room = WeightedSurface::tight(Scratch(scratch).take(0), grown.width, grown.height, m_format);
    room.texels.marksGaps = m_layout.output.marksGapsIn(m_format);
    return {room.texels.part(0, 0, box.width, box.height), scratch + scratchBytes(),
            hasTail() ? room.weights : WeightPlane()};
}

void MipChain::finishPage(int page, uint8_t* scratch, const Target& target) const {
    const PageRoom decoded = roomFor(page, scratch);
    const Box grown = boxAt(page, 0);
    WeightedSurface texels{decoded.texels.part(0, 0, grown.width, grown.height), decoded.weights};
    repeatEdges(texels, decoded.texels.width, decoded.texels.height);
    const Format format = m_layout.output.format;
    for (int level = 0; level < m_pageLevels; ++level) {
        const Box box = boxAt(page, level);
        if (level > 0) {
            uint8_t* room = Scratch(texels.weights.at(0, grown.height)).take(0);
            const auto half = WeightedSurface::tight(room, box.width, box.height, m_format);
            shrink(std::exchange(texels, half), half, {0, 0, box.width, box.height});
        }
        if (target.pieces)
            m_layout.output.convert(texels.texels, target.pieces + pieceOffsetOf(page, level),
                                    rowBytes(format, box.width));
        else
            m_layout.output.convert(texels.texels, m_layout.placeOf(level, box, target.texture, 0),
                                    rowBytes(format, m_layout.gridAt(level, 1).width));
    }
    if (!hasTail())
        return;
    const Box box = boxAt(page, m_sharedLevel);
    const WeightedSurface share =
        target.pieces ? shareIn(page, target.pieces) : tailLevel(m_sharedLevel, target.tail).part(box);
    m_sharedLevel > 0 ? shrink(texels, share, {0, 0, box.width, box.height}) : copyWeighted(texels, share);
}

lmc_upload MipChain::piece(int page, int level, const uint8_t* pieces) const {
    return m_layout.uploadOf(level, m_layout.output.oriented(boxAt(page, level), m_layout.gridAt(level, 1).height),
                             pieces + pieceOffsetOf(page, level));
}

WeightedSurface MipChain::shareIn(int page, uint8_t* pieces) const {
    const Box box = boxAt(page, m_sharedLevel);
    return WeightedSurface::tight(pieces + pieceOffsetOf(page, m_pageLevels), box.width, box.height, tailFormat);
}

void MipChain::gather(int page, uint8_t* pieces, uint8_t* tail) const {
    if (hasTail())
        copyWeighted(shareIn(page, pieces), tailLevel(m_sharedLevel, tail).part(boxAt(page, m_sharedLevel)));
}

uint64_t MipChain::tailOffsetOf(int level) const {
    uint64_t offset = 0;
    while (hasTail() && level-- > m_sharedLevel)
        offset +=
            WeightedSurface::bytesFor(tailFormat, m_layout.gridAt(level, 1).width, m_layout.gridAt(level, 1).height);
    return offset;
}

WeightedSurface MipChain::tailLevel(int level, uint8_t* tail) const {
    const Grid size = m_layout.gridAt(level, 1);
    return WeightedSurface::tight(tail + tailOffsetOf(level), size.width, size.height, tailFormat);
}

MipChain::TailStep MipChain::findTailStep(int& step) const {
    int level = m_pageLevels;
    for (; level < m_layout.levels; ++level) {
        const Grid tiles = m_layout.gridAt(level, tailTileSide);
        for (const bool converts : {false, true}) {
            const int count = converts || level > m_sharedLevel ? tiles.count() : 0;
            // The tiles are laid from the output's first row, where its blocks begin.
            if (step < count)
                return {level, m_layout.output.oriented(tiles.box(step), tiles.height), converts};
            step -= count;
        }
    }
    return {level};
}

int MipChain::tailSteps() const {
    int left = INT32_MAX;
    findTailStep(left);
    return INT32_MAX - left;
}

void MipChain::makeTail(int step, uint8_t* tail, uint8_t* levels, uint8_t* scratch) const {
    const auto [level, box, converts] = tailStep(step);
    const WeightedSurface whole = tailLevel(level, tail);
    if (!converts)
        return shrink(tailLevel(level - 1, tail), whole, box);
    if (level >= firstDilatedLevel)
        dilate(whole, box);
    // Encoders of data take only the layer's own format.
    const Surface tile = Surface::tight(Scratch(scratch).take(0), box.width, box.height, m_format);
    convertSurface(whole.part(box).texels, tile);
    m_layout.output.convert(tile, m_layout.placeOf(level, box, levels, m_pageLevels),
                            rowBytes(m_layout.output.format, whole.texels.width));
}

} // namespace lmc::rt
