#include "tests/support/lights.h"

#include <numbers>

namespace lmc::test {

using namespace lightmap;

SunTrack sunOverTheSouth() {
    constexpr int rows = 288;
    SunTrack track;
    for (int row = 0; row < rows; ++row) {
        const double hours = track.hours.emplace_back(hoursPerDay * row / rows);
        const auto angle = float((hours - 6) / 12 * std::numbers::pi);
        const float light = std::clamp(4 * std::sin(angle) - 0.01f, 0.f, 1.f);
        track.rows.push_back(
            {{std::cos(angle), 0.8f * std::sin(angle), 0.6f * std::sin(angle)}, {2 * light, 1.5f * light, light}, 2});
    }
    return track;
}

Sequence lampOf(const Sequence& day, const std::string& name, Point2 centre, float radius, const Point3& colour) {
    constexpr float trace = 1e-6f;
    Sequence lamp{Timeline::offClock({name})};
    for (const Layer& layer : day.layers)
        lamp.layers.push_back({layer.role, {layer.frame(0)}, layer.name});
    Image& light = lamp.layers[0].frames[0];
    for (int y = 0; y < light.height(); ++y) {
        for (int x = 0; x < light.width(); ++x) {
            const Rgba beneath = light.texel(x, y);
            const float away =
                std::hypot(float(x) / float(light.width()) - centre[0], float(y) / float(light.height()) - centre[1]);
            const float inside = std::max(0.f, 1 - away / radius),
                        strength = beneath[0] > 0 ? inside * inside + trace : 0;
            light.setTexel(x, y, {strength * colour[0], strength * colour[1], strength * colour[2], beneath[3]});
        }
    }
    return lamp;
}

Sequence wholeLight(const SceneShape& shape) {
    Sequence day = movingLight(shape);
    std::vector<std::string> names(size_t(shape.frames));
    names[size_t(day.timeline.nearestFrame(12))] = "Noon";
    day.timeline = day.timeline.named(names);
    day.sun = sunOverTheSouth();
    SceneShape other = shape;
    other.frames = 2;
    ++other.seed;
    Sequence states = movingLight(other);
    states.timeline = Timeline::offClock({"Storm", "Blackout"});
    day.parts = {std::make_shared<const Sequence>(std::move(states)),
                 {std::make_shared<const Sequence>(lampOf(day, "Desk", {0.3f, 0.3f}, 0.25f, {3, 2, 1})),
                  std::make_shared<const Sequence>(lampOf(day, "Door", {0.9f, 0.8f}, 0.2f, {0.2f, 0.4f, 1}))}};
    return day;
}

} // namespace lmc::test
