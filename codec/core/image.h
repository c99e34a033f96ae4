#pragma once

#include "codec/core/bytes.h"
#include "codec/core/pixel_format.h"
#include "codec/core/rect.h"

#include <array>

namespace lmc {

using Rgba = std::array<float, 4>;

/// Texels in a texture format, top row first, with no padding between rows.
class Image {
public:
    Image() = default;
    /// All zero. A size past the limits or past the available memory is an Error.
    Image(int width, int height, PixelFormat format);

    int width() const { return m_width; }
    int height() const { return m_height; }
    Rect bounds() const { return {0, 0, m_width, m_height}; }
    PixelFormat format() const { return m_format; }
    bool empty() const { return m_bytes.empty(); }
    size_t rowBytes() const { return size_t(m_width) * bytesPerTexel(m_format); }

    ByteView bytes() const { return m_bytes; }
    uint8_t* at(int x, int y) { return m_bytes.data() + offset(x, y); }
    const uint8_t* at(int x, int y) const { return m_bytes.data() + offset(x, y); }
    /// The values of an Rgba32F or Rgb32F image.
    std::span<float> floats() { return {reinterpret_cast<float*>(m_bytes.data()), m_bytes.size() / 4}; }
    std::span<const float> floats() const {
        return {reinterpret_cast<const float*>(m_bytes.data()), m_bytes.size() / 4};
    }

    Rgba texel(int x, int y) const;
    void setTexel(int x, int y, const Rgba& value);
    /// Writes the rectangle's texels as four floats each, row after row.
    void unpack(const Rect& rect, float* rgba) const;
    /// Copies a rectangle from the same place in an image of the same format.
    void copyFrom(const Image& source, const Rect& rect);
    Image converted(PixelFormat format) const;

    bool operator==(const Image&) const = default;

private:
    size_t offset(int x, int y) const { return (size_t(y) * size_t(m_width) + size_t(x)) * bytesPerTexel(m_format); }

    int m_width = 0, m_height = 0;
    PixelFormat m_format = PixelFormat::Rgba8;
    Bytes m_bytes;
};

} // namespace lmc
