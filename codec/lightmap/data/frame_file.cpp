#include "codec/lightmap/data/frame_file.h"

namespace lmc::lightmap {

/// That of the smallest page.
constexpr int tileSide = 64;

FrameFile::FrameFile(int width, int height, PixelFormat texelFormat, int frameCount)
    : FrameStore({0, 0, width, height}, texelFormat, frameCount), m_file(offsetOf(frames, {})) {}

uint64_t FrameFile::offsetOf(int frame, const Rect& tile) const {
    return bytesPerTexel(format) * (uint64_t(frame) * bounds.area() + uint64_t(tile.y) * uint64_t(bounds.width) +
                                    uint64_t(tile.x) * uint64_t(tile.height));
}

void FrameFile::write(int frame, const Image& image) {
    Bytes band(image.rowBytes() * tileSide);
    for (int top = 0; top < bounds.height; top += tileSide) {
        uint8_t* end = band.data();
        for (int left = 0; left < bounds.width; left += tileSide) {
            const Rect tile = Rect{left, top, tileSide, tileSide}.intersected(bounds);
            for (int y = tile.y; y < tile.bottom(); ++y)
                end = std::copy(image.at(tile.x, y), image.at(tile.right(), y), end);
        }
        m_file.write(offsetOf(frame, {0, top, 0, 0}), {band.data(), end});
    }
}

void FrameFile::read(int frame, const Rect& rect, uint8_t* texels) const {
    const size_t size = bytesPerTexel(format);
    uint8_t rows[tileSide * tileSide * 3 * sizeof(float)];
    for (int top = rect.y / tileSide * tileSide; top < rect.bottom(); top += tileSide) {
        for (int left = rect.x / tileSide * tileSide; left < rect.right(); left += tileSide) {
            const Rect tile = Rect{left, top, tileSide, tileSide}.intersected(bounds), part = tile.intersected(rect);
            const size_t rowBytes = size_t(tile.width) * size;
            m_file.read(offsetOf(frame, tile) + size_t(part.y - top) * rowBytes,
                        {rows, rowBytes * size_t(part.height)});
            for (int y = 0; y < part.height; ++y)
                std::memcpy(texels +
                                size * (size_t(part.y - rect.y + y) * size_t(rect.width) + size_t(part.x - rect.x)),
                            rows + size_t(y) * rowBytes + size_t(part.x - left) * size, size_t(part.width) * size);
        }
    }
}

} // namespace lmc::lightmap
