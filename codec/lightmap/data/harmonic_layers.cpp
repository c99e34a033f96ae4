#include "codec/lightmap/data/harmonic_layers.h"

namespace lmc::lightmap {

constexpr float bakeryGain = 4, godotGain = 8;

/// Signed light lies around 0. Shares of the irradiance lie in a ball around a half, whose radius of a half is reached
/// where all light comes from one direction, as a lamp's does.
static bool liesAroundAHalf(const std::array<Image, 3>& axes) {
    constexpr float radius = 0.6f;
    const int width = axes[0].width();
    if (std::ranges::any_of(axes, [&](const Image& axis) { return axis.bounds() != axes[0].bounds(); }))
        return false;
    std::vector<float> x(4 * size_t(width)), y(x), z(x);
    size_t inside = 0, lit = 0;
    for (int row = 0; row < axes[0].height(); ++row) {
        axes[0].unpack({0, row, width, 1}, x.data());
        axes[1].unpack({0, row, width, 1}, y.data());
        axes[2].unpack({0, row, width, 1}, z.data());
        for (size_t green = 1; green < x.size(); green += 4) {
            lit += x[green] != 0 || y[green] != 0 || z[green] != 0;
            inside += std::hypot(x[green] - 0.5f, y[green] - 0.5f, z[green] - 0.5f) < radius;
        }
    }
    return 10 * inside > 9 * lit;
}

HarmonicLayers findHarmonics(std::span<const LayerShape> layers, const std::function<Image(size_t layer)>& frameOf) {
    const auto placesOf = [&](Role role, std::initializer_list<std::string_view> names) {
        std::vector<size_t> places;
        for (const std::string_view name : names) {
            const auto found = std::ranges::find(layers, name, &LayerShape::name);
            if (found == layers.end() || found->role != role)
                return std::vector<size_t>();
            places.push_back(size_t(found - layers.begin()));
        }
        return places;
    };
    // Beside a plain lightmap, the constant band is a layer of its own.
    if (std::ranges::count(layers, std::string_view("L0"), &LayerShape::name))
        return {};
    if (const auto places = placesOf(LMC_DATA, {"L1x", "L1y", "L1z"}); !places.empty())
        return {places, bakeryGain};
    if (const auto places = placesOf(LMC_DATA, {"L1"}); !places.empty())
        return {places, bakeryGain};
    const auto places = placesOf(LMC_SIGNED_LIGHT, {"L1p1", "L1n1", "L1_0"});
    if (places.empty())
        return {};
    return {places, liesAroundAHalf({frameOf(places[0]), frameOf(places[1]), frameOf(places[2])}) ? godotGain : 0};
}

HarmonicLayers findHarmonics(const Sequence& sequence) {
    return findHarmonics(sequence.shapes(), [&](size_t layer) {
        return sequence.layers[layer].frame(sequence.timeline.nearestFrame(hoursPerDay / 2));
    });
}

} // namespace lmc::lightmap
