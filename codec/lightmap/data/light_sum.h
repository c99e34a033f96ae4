// What becomes of each layer when one light is added to another.
#pragma once

#include "codec/lightmap/data/harmonic_layers.h"

namespace lmc::lightmap {

/// Some texels of one light, as four floats each.
struct LightTexels {
    /// Of the layer at hand, and of the irradiance in the same places.
    const float *values = nullptr, *irradiance = nullptr;
};

class LayerSum {
public:
    LayerSum(const LayerShape& shape, size_t layer, const HarmonicLayers& harmonics);

    /// Data such as a shadow mask stays as it is.
    bool changes() const { return m_rule != Rule::Stays; }
    /// Directions and harmonics are means, weighted by each light's irradiance.
    bool needsIrradiance() const { return m_rule > Rule::Adds; }

    /// Adds `count` texels of a light in that colour to `values`, so that the shaded picture is the sum of the two.
    void add(float* values, const float* irradiance, const LightTexels& added, const Point3& colour,
             size_t count) const;

private:
    enum class Rule { Stays, Adds, Direction, MeanOfAll, MeanByChannel };
    Rule m_rule = Rule::Stays;
    /// What each channel of the irradiance counts in the weight of a mean.
    Point3 m_weights{0.2126f, 0.7152f, 0.0722f};
};

/// From four floats each. Light stops at the brightest that the format holds.
void packLight(PixelFormat format, std::span<float> rgba, uint8_t* texels);

} // namespace lmc::lightmap
