#pragma once

#include "format_table.h"

namespace lmc::rt {

constexpr size_t maxTexelBytes = 16;
/// −0 as a half, which stays so when it is blended with itself.
constexpr uint16_t gapAlpha = 0x8000;
constexpr size_t halfAlphaOffset = 6;

/// Whether the format's encoder takes alpha for coverage.
constexpr bool readsCoverage(Format format) {
    return hasBlocks(format) && !hasAlpha(format);
}
/// How many texels, or blocks, cover that length.
constexpr size_t unitsAlong(Format format, int texels) {
    return size_t(hasBlocks(format) ? (texels + blockSide - 1) / blockSide : texels);
}
constexpr size_t rowBytes(Format format, int width) {
    return unitsAlong(format, width) * unitBytes(format);
}
constexpr uint64_t imageBytes(Format format, int width, int height) {
    return uint64_t(rowBytes(format, width)) * unitsAlong(format, height);
}

/// Some texels or blocks in memory that it does not own.
struct Surface {
    uint8_t* first = nullptr;
    /// The bytes from one row to the next.
    ptrdiff_t step = 0;
    int width = 0, height = 0;
    Format format = Format::Rgba16F;
    /// Asks a decoder that knows them to give `gapAlpha` to the texels that have no coverage and are never lit.
    bool marksGaps = false;

    /// With no padding between rows.
    static Surface tight(uint8_t* first, int width, int height, Format format) {
        return {first, ptrdiff_t(rowBytes(format, width)), width, height, format};
    }
    /// In texels, or in blocks.
    uint8_t* at(int x, int y) const { return first + y * step + size_t(x) * unitBytes(format); }
    /// These two are for formats without blocks.
    Surface part(int x, int y, int partWidth, int partHeight) const {
        return {at(x, y), step, partWidth, partHeight, format, marksGaps};
    }
    Surface upsideDown() const { return {at(0, height - 1), -step, width, height, format}; }
};

} // namespace lmc::rt
