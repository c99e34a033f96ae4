#include "codec/lightmap/rate/patch_control.h"

#include "codec/lightmap/signal/cost_model.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lmc::lightmap::rate {
namespace {

/// bits::patchTouchUps is for a patch of this many texels, and grows with about this power of their number.
constexpr float wholePatch = 256, growthWithTexels = 0.7f;
/// A weight moves by no more in one round, and keeps this much of its share among the frames. Damped, or the key
/// weights oscillate between rounds.
constexpr float leastFactor = 0.3f, mostFactor = 3, shareKept = 0.5f;
/// Of the usual weight, what a patch starts with.
constexpr float firstShare = 0.5f;
constexpr float leastPatchWeight = 1e-7f, mostPatchWeight = 1e5f;
/// Enough to find a factor within 2%.
constexpr int bisections = 7;

/// The share of the price that a frame pays at that error ratio: nothing well within the limit, and ever more past it,
/// as the best touch-ups run out. The step is soft, since the next fit rolls the errors anew.
float shareOfPrice(float errorRatio) {
    const float capped = std::min(errorRatio, 1e3f), square = capped * capped,
                eighth = square * square * (square * square);
    return eighth / (1 + eighth) * std::sqrt(std::max(capped, 1.f));
}

} // namespace

PatchControl::PatchControl(Matrix allowed, std::vector<int> texels, float usualWeight)
    : m_allowed(std::move(allowed)), m_weights(m_allowed), m_texels(std::move(texels)) {
    for (size_t patch = 0; patch < m_weights.rows(); ++patch)
        std::ranges::fill(m_weights.row(patch), firstShare * usualWeight);
}

void PatchControl::steer(const Matrix& errorRatios) {
    const size_t frames = errorRatios.columns();
    std::vector<float> errors(frames), prices(frames);
    for (size_t patch = 0; patch < errorRatios.rows(); ++patch) {
        if (!(std::ranges::max(errorRatios.row(patch)) > 0))
            continue;
        std::ranges::transform(errorRatios.row(patch), m_allowed.row(patch), errors.begin(), std::multiplies());
        const float own = dot(m_weights[patch], errors.data(), frames);
        const float price =
            errorPerBit * bits::patchTouchUps * std::pow(float(m_texels[patch]) / wholePatch, growthWithTexels);
        // Bisects for the factor at which the weighted error, as it will then be, equals the price.
        float low = leastFactor, high = mostFactor, total = 0;
        for (int round = 0; round < bisections; ++round) {
            const float factor = std::sqrt(low * high), shrink = std::pow(factor, -float(noiseElasticity));
            for (size_t frame = 0; frame < frames; ++frame)
                prices[frame] = price * shareOfPrice(errorRatios[patch][frame] * shrink);
            total = std::accumulate(prices.begin(), prices.end(), 1e-30f);
            (total > own * factor * shrink ? low : high) = factor;
        }
        for (size_t frame = 0; frame < frames; ++frame) {
            const float wanted = prices[frame] / total * own / std::max(errors[frame], 1e-20f);
            float& weight = m_weights[patch][frame];
            weight = std::clamp(std::sqrt(low * high) * (shareKept * weight + (1 - shareKept) * wanted),
                                leastPatchWeight, mostPatchWeight);
        }
    }
}

double PatchControl::marginalCost(const Matrix& errorRatios) const {
    double total = 0;
    for (size_t patch = 0; patch < errorRatios.rows(); ++patch)
        for (size_t frame = 0; frame < errorRatios.columns(); ++frame)
            total += m_weights[patch][frame] * errorRatios[patch][frame] * m_allowed[patch][frame];
    return total;
}

} // namespace lmc::lightmap::rate
