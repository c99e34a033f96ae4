#include "codec/lightmap/tune/goals.h"

#include <numbers>

namespace lmc::lightmap {

/// The errors of light and of directions add up in the shaded picture, so each gets about half.
constexpr double lightShareOfShading = 0.5;

Goal goalOf(const Knobs& knobs, const Sequence& sequence, size_t layer) {
    const Role role = sequence.layers[layer].role;
    const double ofLight = std::pow(10, -knobs.precision / 10),
                 halfChord = std::sin(knobs.directionError * std::numbers::pi / 360);
    Goal goal{.tauS = knobs.tauS};
    // The margins cover sums in another order, and the rounding of 32-bit input to half floats on reading.
    goal.noise = 0.9999 * (isDirection(role) ? halfChord * halfChord : ofLight - std::min(1e-7, 0.05 * ofLight));
    goal.keyNoise = goal.noise * knobs.tauT * knobs.tauT / ofLight;
    if (role == Role::Probes)
        return goal;
    goal.regions = knobs.regions;
    goal.local = knobs.localSnr > 0 ? std::pow(10, -knobs.localSnr / 20) : 0;
    if (role == Role::Irradiance) {
        goal.texel = knobs.maxError / 100 - std::min(0.0006, knobs.maxError / 2000);
        if (std::ranges::any_of(sequence.layers, isDirection, &Layer::role))
            goal.local *= std::sqrt(lightShareOfShading);
    }
    return goal;
}

} // namespace lmc::lightmap
