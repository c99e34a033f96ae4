#include "codec/lightmap/data/light_sum.h"

namespace lmc::lightmap {

LayerSum::LayerSum(const LayerShape& shape, size_t layer, const HarmonicLayers& harmonics) {
    if (isDirection(shape.role))
        m_rule = Rule::Direction;
    else if (harmonics.has(layer) && harmonics.gain > 0)
        m_rule = harmonics.isMono() ? Rule::MeanOfAll : Rule::MeanByChannel;
    else if (shape.role != LMC_DATA)
        m_rule = Rule::Adds;
    if (isDirection(shape.role) && shape.role != LMC_DIRECTION) {
        m_weights = {};
        m_weights[size_t(shape.role) - size_t(LMC_DIRECTION_RED)] = 1;
    }
}

static float shareOf(float added, float present) {
    return added > 0 ? added / (added + present) : 0;
}

/// Unity's formula divides by alpha, so each direction counts by its light over its alpha.
static void addDirection(float* value, const float* added, float share) {
    constexpr float leastAlpha = 1.f / 255;
    const float own = (1 - share) / std::max(value[3], leastAlpha), other = share / std::max(added[3], leastAlpha);
    for (size_t axis = 0; axis < 3; ++axis)
        value[axis] = (value[axis] * own + added[axis] * other) / (own + other);
    value[3] = 1 / (own + other);
}

void LayerSum::add(float* values, const float* irradiance, const LightTexels& added, const Point3& colour,
                   size_t count) const {
    for (size_t at = 0; m_rule == Rule::Adds && at < 4 * count; at += 4)
        for (size_t channel = 0; channel < 3; ++channel)
            values[at + channel] += colour[channel] * added.values[at + channel];
    for (size_t at = 0; needsIrradiance() && at < 4 * count; at += 4) {
        Point3 more;
        float addedWeight = 0, presentWeight = 0;
        for (size_t channel = 0; channel < 3; ++channel) {
            more[channel] = colour[channel] * added.irradiance[at + channel];
            addedWeight += m_weights[channel] * more[channel];
            presentWeight += m_weights[channel] * irradiance[at + channel];
        }
        const float share = shareOf(addedWeight, presentWeight);
        if (m_rule == Rule::Direction && share > 0)
            addDirection(values + at, added.values + at, share);
        for (size_t channel = 0; m_rule != Rule::Direction && channel < 3; ++channel)
            values[at + channel] +=
                (added.values[at + channel] - values[at + channel]) *
                (m_rule == Rule::MeanOfAll ? share : shareOf(more[channel], irradiance[at + channel]));
    }
}

void packLight(PixelFormat format, std::span<float> rgba, uint8_t* texels) {
    if (format == PixelFormat::Rgba16F)
        for (float& value : rgba)
            value = std::min(std::max(value, -maxHalf), maxHalf);
    packTexels(format, rgba.data(), rgba.size() / 4, texels);
}

} // namespace lmc::lightmap
