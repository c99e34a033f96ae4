#include "codec/lightmap/quality/survey.h"

#include "codec/runtime/texture/texel_vectors.h"

#include <map>

namespace lmc::lightmap {
namespace {

/// What a texel has shown in some frame.
enum Seen : uint8_t { Colour = 1, Alpha = 2, AlphaMoved = 4, ColourMoved = 8 };

/// With the eight neighbours that bilinear filtering reads.
Bytes dilated(const Bytes& mask, int width, int height) {
    Bytes result(mask.size()), column(size_t(width) + 2);
    for (int y = 0; y < height; ++y) {
        const uint8_t *row = &mask[size_t(y) * size_t(width)], *above = y ? row - width : row,
                      *below = y + 1 < height ? row + width : row;
        for (int x = 0; x < width; ++x)
            column[size_t(x) + 1] = above[x] | row[x] | below[x];
        for (size_t x = 0; x < size_t(width); ++x)
            result[size_t(y) * size_t(width) + x] = column[x] | column[x + 1] | column[x + 2];
    }
    return result;
}

/// Sorts just enough of `lengths`, which are above 0.
FrameLight lightOf(std::vector<float>& lengths, bool findsHot) {
    FrameLight light{1e-12f};
    if (lengths.empty())
        return light;
    const double place = 0.9 * double(lengths.size() - 1);
    const auto low = lengths.begin() + std::ptrdiff_t(place);
    std::ranges::nth_element(lengths, low);
    const float high = low + 1 == lengths.end() ? *low : *std::min_element(low + 1, lengths.end());
    light.floor = float((*low + (high - *low) * (place - std::floor(place))) / 256);

    constexpr int binShift = 20;
    std::vector<std::pair<double, double>> bins(size_t(1) << (31 - binShift));
    for (const float length : lengths) {
        auto& [count, squares] = bins[std::bit_cast<uint32_t>(length) >> binShift];
        count += 1;
        squares += double(length) * length;
    }
    // A hot texel is 64 times as bright as all but a thousandth of the texels, and has a hundredth of their energy.
    const double ordinary = double(lengths.size()) - std::max(4.0, double(lengths.size()) / 1000);
    double counted = 0;
    for (size_t bin = 0; bin < bins.size(); ++bin) {
        const auto [count, squares] = bins[bin];
        const float start = std::bit_cast<float>(uint32_t(bin << binShift));
        if (count == 0 || start >= light.hot)
            continue;
        light.bins.push_back({float(count), float(squares / count)});
        light.energy += squares;
        if (findsHot && counted < ordinary && (counted += count) >= ordinary) {
            const auto hot = float(std::max(64.0 * start, 0.1 * std::sqrt(light.energy)));
            light.hot = std::bit_cast<float>(std::bit_cast<uint32_t>(hot) >> binShift << binShift);
        }
    }
    if (*std::max_element(low, lengths.end()) < light.hot)
        light.hot = INFINITY;
    return light;
}

} // namespace

void lengthsOfRow(PixelFormat format, const uint8_t* texels, size_t count, float* lengths) {
    simd::run([&]<int W>() LMC_INLINE_LAMBDA {
        for (size_t x = 0; x < count; x += simd::lanes) {
            simd::Floats<W> c[4];
            rt::loadTexels(format, texels + x * bytesPerTexel(format), count - x, c);
            sqrt(c[0] * c[0] + c[1] * c[1] + c[2] * c[2]).store(lengths + x);
        }
    });
}

bool LayerSurvey::any(const Bytes& mask, const Rect& rect) const {
    for (int y = rect.y; y < rect.bottom(); ++y)
        if (std::memchr(&mask[at(rect.x, y)], 1, size_t(rect.width)))
            return true;
    return false;
}

size_t LayerSurvey::count(const Bytes& mask, const Rect& rect) const {
    size_t total = 0;
    for (int y = rect.y; y < rect.bottom(); ++y)
        total += size_t(std::count(&mask[at(rect.x, y)], &mask[at(rect.x, y)] + rect.width, 1));
    return total;
}

Surveyor::Surveyor(const LayerShape& shape, int frames, const Image& first, const LayerSurvey* irradiance)
    : m_shape(shape), m_irradiance(irradiance), m_survey{shape.width, shape.height}, m_seen(shape.bounds().area()) {
    m_survey.light.resize(size_t(frames));
    if (shape.format == PixelFormat::Rgba8) {
        m_firstTexels.resize(m_seen.size());
        std::memcpy(m_firstTexels.data(), first.at(0, 0), first.bytes().size());
    } else if (shape.format == PixelFormat::Rgba16F) {
        m_firstAlphas.resize(m_seen.size());
        for (size_t i = 0; i < m_seen.size(); ++i)
            std::memcpy(&m_firstAlphas[i], first.at(0, 0) + 8 * i + 6, 2);
    }
    if (!irradiance) {
        Bytes covered(m_firstAlphas.size());
        std::ranges::transform(m_firstAlphas, covered.begin(), [](uint16_t half) { return int16_t(half) > 0; });
        if (std::ranges::count(covered, 0) && std::ranges::count(covered, 1))
            m_survey.covered = std::move(covered);
    }
    const Bytes& covered = (irradiance ? *irradiance : m_survey).covered;
    m_reach = covered.empty() || shape.role == LMC_PROBES ? Bytes(m_seen.size(), 1)
                                                          : dilated(covered, shape.width, shape.height);
}

void Surveyor::add(int frame, const Image& image) {
    const auto width = size_t(m_shape.width);
    std::vector<float> row(width + simd::lanes), lengths;
    Bytes seen(width);
    for (int y = 0; y < m_shape.height; ++y) {
        const size_t start = m_survey.at(0, y);
        const uint8_t* texels = image.at(0, y);
        lengthsOfRow(m_shape.format, texels, width, row.data());
        size_t count = lengths.size();
        lengths.resize(count + width);
        for (size_t x = 0; x < width; ++x) {
            seen[x] = row[x] > 0;
            lengths[count] = row[x];
            count += seen[x] & m_reach[start + x];
        }
        lengths.resize(count);
        for (size_t x = 0; x < width && !m_firstAlphas.empty(); ++x) {
            uint16_t alpha;
            std::memcpy(&alpha, texels + 8 * x + 6, 2);
            seen[x] |= (alpha ? Alpha : 0) | (alpha != m_firstAlphas[start + x] ? AlphaMoved : 0);
        }
        for (size_t x = 0; x < width && !m_firstTexels.empty(); ++x) {
            uint32_t texel;
            std::memcpy(&texel, texels + 4 * x, 4);
            const uint32_t change = texel ^ m_firstTexels[start + x];
            seen[x] |= (texel >> 24 ? Alpha : 0) | (change >> 24 ? AlphaMoved : 0) | (change << 8 ? ColourMoved : 0);
        }
        const std::lock_guard lock(m_mutex);
        for (size_t x = 0; x < width; ++x)
            m_seen[start + x] |= seen[x];
    }
    const bool isLight = m_shape.format == PixelFormat::Rgba16F || m_shape.format == PixelFormat::Rgb9E5;
    m_survey.light[size_t(frame)] = lightOf(lengths, isLight);
}

/// Direction maps mark their gaps with a constant, often mid grey. It is looked for where there is no light.
void Surveyor::findBackground() {
    const auto isConstant = [&](size_t i) { return !(m_seen[i] & (ColourMoved | AlphaMoved)); };
    std::map<uint32_t, size_t> counts;
    for (size_t i = 0; i < m_seen.size(); ++i)
        if (isConstant(i) && !m_irradiance->lit[i])
            ++counts[m_firstTexels[i] & 0xffffff];
    const uint32_t colour =
        counts.empty() ? 0
                       : std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
    for (size_t channel = 0; channel < 3; ++channel)
        m_survey.background[channel] = float(colour >> 8 * channel & 255) / 255;
    std::optional<uint32_t> alpha;
    for (size_t i = 0; i < m_seen.size(); ++i) {
        // Where there is light, a texel that happens to equal the background is still part of its chart.
        m_survey.lit[i] = !isConstant(i) || (m_firstTexels[i] & 0xffffff) != colour ||
                          (m_irradiance->used[i] && m_survey.occupied[i]);
        if (m_survey.lit[i]) {
            m_survey.alphaVaries |=
                m_seen[i] & AlphaMoved || alpha.value_or(m_firstTexels[i] >> 24) != m_firstTexels[i] >> 24;
            alpha = m_firstTexels[i] >> 24;
        }
    }
}

LayerSurvey Surveyor::finish() {
    LayerSurvey& survey = m_survey;
    survey.lit.resize(m_seen.size());
    survey.occupied.resize(m_seen.size());
    for (size_t i = 0; i < m_seen.size(); ++i) {
        survey.lit[i] = m_seen[i] & Colour;
        survey.occupied[i] = (m_seen[i] & (Colour | Alpha)) != 0;
        survey.alphaChanges |= (m_seen[i] & AlphaMoved) != 0;
    }
    if (m_shape.format == PixelFormat::Rgba8)
        findBackground();
    survey.used = std::move(m_reach);
    for (size_t i = 0; i < m_seen.size(); ++i)
        survey.used[i] &= survey.lit[i];
    survey.litCount = size_t(std::ranges::count(survey.lit, 1));
    survey.usedCount = size_t(std::ranges::count(survey.used, 1));
    for (const FrameLight& light : survey.light)
        survey.frameRms.push_back(float(std::sqrt(light.energy / double(3 * std::max<size_t>(survey.usedCount, 1)))));
    return std::move(survey);
}

} // namespace lmc::lightmap
