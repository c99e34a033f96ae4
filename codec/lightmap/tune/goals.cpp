#include "codec/lightmap/tune/goals.h"

#include "codec/lightmap/data/harmonic_layers.h"
#include "codec/lightmap/tune/preset_line.h"

#include <numbers>

namespace lmc::lightmap {
namespace {

/// The errors of light and of directions add up in the shaded picture, so each gets about half.
constexpr double lightShareOfShading = 0.5;
/// A threshold within this share of a limit is taken to be that limit.
constexpr double sameAsLimit = 0.9;

/// What blending may add under a limit, of which the store takes `stored`.
double roomUnder(double limit, double stored) {
    return std::max(std::sqrt(keyShare) * limit, limit - stored);
}

/// The noise of a layer at an SNR, or for directions at an angle: without one, 2° at 40 dB.
double noiseAt(Role role, double snr, double degrees) {
    // The margins cover sums in another order, and the rounding of 32-bit input to half floats on reading.
    constexpr double margin = 0.9999, rounding = 1e-7, mostRounding = 0.05, leastDegrees = 0.3;
    const double ofLight = std::pow(10, -snr / 10),
                 angle = degrees > 0 ? degrees : std::max(leastDegrees, 2 * std::exp2((40 - snr) / 10)),
                 halfChord = std::sin(angle * std::numbers::pi / 360);
    return margin * (isDirection(role) ? halfChord * halfChord : ofLight - std::min(rounding, mostRounding * ofLight));
}

/// What a layer's own measure may err by, as a share of what the shaded picture may.
double shareOfShading(const Sequence& sequence, size_t layer) {
    const HarmonicLayers harmonics = findHarmonics(sequence);
    if (layer == 0 && (!harmonics.places.empty() || std::ranges::any_of(sequence.layers, isDirection, &Layer::role)))
        return std::sqrt(lightShareOfShading);
    if (!harmonics.has(layer))
        return 1;
    // A mean over the normals gets a third of the squared errors of the three axes. The margin is for coloured light,
    // which weights the channels unevenly.
    constexpr double margin = 0.9;
    const double ofAxes = margin * std::sqrt(3 * (1 - lightShareOfShading));
    // Light errs by a share of its own length: that of three halves, or at most twice the irradiance.
    constexpr double lengthOfHalves = 0.87, mostOverIrradiance = 2;
    if (harmonics.gain == 0)
        return ofAxes / mostOverIrradiance;
    return ofAxes / harmonics.gain / (sequence.layers[layer].role == LMC_DATA ? 1 : lengthOfHalves);
}

} // namespace

Goal goalOf(const Knobs& knobs, const Sequence& sequence, size_t layer) {
    const Role role = sequence.layers[layer].role;
    const double space = knobs.thresholds ? knobs.thresholds->space : INFINITY;
    const double localLimit = knobs.localSnr > 0 ? errorAt(knobs.localSnr) : INFINITY;
    const bool spaceDecides = space < sameAsLimit * localLimit;
    Goal goal{.followsBlend = spaceDecides, .tauS = knobs.tauS};
    if (knobs.thresholds)
        goal.blending.time = knobs.thresholds->time;

    // Bright light shows more of its error than a dark room does, so Space aims it at a frame SNR too.
    const double aim = spaceDecides          ? frameSnrAt(snrAt(space))
                       : knobs.precision > 0 ? knobs.precision
                                             : frameSnrAt(knobs.localSnr);
    const double snr = std::max(aim, knobs.precision);
    goal.noise = noiseAt(role, snr, knobs.directionError);
    const bool hasAngle = isDirection(role) && knobs.directionError > 0;
    if (knobs.precision > 0 || hasAngle) {
        goal.noiseLimit = noiseAt(role, knobs.precision, knobs.directionError);
        goal.blending.noise = std::pow(roomUnder(std::sqrt(goal.noiseLimit), std::sqrt(goal.noise)), 2);
    }
    goal.noiseFollowsBlend = goal.noiseLimit == 0;
    if (knobs.tauT) {
        const double noise = goal.noise * std::pow(*knobs.tauT / errorAt(snr), 2);
        // The expert's τt may smear the day past the precision.
        if (noise > goal.blending.noise)
            goal.followsBlend = goal.noiseFollowsBlend = true;
        goal.blending.noise = noise;
    }
    if (role == LMC_PROBES) {
        goal.noiseLimit = goal.noise;
        // A probe has the promise of a patch, which the store keeps as a limit on each coefficient.
        constexpr double rounding = 0.999;
        if (const double limit = std::min(localLimit, space + goal.blending.time); limit < INFINITY) {
            goal.texel = rounding * limit;
            goal.blending.texel = roomUnder(goal.texel, space);
        }
        return goal;
    }

    // A frame is no worse than its patches, so a looser limit on it changes nothing but the rounding errors.
    if (!isDirection(role) && goal.noise == goal.noiseLimit && knobs.localSnr > snr)
        goal.noise = goal.noiseLimit = noiseAt(role, knobs.localSnr, 0);
    goal.importance = knobs.importance;
    const double share = shareOfShading(sequence, layer);
    // Against a blended day, directions are judged without the error of their light.
    const double ownShare = isDirection(role) && goal.followsBlend ? std::sqrt(1 - lightShareOfShading) : share;
    if (const double tightest = std::min(space, localLimit); tightest < INFINITY)
        goal.local = ownShare * tightest;
    if (localLimit < INFINITY) {
        goal.localLimit = share * localLimit;
        goal.blending.local = share * roomUnder(localLimit, space) / goal.local;
    }
    if (role == LMC_IRRADIANCE && knobs.maxError > 0) {
        constexpr double rounding = 0.0006, mostRounding = 0.05;
        goal.texel = knobs.maxError / 100 - std::min(rounding, mostRounding * knobs.maxError / 100);
        goal.blending.texel = roomUnder(goal.texel, spaceDecides ? texelOverRms * space : INFINITY);
    }
    return goal;
}

/// Of the limits that are on, each as the patch error that it about amounts to.
static std::vector<std::pair<double, Decider>> limitsOf(const Knobs& knobs) {
    std::vector<std::pair<double, Decider>> limits{{INFINITY, Decider::None}};
    if (knobs.localSnr > 0)
        limits.emplace_back(errorAt(knobs.localSnr), Decider::LocalSnr);
    if (knobs.precision > 0)
        limits.emplace_back(errorAt(levelAt(knobs.precision)), Decider::Precision);
    if (knobs.maxError > 0)
        limits.emplace_back(knobs.maxError / 100 / texelOverRms, Decider::TexelLimit);
    return limits;
}

Threshold spaceOf(const Knobs& knobs) {
    const auto [from, limit] = std::ranges::min(limitsOf(knobs), {}, &std::pair<double, Decider>::first);
    return {knobs.thresholds ? knobs.thresholds->space : from, from, limit};
}

Threshold timeOf(const Knobs& knobs) {
    const Threshold space = spaceOf(knobs);
    const double from = space.limit == Decider::None ? INFINITY : roomUnder(space.limitFrom, space.value);
    return {knobs.thresholds ? knobs.thresholds->time : from, from, space.limit};
}

} // namespace lmc::lightmap
