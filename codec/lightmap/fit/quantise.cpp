#include "codec/lightmap/fit/quantise.h"

#include "codec/core/dct.h"

namespace lmc::lightmap {

constexpr float largestLevel = 1 << 29;

/// What the magnitude would be under a plain dead zone: the neighbours' stand-in while they are not yet decided.
static float likelyMagnitude(float value) {
    return float(int(std::min(std::abs(value), largestLevel) + 0.4f));
}

/// Among neighbours of that mean magnitude, sizes are taken to fall off geometrically.
static int32_t roundAmong(float value, float neighbours, float& bits) {
    const float mean = neighbours + 0.025f, ofZero = roughLog2(1 + mean) - 0.04f,
                perStep = ofZero - roughLog2(mean) + 0.04f;
    const float magnitude = std::min(std::abs(value), largestLevel);
    auto level = int32_t(magnitude);
    // Beyond a few steps, the code's length grows only with the logarithm.
    const float nextStep = level == 0 ? perStep + 1 : std::min(perStep, 2.5f / float(level));
    level += magnitude - float(level) > 0.5f + 0.5f * errorPerBit * nextStep;
    bits += ofZero + (level ? 1 + std::min(perStep * float(level), perStep + 2 * roughLog2(float(level))) : 0);
    return value < 0 ? -level : level;
}

static float quantiseBlock(const Matrix& coefficients, int32_t* levels) {
    const size_t width = coefficients.columns(), height = coefficients.rows(), stride = width + 4;
    std::vector<float> likely(stride * (height + 4));
    for (size_t v = 0; v < height; ++v)
        for (size_t u = 0; u < width; ++u)
            likely[(v + 2) * stride + u + 2] = likelyMagnitude(coefficients[v][u]);
    float bits = 4;
    for (size_t v = 0; v < height; ++v) {
        for (size_t u = 0; u < width; ++u) {
            const float* at = &likely[(v + 2) * stride + u + 2];
            levels[v * width + u] = 0;
            if (std::abs(coefficients[v][u]) <= 0.5f)
                continue;
            const float sum = 2 * (at[-1] + at[1] + *(at - stride) + at[stride]) + *(at - stride - 1) +
                              *(at - stride + 1) + at[stride - 1] + at[stride + 1] + at[-2] + at[2] +
                              *(at - 2 * stride) + at[2 * stride];
            levels[v * width + u] = roundAmong(coefficients[v][u], sum / (u && v ? 16.f : u || v ? 11.f : 7.f), bits);
            bits += levels[v * width + u] ? 0.8f : 0;
        }
    }
    return bits;
}

ImageQuantiser::ImageQuantiser(const LeafLayout& layout) : m_layout(layout), m_holes(layout.tiles().size()) {
    for (size_t tile = 0; tile < m_holes.size(); ++tile)
        findHoles(layout.tiles()[tile], m_holes[tile]);
}

/// Ring after ring inwards from the lit cells.
void ImageQuantiser::findHoles(const LeafLayout::Tile& tile, std::vector<Hole>& holes) const {
    const int width = tile.rect.width, height = tile.rect.height;
    Bytes known(tile.rect.area());
    std::vector<int> open;
    for (size_t i = 0; i < known.size(); ++i)
        if (!(known[i] = m_layout.lit()[m_layout.texelOf(tile.firstCell + i)]))
            open.push_back(int(i));
    for (size_t ringStart = SIZE_MAX; !open.empty() && std::exchange(ringStart, holes.size()) != holes.size();) {
        std::erase_if(open, [&](int i) {
            Hole hole{uint32_t(tile.firstCell + size_t(i))};
            for (const auto& [x, y] : {std::pair(i % width - 1, i / width),
                                       {i % width + 1, i / width},
                                       {i % width, i / width - 1},
                                       {i % width, i / width + 1}})
                if (x >= 0 && x < width && y >= 0 && y < height && known[size_t(y * width + x)])
                    hole.neighbours.push_back(uint32_t(tile.firstCell + size_t(y * width + x)));
            return !hole.neighbours.empty() && (holes.push_back(std::move(hole)), true);
        });
        for (size_t i = ringStart; i < holes.size(); ++i)
            known[holes[i].cell - tile.firstCell] = 1;
    }
}

Matrix ImageQuantiser::transform(size_t tile, std::vector<float>& cells, bool fill) const {
    for (size_t i = 0; fill && i < m_holes[tile].size(); ++i) {
        const Hole& hole = m_holes[tile][i];
        float sum = 0;
        for (const uint32_t neighbour : hole.neighbours)
            sum += cells[neighbour];
        cells[hole.cell] = sum / float(hole.neighbours.size());
    }
    const Matrix block = LeafLayout::gather(m_layout.tiles()[tile], cells.data());
    return m_layout.transformed() ? forwardDct(block) : block;
}

std::vector<float> ImageQuantiser::coefficientsOf(std::vector<float> cells) const {
    for (size_t tile = 0; tile < m_holes.size(); ++tile)
        LeafLayout::scatter(m_layout.tiles()[tile], transform(tile, cells, true), cells.data());
    return cells;
}

float ImageQuantiser::quantise(std::vector<float>& cells, std::vector<int32_t>& levels) const {
    levels.resize(cells.size());
    float bits = 0;
    for (size_t number = 0; number < m_holes.size(); ++number) {
        const LeafLayout::Tile& tile = m_layout.tiles()[number];
        const std::vector<Hole>& holes = m_holes[number];
        // Unlit cells are free. Giving them what the last round decoded to drives the small coefficients to zero.
        const int rounds = holes.size() * 50 > tile.rect.area() ? 3 : 1;
        for (int round = 1; round <= rounds; ++round) {
            const float tileBits = quantiseBlock(transform(number, cells, round == 1), &levels[tile.firstCell]);
            const Matrix decoded = m_layout.synthesise(tile, levels.data());
            if (round == rounds) {
                LeafLayout::scatter(tile, decoded, cells.data());
                bits += tileBits;
            }
            for (const Hole& hole : holes)
                cells[hole.cell] = round == rounds ? 0
                                                   : decoded[(hole.cell - tile.firstCell) / decoded.columns()]
                                                            [(hole.cell - tile.firstCell) % decoded.columns()];
        }
    }
    return bits;
}

static float quantiseChannel(const float* values, size_t knots, int32_t* levels) {
    const auto likely = [&](size_t i) { return i < knots ? likelyMagnitude(values[i]) : 0; };
    float bits = 3;
    levels[0] = roundAmong(values[0], 1, bits);
    for (size_t i = 1; i < knots; ++i) {
        levels[i] = 0;
        if (std::abs(values[i]) <= 0.5f)
            continue;
        const size_t s = i & -i, parent = i & 2 * s ? i - s : i + s;
        const float children = s > 1 ? likely(i - s / 2) + likely(i + s / 2) : 0;
        const float sum = 3 * (likely(i - 2 * s) + likely(i + 2 * s)) + likely(i - 4 * s) + likely(i + 4 * s) +
                          1.5f * likely(parent) + 2 * children;
        levels[i] = roundAmong(values[i], sum / (s > 1 ? 12.f : 11.f), bits);
        bits += levels[i] ? 0.8f : 0;
    }
    return bits;
}

/// Takes from `values` the multiple of `levels` that leaves them cheapest, and returns its gain.
static int predictFrom(const int32_t* levels, float* values, size_t knots) {
    // Weighted towards the small coefficients, which are many: a fit that serves the largest alone saves few bits.
    double along = 0, own = 0;
    for (size_t i = 0; i < knots; ++i) {
        if (levels[i] == 0)
            continue;
        const double level = levels[i], weight = 1 / (16 + level * level + double(values[i]) * values[i]);
        along += weight * level * values[i];
        own += weight * level * level;
    }
    const int gain =
        own > 0 ? int(std::clamp(std::round(gainUnit * along / own), -16.0 * gainUnit, 16.0 * gainUnit)) : 0;
    float saved = 0;
    for (size_t i = 0; i < knots && gain; ++i) {
        const float rest = values[i] - float(gain) / gainUnit * float(levels[i]);
        saved += levels[i] ? roughLog2((1 + 8 * values[i] * values[i]) / (1 + 8 * rest * rest)) / 2 : 0;
    }
    if (saved < 3)
        return 0;
    for (size_t i = 0; i < knots; ++i)
        values[i] -= float(gain) / gainUnit * float(levels[i]);
    return gain;
}

float quantiseCurve(std::vector<float> values, const CurveWavelet& wavelet, size_t knots, Component& component) {
    component.curve.resize(values.size());
    const int32_t* levels = component.curve.data();
    float bits = 6;
    for (size_t start = 0; start < values.size(); start += knots) {
        float* channel = &values[start];
        wavelet.forward(channel);
        if (start == knots || start == 2 * knots)
            component.gains[start / knots - 1] = predictFrom(levels, channel, knots);
        if (start == 2 * knots)
            component.gains[2] = predictFrom(levels + knots, channel, knots);
        bits += quantiseChannel(channel, knots, &component.curve[start]);
    }
    return bits;
}

} // namespace lmc::lightmap
