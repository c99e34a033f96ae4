#include "codec/lightmap/fit/patch_weights.h"

#include "codec/lightmap/fit/costs.h"

#include <numeric>

namespace lmc::lightmap {
namespace {

/// What touch-ups take to lower a whole patch's error by a factor of e, and the power of its texels that this grows by.
/// Both are rough estimates, and have not been tuned.
constexpr float bitsOfTouchUps = 300, growthWithTexels = 0.7f;
/// A weight moves by no more in one round, and keeps this much of its share among the frames. Otherwise a leaf's
/// patches pull its masses to and fro.
constexpr float leastFactor = 0.3f, mostFactor = 3, shareKept = 0.5f;
constexpr float leastWeight = 1e-7f, mostWeight = 1e5f;

/// The share of the price that a frame pays at that load: nothing well within the limit, and ever more past it, as the
/// best touch-ups run out. The step is soft, since the next fit rolls the errors anew.
float shareOfPrice(float load) {
    const float capped = std::min(load, 1e3f), square = capped * capped, eighth = square * square * (square * square);
    return eighth / (1 + eighth) * std::sqrt(std::max(capped, 1.f));
}

} // namespace

void reweighPatches(const Signal& signal, const Allowance& allowance, const Matrix& loads, Matrix& weights) {
    const size_t frames = signal.frames();
    std::vector<float> errors(frames), prices(frames);
    for (size_t patch = 0; patch < loads.rows(); ++patch) {
        if (!(std::ranges::max(loads.row(patch)) > 0))
            continue;
        for (size_t frame = 0; frame < frames; ++frame)
            errors[frame] =
                loads[patch][frame] * allowance.relative[patch][frame] / (signal.tolerance() * signal.tolerance());
        const float pressure = dot(weights[patch], errors.data(), frames);
        const float price = errorPerBit * bitsOfTouchUps *
                            std::pow(float(allowance.used[patch]) / (patchSide * patchSide), growthWithTexels);
        // Bisects for the factor at which the weighted error, as it will then be, equals the price.
        float low = leastFactor, high = mostFactor, total = 0;
        for (int round = 0; round < 7; ++round) {
            const float factor = std::sqrt(low * high), shrink = std::pow(factor, -float(noiseElasticity));
            for (size_t frame = 0; frame < frames; ++frame)
                prices[frame] = price * shareOfPrice(loads[patch][frame] * shrink);
            total = std::accumulate(prices.begin(), prices.end(), 1e-30f);
            (total > pressure * factor * shrink ? low : high) = factor;
        }
        for (size_t frame = 0; frame < frames; ++frame) {
            const float own = prices[frame] / total * pressure / std::max(errors[frame], 1e-20f);
            weights[patch][frame] =
                std::clamp(std::sqrt(low * high) * (shareKept * weights[patch][frame] + (1 - shareKept) * own),
                           leastWeight, mostWeight);
        }
    }
}

} // namespace lmc::lightmap
