#include "codec/btf/btf.h"

#include "codec/compute/parallel.h"
#include "codec/core/bounded.h"
#include "codec/core/limits.h"
#include "codec/core/text.h"
#include "codec/core/ycbcr.h"

#include <numbers>
#include <numeric>

namespace lmc::btf {

/// Larson, "LogLuv Encoding for Full-Gamut, High-Dynamic Range Images". The logarithm is shifted so that black is 0 and
/// white 1, and u′ and v′ are taken from white's. resources/shaders/btf_surface.glsl has the inverse too.
constexpr float logKnee = 255, logRange = 8, whiteU = 4 / 19.f, whiteV = 9 / 19.f, chromaGain = 2;
/// These keep the inverse finite, whatever a file holds. docs/format/btf.md fixes them.
constexpr float highestLevel = 3, lowestLevel = 1e-4f, lowestV = 0.02f;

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

BtfShape BtfShape::withTexels(size_t count) const {
    BtfShape shape = *this;
    shape.height = int((count + maxImageSide - 1) / maxImageSide);
    shape.width = int((count + size_t(shape.height) - 1) / size_t(shape.height));
    return shape;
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

static float fromLogLevel(float level) {
    return (std::exp2(std::min(level, highestLevel) * logRange) - 1) / logKnee;
}

static void fromLogLuv(float* v) {
    const float level = std::max(v[0], lowestLevel), u = whiteU + v[1] / (chromaGain * level),
                w = std::max(whiteV + v[2] / (chromaGain * level), lowestV);
    const float y = fromLogLevel(v[0]), x = y * 9 * u / (4 * w), z = y * (12 - 3 * u - 20 * w) / (4 * w);
    v[0] = 2.690f * x - 1.276f * y - 0.414f * z;
    v[1] = -1.022f * x + 1.978f * y + 0.044f * z;
    v[2] = 0.061f * x - 0.224f * y + 1.163f * z;
}

void BtfShape::fromWorking(float* values, size_t texels) const {
    float* const end = values + texels * channels;
    if (channels != 3) {
        for (float* v = values; v != end; v += channels) {
            const float mean = v[0];
            v[0] = -std::accumulate(v + 1, v + channels, 0.f);
            std::transform(v, v + channels, v,
                           [&](float offset) { return hdr ? fromLogLevel(mean + offset) : mean + offset; });
        }
    } else if (hdr) {
        for (float* v = values; v != end; v += 3)
            fromLogLuv(v);
    } else {
        for (float* v = values; v != end; v += 3) {
            const auto [r, g, b] = fromYCbCr(v[0], v[1], v[2]);
            v[0] = r, v[1] = g, v[2] = b;
        }
    }
    std::transform(values, end, values, [most = hdr ? maxHalf : 1](float value) { return bounded(value, 0, most); });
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

std::vector<size_t> spreadOver(size_t total, size_t count) {
    auto stride = size_t(double(total) / std::numbers::phi);
    while (std::gcd(stride, total) != 1)
        ++stride;
    std::vector<size_t> numbers(count);
    for (size_t i = 0; i < count; ++i)
        numbers[i] = i * stride % total;
    std::ranges::sort(numbers);
    return numbers;
}

static void unpackValues(const uint8_t* stored, size_t count, bool hdr, float* values) {
    if (hdr)
        std::transform(reinterpret_cast<const uint16_t*>(stored), reinterpret_cast<const uint16_t*>(stored) + count,
                       values, halfToFloat);
    else
        std::transform(stored, stored + count, values, [](uint8_t byte) { return float(byte) * (1 / 255.f); });
}

BtfImage BtfImages::image(size_t index) const {
    Bytes room;
    BtfImage values(m_shape.texels() * m_shape.channels);
    unpackValues(stored(index, room).data(), values.size(), m_shape.hdr, values.data());
    return values;
}

// An odd number of cache lines between the images keeps one texel's samples from competing for the same cache set.
Btf::Btf(BtfShape shape) : m_imageBytes(((shape.texels() * shape.texelBytes() + 63) / 64 | 1) * 64) {
    m_shape = std::move(shape);
    m_shape.requireValid();
    requireMemory(double(m_imageBytes) * double(m_shape.images()));
    m_bytes.resize(m_imageBytes * m_shape.images());
}

static BtfShape shapeOfArea(BtfShape shape, const Rect& area, int step) {
    shape.width = (area.width + step - 1) / step;
    shape.height = (area.height + step - 1) / step;
    return shape;
}

Btf::Btf(const BtfImages& material, const Rect& area, int step, const Progress& progress)
    : Btf(shapeOfArea(material.shape(), area, step)) {
    std::vector<size_t> texels;
    for (int y = area.y; y < area.bottom(); y += step)
        for (int x = area.x; x < area.right(); x += step)
            texels.push_back(size_t(y) * size_t(material.shape().width) + size_t(x));
    parallelFor(m_shape.images(), progress, [&](size_t image) {
        Bytes room;
        const ByteView whole = material.stored(image, room);
        m_shape == material.shape() ? setImage(image, whole) : setTexels(image, whole, texels);
    });
}

ByteView Btf::stored(size_t image, Bytes&) const {
    return bytes().subspan(image * m_imageBytes, m_shape.texels() * m_shape.texelBytes());
}

void Btf::setImage(size_t image, ByteView stored) {
    std::ranges::copy(stored, &m_bytes[image * m_imageBytes]);
}

void Btf::setTexels(size_t image, ByteView stored, const std::vector<size_t>& texels) {
    uint8_t* out = &m_bytes[image * m_imageBytes];
    for (const size_t size = m_shape.texelBytes(); const size_t texel : texels)
        out = std::copy_n(&stored[texel * size], size, out);
}

void Btf::set(size_t image, size_t texel, size_t channel, float value) {
    uint8_t* start = &m_bytes[image * m_imageBytes];
    const size_t index = texel * m_shape.channels + channel;
    if (m_shape.hdr)
        reinterpret_cast<uint16_t*>(start)[index] = floatToHalf(value);
    else
        start[index] = uint8_t((int(std::clamp(value, 0.f, 1.f) * 510) + 1) / 2);
}

void Btf::readTexel(size_t texel, float* planes) const {
    const size_t images = m_shape.images(), channels = m_shape.channels;
    const uint8_t* stored = &m_bytes[texel * m_shape.texelBytes()];
    if (channels == 3 && !m_shape.hdr) {
        // The usual case, in two loops: the first waits for memory, and the second becomes vector code.
        for (size_t image = 0; image < images; ++image, stored += m_imageBytes)
            for (size_t channel = 0; channel < 3; ++channel)
                planes[channel * images + image] = float(stored[channel]) * (1 / 255.f);
        for (float *r = planes, *g = r + images, *b = g + images; r != planes + images; ++r, ++g, ++b) {
            const auto [y, cb, cr] = toYCbCr(*r, *g, *b);
            *r = y, *g = cb, *b = cr;
        }
        return;
    }
    float values[maxChannels];
    for (size_t image = 0; image < images; ++image, stored += m_imageBytes) {
        unpackValues(stored, channels, m_shape.hdr, values);
        m_shape.toWorking(values);
        for (size_t channel = 0; channel < channels; ++channel)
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

} // namespace lmc::btf
