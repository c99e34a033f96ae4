#pragma once

#include <cstddef>
#include <cstdint>

namespace lmc::rt {

/// The numbers are those of files and of lmc_format.
enum class Format : uint8_t { Rgba16F, Rgb9E5, Rgba8, Rgba32F, Rgb32F, R11G11B10F, Bc6H, Bc7 };

constexpr int blockSide = 4;
constexpr size_t maxTexelBytes = 16;
/// −0 as a half, which stays so when it is blended with itself.
constexpr uint16_t gapAlpha = 0x8000;
constexpr size_t halfAlphaOffset = 6;

constexpr bool hasBlocks(Format format) {
    return format >= Format::Bc6H;
}
constexpr bool hasAlpha(Format format) {
    return format == Format::Rgba16F || format == Format::Rgba8 || format == Format::Rgba32F || format == Format::Bc7;
}
/// Of a texel, or of a block.
constexpr size_t unitBytes(Format format) {
    constexpr uint8_t sizes[] = {8, 4, 4, 16, 12, 4, 16, 16};
    return sizes[size_t(format)];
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
