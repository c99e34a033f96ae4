#include "codec/lightmap/data/harmonic_layers.h"

namespace lmc::lightmap {

constexpr float bakeryGain = 4, godotGain = 8;

/// Signed light lies around 0, and a share of the irradiance around a half.
static bool liesAroundAHalf(const Image& frame) {
    constexpr float spread = 0.25f;
    std::vector<float> row(4 * size_t(frame.width()));
    size_t middling = 0, lit = 0;
    for (int y = 0; y < frame.height(); ++y) {
        frame.unpack({0, y, frame.width(), 1}, row.data());
        for (size_t green = 1; green < row.size(); green += 4) {
            lit += row[green] != 0;
            middling += std::abs(row[green] - 0.5f) < spread;
        }
    }
    return 10 * middling > 9 * lit;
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
    if (const auto places = placesOf(Role::Data, {"L1x", "L1y", "L1z"}); !places.empty())
        return {places, bakeryGain};
    if (const auto places = placesOf(Role::Data, {"L1"}); !places.empty())
        return {places, bakeryGain};
    const auto places = placesOf(Role::SignedLight, {"L1p1", "L1n1", "L1_0"});
    return {places, !places.empty() && liesAroundAHalf(frameOf(places[0])) ? godotGain : 0};
}

HarmonicLayers findHarmonics(const Sequence& sequence) {
    return findHarmonics(sequence.shapes(), [&](size_t layer) {
        return sequence.layers[layer].frame(sequence.timeline.nearestFrame(hoursPerDay / 2));
    });
}

} // namespace lmc::lightmap
