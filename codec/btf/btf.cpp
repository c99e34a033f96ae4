#include "codec/btf/btf.h"

#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/core/ycbcr.h"

#include <numbers>
#include <numeric>

namespace lmc::btf {

/// Larson, "LogLuv Encoding for Full-Gamut, High-Dynamic Range Images". The logarithm is shifted so that black is 0 and
/// white 1, and u′ and v′ are taken from white's. resources/shaders/btf_surface.glsl has the inverse too.
constexpr float logKnee = 255, logRange = 8, whiteU = 4 / 19.f, whiteV = 9 / 19.f, chromaGain = 2;

Vec3 Direction::vector() const {
    constexpr float degree = std::numbers::pi_v<float> / 180;
    const float across = std::sin(float(theta) * degree);
    return {across * std::cos(float(phi) * degree), across * std::sin(float(phi) * degree),
            std::cos(float(theta) * degree)};
}

std::vector<Direction> uboDirections() {
    std::vector<Direction> directions;
    for (const auto& [theta, count] : {std::pair(0, 1), {15, 6}, {30, 12}, {45, 18}, {60, 20}, {75, 24}})
        for (int step = 0; step < count; ++step)
            directions.push_back({theta, step * 360 / count});
    return directions;
}

void BtfShape::requireValid() const {
    requireImageSize(width, height);
    if (channels < 1 || channels > maxChannels || views.empty() || lights.empty() ||
        std::max(views.size(), lights.size()) > maxDirections)
        throw Error(Text::tr("a BTF can have up to %1 channels, and up to %2 directions each of light and view")
                        .arg(maxChannels, maxDirections));
}

void BtfShape::toWorking(float* v) const {
    if (channels != 3) {
        for (size_t band = 0; hdr && band < channels; ++band)
            v[band] = std::log2(1 + logKnee * v[band]) / logRange;
        const float mean = std::accumulate(v, v + channels, 0.f) / float(channels);
        std::transform(v, v + channels, v, [&](float band) { return band - mean; });
        v[0] = mean;
    } else if (!hdr) {
        std::ranges::copy(toYCbCr(v[0], v[1], v[2]), v);
    } else {
        const float x = 0.497f * v[0] + 0.339f * v[1] + 0.164f * v[2],
                    y = 0.256f * v[0] + 0.678f * v[1] + 0.066f * v[2];
        const float sum = x + 15 * y + 3 * (0.023f * v[0] + 0.113f * v[1] + 0.864f * v[2]) + 1e-12f;
        v[0] = std::log2(1 + logKnee * y) / logRange;
        v[1] = (4 * x / sum - whiteU) * chromaGain * v[0];
        v[2] = (9 * y / sum - whiteV) * chromaGain * v[0];
    }
}

void BtfShape::fromWorking(float* v) const {
    const auto linear = [](float level) { return (std::exp2(std::min(level, 3.f) * logRange) - 1) / logKnee; };
    if (channels != 3) {
        const float mean = v[0];
        v[0] = -std::accumulate(v + 1, v + channels, 0.f);
        std::transform(v, v + channels, v, [&](float offset) { return hdr ? linear(mean + offset) : mean + offset; });
    } else if (!hdr) {
        std::ranges::copy(fromYCbCr(v[0], v[1], v[2]), v);
    } else {
        const float level = std::max(v[0], 1e-4f), u = whiteU + v[1] / (chromaGain * level),
                    w = std::max(whiteV + v[2] / (chromaGain * level), 0.02f);
        const float y = linear(v[0]), x = y * 9 * u / (4 * w), z = y * (12 - 3 * u - 20 * w) / (4 * w);
        v[0] = 2.690f * x - 1.276f * y - 0.414f * z;
        v[1] = -1.022f * x + 1.978f * y + 0.044f * z;
        v[2] = 0.061f * x - 0.224f * y + 1.163f * z;
    }
    std::transform(v, v + channels, v, [&](float value) { return value > 0 ? std::min(value, hdr ? maxHalf : 1) : 0; });
}

Image pictureOf(const BtfShape& shape, const BtfImage& image) {
    Image picture(shape.width, shape.height, PixelFormat::Rgba32F);
    float* out = picture.floats().data();
    for (const float* v = image.data(); v != image.data() + image.size(); v += shape.channels) {
        out = shape.channels == 3
                  ? std::copy_n(v, 3, out)
                  : std::fill_n(out, 3, std::accumulate(v, v + shape.channels, 0.f) / float(shape.channels));
        *out++ = 1;
    }
    return picture;
}

// An odd number of cache lines between the images keeps one texel's samples from competing for the same cache set.
Btf::Btf(BtfShape shape)
    : m_shape(std::move(shape)),
      m_imageBytes(((m_shape.texels() * m_shape.channels * (m_shape.hdr ? 2 : 1) + 63) / 64 | 1) * 64) {
    m_shape.requireValid();
    requireMemory(double(m_imageBytes) * double(m_shape.images()));
    m_bytes.resize(m_imageBytes * m_shape.images());
}

float Btf::get(size_t image, size_t texel, size_t channel) const {
    const uint8_t* start = &m_bytes[image * m_imageBytes];
    const size_t index = texel * m_shape.channels + channel;
    return m_shape.hdr ? halfToFloat(reinterpret_cast<const uint16_t*>(start)[index])
                       : float(start[index]) * (1 / 255.f);
}

void Btf::set(size_t image, size_t texel, size_t channel, float value) {
    uint8_t* start = &m_bytes[image * m_imageBytes];
    const size_t index = texel * m_shape.channels + channel;
    if (m_shape.hdr)
        reinterpret_cast<uint16_t*>(start)[index] = floatToHalf(value);
    else
        start[index] = uint8_t((int(std::clamp(value, 0.f, 1.f) * 510) + 1) / 2);
}

BtfImage Btf::image(size_t index) const {
    BtfImage values(m_shape.texels() * m_shape.channels);
    for (size_t i = 0; i < values.size(); ++i)
        values[i] = get(index, 0, i);
    return values;
}

void Btf::readTexel(size_t texel, float* planes) const {
    float values[maxChannels];
    for (size_t image = 0, images = m_shape.images(); image < images; ++image) {
        for (size_t channel = 0; channel < m_shape.channels; ++channel)
            values[channel] = get(image, texel, channel);
        m_shape.toWorking(values);
        for (size_t channel = 0; channel < m_shape.channels; ++channel)
            planes[channel * images + image] = values[channel];
    }
}

cpca::PointSet Btf::pointSet() const {
    return {m_shape.points(), [this](size_t texel, size_t channel, float* samples) {
                std::vector<float> planes(m_shape.channels * m_shape.images());
                readTexel(texel, planes.data());
                std::copy_n(&planes[channel * m_shape.images()], m_shape.images(), samples);
            }};
}

Btf Btf::cropped(int side) const {
    BtfShape shape = m_shape;
    shape.width = std::min(side, shape.width);
    shape.height = std::min(side, shape.height);
    Btf result(shape);
    const size_t texelBytes = shape.channels * (shape.hdr ? 2 : 1), rowBytes = size_t(shape.width) * texelBytes;
    for (size_t image = 0; image < shape.images(); ++image)
        for (size_t y = 0; y < size_t(shape.height); ++y)
            std::copy_n(&m_bytes[image * m_imageBytes + y * size_t(m_shape.width) * texelBytes], rowBytes,
                        &result.m_bytes[image * result.m_imageBytes + y * rowBytes]);
    return result;
}

} // namespace lmc::btf
