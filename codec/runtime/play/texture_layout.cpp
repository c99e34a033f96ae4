#include "texture_layout.h"

#include <bit>

namespace lmc::rt {

/// The budget of time is checked between uploads, and a game copies this much in about a tenth of a millisecond.
constexpr size_t mostStripBytes = 1 << 18;

static int inWholeUnits(Format format, int texels) {
    return int(unitsAlong(format, texels)) * (hasBlocks(format) ? blockSide : 1);
}

TextureLayout TextureLayout::of(const Shape& shape, Format format, uint32_t flags) {
    TextureLayout layout{{format, (flags & LMC_BOTTOM_UP) != 0}, shape.width, shape.height};
    layout.hasWholeBlocks = flags & LMC_WHOLE_BLOCKS;
    if (layout.hasWholeBlocks) {
        layout.width = inWholeUnits(format, shape.width);
        layout.height = inWholeUnits(format, shape.height);
    }
    if (flags & LMC_MIPMAPS)
        layout.levels = int(std::bit_width(uint32_t(std::max(layout.width, layout.height))));
    return layout;
}

bool TextureLayout::takesParts(int level) const {
    const Grid size = gridAt(level, 1);
    return !hasWholeBlocks || (inWholeUnits(output.format, size.width) == size.width &&
                               inWholeUnits(output.format, size.height) == size.height);
}

uint64_t TextureLayout::offsetOf(int level) const {
    uint64_t offset = 0;
    while (level-- > 0)
        offset += imageBytes(output.format, gridAt(level, 1).width, gridAt(level, 1).height);
    return offset;
}

uint8_t* TextureLayout::placeOf(int level, const Box& box, uint8_t* memory, int first) const {
    const Grid size = gridAt(level, 1);
    const Box rect = output.oriented(box, size.height);
    return memory + (offsetOf(level) - offsetOf(first)) + imageBytes(output.format, size.width, rect.y) +
           rowBytes(output.format, rect.x);
}

lmc_upload TextureLayout::uploadOf(int level, const lmc_rect& rect, const uint8_t* texels) const {
    return {0,
            level,
            rect,
            texels,
            rowBytes(output.format, rect.width),
            size_t(imageBytes(output.format, rect.width, rect.height)),
            {rect.x, rect.y, inWholeUnits(output.format, rect.width), inWholeUnits(output.format, rect.height)}};
}

lmc_texture TextureLayout::describe(const Shape& shape) const {
    return {width,
            height,
            levels,
            {float(shape.width) / float(width), float(shape.height) / float(height)},
            {0, output.bottomUp ? float(height - shape.height) / float(height) : 0},
            size_t(std::min<uint64_t>(bytes(), SIZE_MAX))};
}

lmc_upload Strips::take(size_t bytes) {
    const Format format = m_layout->output.format;
    const Grid size = m_layout->gridAt(m_level, 1);
    const size_t rows = std::max<size_t>(1, std::min(bytes, mostStripBytes) / rowBytes(format, size.width));
    const int height = m_layout->takesParts(m_level) ? int(rows) * inWholeUnits(format, 1) : size.height;
    const lmc_upload upload =
        m_layout->uploadOf(m_level, {0, m_row, size.width, std::min(height, size.height - m_row)}, m_next);
    m_next += upload.bytes;
    m_row = (m_row + upload.rect.height) % size.height;
    m_level += m_row == 0;
    return upload;
}

lmc_upload Strips::takeAll() {
    const Grid size = m_layout->gridAt(m_level, 1);
    lmc_upload upload = m_layout->uploadOf(m_level, {0, 0, size.width, size.height}, m_next);
    upload.bytes = size_t(m_layout->bytes() - m_layout->offsetOf(m_level));
    m_level = m_layout->levels;
    return upload;
}

} // namespace lmc::rt
