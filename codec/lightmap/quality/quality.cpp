#include "codec/lightmap/quality/quality.h"

#include "codec/lightmap/quality/texel_errors.h"

#include <cmath>
#include <numbers>

namespace lmc::lightmap {

template <class Measure>
static std::vector<double> perFrame(const LayerQuality& quality, Measure measure) {
    std::vector<double> values(quality.frames.size());
    for (size_t frame = 0; frame < values.size(); ++frame)
        values[frame] = std::invoke(measure, quality, int(frame));
    return values;
}

Rect PatchErrors::rectOf(size_t patch) const {
    return {int(patch) % columns * patchSide, int(patch) / columns * patchSide, patchSide, patchSide};
}

double PatchErrors::snrOf(float error) {
    return error > 0 ? -10 * std::log10(double(error)) : INFINITY;
}

double LayerQuality::localSnr(int frame) const {
    if (patches.values.empty())
        return INFINITY;
    // Light so dim that all of it was rounded to black leaves no texel in use, and is lost whole.
    return usedCount == 0 && frames[size_t(frame)].noise > 0 ? 0
                                                             : PatchErrors::snrOf(std::ranges::max(patches.of(frame)));
}

double LayerQuality::degrees(int frame) const {
    // Stored values span 0 to 1 and vectors −1 to 1, so this is half the chord.
    const double halfChord = std::sqrt(frames[size_t(frame)].noise / double(std::max<size_t>(usedCount, 1)));
    return 2 * std::asin(std::min(halfChord, 1.0)) * 180 / std::numbers::pi;
}

int LayerQuality::worstFrame() const {
    const auto values = perFrame(*this, &LayerQuality::snr);
    return int(std::ranges::min_element(values) - values.begin());
}

double LayerQuality::medianSnr() const {
    auto values = perFrame(*this, &LayerQuality::snr);
    std::ranges::sort(values);
    const double low = values[(values.size() - 1) / 2], high = values[values.size() / 2];
    return std::isinf(low) ? low : (low + high) / 2;
}

double LayerQuality::minLocalSnr() const {
    return std::ranges::min(perFrame(*this, &LayerQuality::localSnr));
}

double LayerQuality::medianLocalSnr() const {
    std::vector<float> errors;
    std::ranges::copy_if(patches.values, std::back_inserter(errors), [](float error) { return error >= 0; });
    const auto middle = errors.begin() + std::ssize(errors) / 2;
    std::ranges::nth_element(errors, middle);
    return PatchErrors::snrOf(errors.empty() ? 0 : *middle);
}

double LayerQuality::maxRmse() const {
    return std::ranges::max(perFrame(*this, &LayerQuality::rmse));
}

double LayerQuality::maxDegrees() const {
    return std::ranges::max(perFrame(*this, &LayerQuality::degrees));
}

double LayerQuality::maxErrorPercent() const {
    return 100 * std::ranges::max(frames, {}, &ErrorSums::worstTexel).worstTexel;
}

double minLocalSnr(const Quality& quality) {
    double least = INFINITY;
    for (const LayerQuality& layer : quality)
        least = std::min(least, layer.minLocalSnr());
    return least;
}

std::vector<Spot> worstPatches(const LayerQuality& quality, size_t count) {
    const PatchErrors& patches = quality.patches;
    std::vector<std::pair<float, int>> worst(patches.count());
    for (int frame = 0; frame < int(quality.frames.size()); ++frame)
        for (size_t patch = 0; patch < worst.size(); ++patch)
            if (const float error = patches.of(frame)[patch]; error > worst[patch].first)
                worst[patch] = {error, frame};
    std::vector<Spot> spots;
    for (size_t patch = 0; patch < worst.size(); ++patch)
        if (const Rect rect = patches.rectOf(patch).intersected(quality.shape.bounds()); worst[patch].first > 0)
            spots.push_back({patch, worst[patch].second, PatchErrors::snrOf(worst[patch].first),
                             rect.x + rect.width / 2, rect.y + rect.height / 2});
    std::ranges::stable_sort(spots, {}, &Spot::localSnr);
    spots.resize(std::min(count, spots.size()));
    return spots;
}

} // namespace lmc::lightmap
