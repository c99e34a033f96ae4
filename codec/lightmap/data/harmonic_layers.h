// Lightmaps whose first band of spherical harmonics stands in named layers. Irradiance is then their constant band.
#pragma once

#include "codec/lightmap/data/sequence.h"

#include <functional>

namespace lmc::lightmap {

struct HarmonicLayers {
    /// Three places among the layers, each with one axis for red, green and blue. Or one with x, y and z for all
    /// colours. Empty for any other lightmap.
    std::vector<size_t> places;
    /// The shaded light is irradiance × (1 + gain × normal · (layers − ½)). With a gain of 0 the layers are light
    /// themselves, and it is irradiance + normal · layers.
    float gain = 0;

    bool has(size_t layer) const { return std::ranges::count(places, layer) > 0; }
    bool isMono() const { return places.size() == 1; }
};

/// By the layers' names. Godot has used both forms under one name, so there it looks at a frame of one layer.
HarmonicLayers findHarmonics(std::span<const LayerShape> layers, const std::function<Image(size_t layer)>& frameOf);
HarmonicLayers findHarmonics(const Sequence& sequence);

} // namespace lmc::lightmap
