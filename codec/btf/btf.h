#pragma once

#include "codec/core/image.h"
#include "codec/core/vec3.h"
#include "codec/cpca/point_set.h"

namespace lmc::btf {

constexpr size_t maxChannels = 64, maxDirections = 1024;

/// In whole degrees, as in the files' names: from the normal, and around it.
struct Direction {
    int theta = 0, phi = 0;

    Vec3 vector() const;
    bool operator==(const Direction&) const = default;
    bool operator<(const Direction& other) const { return std::pair(theta, phi) < std::pair(other.theta, other.phi); }
};

/// UBO2003's 81.
std::vector<Direction> uboDirections();

struct BtfShape {
    int width = 0, height = 0;
    /// 3 is red, green and blue. Any other number is bands of a spectrum.
    size_t channels = 3;
    /// Linear light in half floats; otherwise bytes as a screen shows them.
    bool hdr = false;
    std::vector<Direction> views, lights;

    size_t texels() const { return size_t(width) * size_t(height); }
    /// Image view × lights + light is the material under that pair.
    size_t images() const { return views.size() * lights.size(); }
    const Direction& viewOf(size_t image) const { return views[image / lights.size()]; }
    const Direction& lightOf(size_t image) const { return lights[image % lights.size()]; }
    size_t texelBytes() const { return channels * (hdr ? 2 : 1); }
    uint64_t rawBytes() const { return texels() * images() * texelBytes(); }
    /// The same directions and channels, with room for a list of so many texels.
    BtfShape withTexels(size_t count) const;
    cpca::PointShape points() const { return {texels(), channels, views.size(), lights.size()}; }
    /// Throws an Error if it is past the limits.
    void requireValid() const;

    /// To and from the space that the codecs work in: a luminance, then chromas that grow with it. That is YCbCr, or
    /// for HDR a LogLuv.
    void toWorking(float* values) const;
    void fromWorking(float* values, size_t texels = 1) const;

    bool operator==(const BtfShape&) const = default;
};

/// Texel after texel, each with all channels.
using BtfImage = std::vector<float>;
/// Rgba32F. Bands show as their mean.
Image pictureOf(const BtfShape& shape, const BtfImage& image);

/// So many of the numbers below `total`, in rising order. They follow no pattern of rows or columns.
std::vector<size_t> spreadOver(size_t total, size_t count);

/// A material, which may be too large to hold. Any thread may read it.
class BtfImages {
public:
    virtual ~BtfImages() = default;

    const BtfShape& shape() const { return m_shape; }
    /// Texel after texel, each with all channels, as bytes or half floats. The result may lie in `room`.
    virtual ByteView stored(size_t image, Bytes& room) const = 0;
    BtfImage image(size_t index) const;

protected:
    BtfShape m_shape;
};

/// A material in memory.
class Btf final : public BtfImages {
public:
    /// All zero. Too large for the memory is an Error.
    explicit Btf(BtfShape shape);
    /// Every `step`th texel of every `step`th row of an area.
    Btf(const BtfImages& material, const Rect& area, int step, const Progress& progress);

    ByteView bytes() const { return m_bytes; }
    ByteView stored(size_t image, Bytes& room) const override;

    void set(size_t image, size_t texel, size_t channel, float value);
    void setImage(size_t image, ByteView stored);
    /// Its texels become these of a stored image.
    void setTexels(size_t image, ByteView stored, const std::vector<size_t>& texels);
    /// A texel in every image, in the working space: channel after channel.
    void readTexel(size_t texel, float* planes) const;
    /// The BTF must outlive it.
    cpca::PointSet pointSet() const;

private:
    size_t m_imageBytes;
    Bytes m_bytes;
};

} // namespace lmc::btf
