#include "codec/lightmap/transform/curve_fit.h"

#include "codec/runtime/paged/symbols.h"

#include <algorithm>

namespace lmc::lightmap {
namespace {

constexpr float largestLevel = float(paged::maxMagnitude) / 2;

/// Adds the level's bits to `total`.
int32_t roundAmong(float value, float neighbours, float& total) {
    const LevelCost<float> cost(neighbours);
    const float magnitude = std::min(std::abs(value), largestLevel);
    auto level = int32_t(magnitude);
    level += magnitude - float(level) > cost.threshold(float(level));
    total += level ? cost.of(float(level)) : cost.ofZero;
    return value < 0 ? -level : level;
}

float quantiseChannel(std::span<const float> values, std::span<int32_t> levels) {
    // What the magnitude would be under a plain dead zone stands in for a neighbour that is not yet decided.
    const auto likely = [&](size_t i) {
        return i < values.size() ? float(int(std::min(std::abs(values[i]), largestLevel) + 0.4f)) : 0;
    };
    float total = bits::curveChannel;
    levels[0] = roundAmong(values[0], 1, total);
    for (size_t i = 1; i < values.size(); ++i) {
        const size_t s = i & -i, parent = i & 2 * s ? i - s : i + s;
        levels[i] = 0;
        if (std::abs(values[i]) <= 0.5f)
            continue;
        const float children = s > 1 ? likely(i - s / 2) + likely(i + s / 2) : 0;
        const float sum = 3 * (likely(i - 2 * s) + likely(i + 2 * s)) + likely(i - 4 * s) + likely(i + 4 * s) +
                          1.5f * likely(parent) + 2 * children;
        levels[i] = roundAmong(values[i], sum / (s > 1 ? 12.f : 11.f), total);
    }
    return total;
}

/// Takes from `values` the multiple of `levels` that leaves them cheapest, and returns its gain.
int predictFrom(std::span<const int32_t> levels, std::span<float> values) {
    constexpr double unit = paged::gainUnit;
    // Weighted towards the small coefficients, which are many: a fit that serves the largest alone saves few bits.
    double along = 0, own = 0;
    for (size_t i = 0; i < levels.size(); ++i) {
        const double level = levels[i], weight = 1 / (16 + level * level + double(values[i]) * values[i]);
        along += weight * level * values[i];
        own += weight * level * level;
    }
    const int gain = own > 0 ? int(std::clamp(std::round(unit * along / own), -16 * unit, 16 * unit)) : 0;
    const auto rest = [&](size_t i) { return values[i] - float(gain / unit) * float(levels[i]); };
    float saved = 0;
    for (size_t i = 0; i < levels.size() && gain; ++i)
        saved += levels[i] ? roughLog2((1 + 8 * values[i] * values[i]) / (1 + 8 * rest(i) * rest(i))) / 2 : 0;
    if (saved < 4)
        return 0;
    for (size_t i = 0; i < levels.size(); ++i)
        values[i] = rest(i);
    return gain;
}

} // namespace

std::vector<float> evenKeyWeights(std::span<const int32_t> keys) {
    std::vector<float> keyWeights(keys.size());
    for (size_t key = 0; key < keys.size(); ++key)
        keyWeights[key] = paged::spanOf(keys, key);
    return keyWeights;
}

CurveTransform::CurveTransform(std::span<const int32_t> keys, std::span<const float> keyWeights, size_t channels)
    : m_channels(channels), m_keys(keys.begin(), keys.end()), m_weights(keys.size()),
      m_memory(size_t(paged::CurveWavelet::bytesFor(keys.size()) / 8)) {
    // A weight changes only when it is this many octaves off, since each change costs bits and gains little.
    constexpr float slack = 1.2f;
    const auto octaves = [&](size_t key) { return std::log2(keyWeights[key] / paged::spanOf(keys, key)); };
    double total = 0;
    for (size_t key = 0; key < keys.size(); ++key) {
        const float wanted = std::clamp<float>(octaves(key) - octaves(0), -paged::maxWeight, paged::maxWeight);
        const int32_t last = key ? m_weights[key - 1] : 0;
        m_weights[key] = std::abs(wanted - float(last)) > slack ? int32_t(std::lround(wanted)) : last;
        total += octaves(key) - float(m_weights[key]);
        m_roots.push_back(std::sqrt(keyWeights[key]));
    }
    m_scale = float(std::exp2(total / double(keys.size()) / 2));
    paged::Arena arena(m_memory.data(), 8 * m_memory.size());
    m_wavelet = paged::CurveWavelet::of({.keys = m_keys, .weights = m_weights}, arena);
}

Matrix CurveTransform::forward(const Matrix& curves) const {
    Matrix result(m_keys.size(), 4 * curves.rows());
    for (size_t key = 0; key < m_keys.size(); ++key) {
        for (size_t k = 0; k < curves.rows(); ++k) {
            for (size_t channel = 0; channel < m_channels; ++channel)
                result[key][4 * k + channel] = curves[k][key * m_channels + channel] / m_roots[key];
            toOpponent(result[key] + 4 * k);
        }
    }
    m_wavelet.lift(result[0], result.stride(), 1);
    for (size_t key = 0; key < m_keys.size(); ++key)
        for (float& value : result.row(key))
            value *= m_wavelet.norms[key] * m_scale;
    return result;
}

CurveTransform::Quantised CurveTransform::quantise(const Matrix& curves, std::span<const float> strengths) const {
    const Matrix coefficients = forward(curves);
    const size_t keys = m_keys.size(), stride = coefficients.stride();
    Quantised result{std::vector<paged::Component>(curves.rows()), std::vector<int32_t>(keys * stride),
                     std::vector<float>(keys * stride)};
    std::vector<float> values(keys);
    std::vector<int32_t> levels[4];
    for (size_t k = 0; k < curves.rows(); ++k) {
        paged::Component& component = result.components[k];
        // In quarter octaves, which are as good and take fewer bits.
        component.exponent = std::clamp(2 * int(std::lround(-4 * std::log2(strengths[k] * m_scale))),
                                        -paged::maxEighthOctaves / 2, paged::maxEighthOctaves / 2);
        const float perStep = 1 / (paged::eighthOctaves(component.exponent) * m_scale);
        float total = bits::curve;
        for (size_t channel = 0; channel < m_channels; ++channel) {
            for (size_t key = 0; key < keys; ++key)
                values[key] = coefficients[key][4 * k + channel] * perStep;
            if (channel == 1 || channel == 2)
                component.gains[channel - 1] = predictFrom(levels[0], values);
            if (channel == 2)
                component.gains[2] = predictFrom(levels[1], values);
            levels[channel].resize(keys);
            total += quantiseChannel(values, levels[channel]);
            for (size_t key = 0; key < keys; ++key)
                result.levels[key * stride + 4 * k + channel] = levels[channel][key];
        }
        result.bits.push_back(total);
    }
    std::vector<int32_t> frames = m_keys;
    paged::Leaf leaf{
        .keys = frames, .components = result.components, .curveLevels = result.levels, .curves = result.values};
    paged::expandCurves(m_wavelet, leaf);
    return result;
}

Matrix CurveTransform::curvesOf(const Quantised& quantised) const {
    Matrix curves(quantised.components.size(), m_keys.size() * m_channels);
    const size_t stride = quantised.values.size() / m_keys.size();
    for (size_t k = 0; k < curves.rows(); ++k)
        for (size_t key = 0; key < m_keys.size(); ++key)
            for (size_t channel = 0; channel < m_channels; ++channel)
                curves[k][key * m_channels + channel] = quantised.values[key * stride + 4 * k + channel] * m_roots[key];
    return curves;
}

} // namespace lmc::lightmap
