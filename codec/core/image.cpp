#include "codec/core/image.h"

#include "codec/core/limits.h"

namespace lmc {

Image::Image(int width, int height, PixelFormat format) : m_width(width), m_height(height), m_format(format) {
    requireStackSize(width, height);
    requireMemory(double(rowBytes()) * height);
    m_bytes.resize(rowBytes() * size_t(height));
}

Rgba Image::texel(int x, int y) const {
    Rgba value;
    unpackTexels(m_format, at(x, y), 1, value.data());
    return value;
}

void Image::setTexel(int x, int y, const Rgba& value) {
    packTexels(m_format, value.data(), 1, at(x, y));
}

void Image::unpack(const Rect& rect, float* rgba) const {
    for (int y = rect.y; y < rect.bottom(); ++y, rgba += 4 * size_t(rect.width))
        unpackTexels(m_format, at(rect.x, y), size_t(rect.width), rgba);
}

void Image::copyFrom(const Image& source, const Rect& rect) {
    for (int y = rect.y; y < rect.bottom(); ++y)
        std::memcpy(at(rect.x, y), source.at(rect.x, y), size_t(rect.width) * bytesPerTexel(m_format));
}

Image Image::converted(PixelFormat format) const {
    if (format == m_format || empty())
        return *this;
    Image result(m_width, m_height, format);
    std::vector<float> row(4 * size_t(m_width));
    for (int y = 0; y < m_height; ++y) {
        unpackTexels(m_format, at(0, y), size_t(m_width), row.data());
        packTexels(format, row.data(), size_t(m_width), result.at(0, y));
    }
    return result;
}

} // namespace lmc
