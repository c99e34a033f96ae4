#include "codec/lightmap/tune/travel.h"

#include "codec/core/text.h"
#include "codec/lightmap/tune/steering.h"

#include <cmath>

namespace lmc::lightmap {
namespace {

constexpr int travelSteps = 20;
/// The share of the whole effect that is left off at each end, where it creeps.
constexpr double endShare = 0.01;
/// A logarithm that changes by less has no effect to speak of.
constexpr double leastEffect = 0.05;

std::vector<double> valuesFrom(double least, double most, int count) {
    std::vector<double> values(static_cast<size_t>(count));
    for (int i = 0; i < count; ++i)
        values[size_t(i)] =
            parseNumber(formatNumber(least * std::pow(most / least, double(i) / (count - 1)), 3)).value_or(least);
    return values;
}

/// By a count of keys or leaves, which falls. Half goes by its logarithm, so that the last few count too.
Travel travelByCount(std::span<const double> values, const Progress& progress,
                     const std::function<size_t(double)>& countAt) {
    std::vector<double> counts, effects;
    for (const double value : values) {
        progress.report(double(counts.size()) / double(values.size()));
        counts.push_back(double(std::max<size_t>(countAt(value), 1)));
    }
    const double range = std::log(counts.front() / counts.back());
    effects.reserve(counts.size());
    for (const double count : counts)
        effects.push_back(
            (range * (counts.front() - count) / std::max(counts.front() - counts.back(), 1.0) - std::log(count)) / 2);
    return evenTravel(values, effects);
}

} // namespace

Travel evenTravel(std::span<const double> values, std::span<const double> effects) {
    std::vector<double> reached(effects.begin(), effects.end());
    for (size_t i = 1; i < reached.size(); ++i)
        reached[i] = std::max(reached[i], reached[i - 1]);
    if (reached.size() < 2 || reached.back() - reached.front() < leastEffect)
        return {};
    Travel travel;
    for (int step = 0; step <= travelSteps; ++step) {
        const double wanted =
            std::lerp(reached.front(), reached.back(), std::lerp(endShare, 1 - endShare, double(step) / travelSteps));
        const auto high = size_t(std::ranges::lower_bound(reached, wanted) - reached.begin());
        const double share = (wanted - reached[high - 1]) / (reached[high] - reached[high - 1]);
        travel.push_back(values[high - 1] * std::pow(values[high] / values[high - 1], share));
    }
    return travel;
}

Travel spaceTravel(const Encoder& encoder, bool isClassic, const Progress& progress) {
    if (isClassic)
        return travelByCount(valuesFrom(0.001, 1, 13), progress, [&](double value) {
            const Settings settings{{"method", "classic"}, {"tau-s", formatNumber(value)}, {"tau-t", "100"}};
            return encoder.preview(settings, progress.silent())->tracks[0].leaves.size();
        });
    const std::vector<double> values = valuesFrom(finestSpace, coarsestSpace, 4);
    std::vector<double> effects;
    for (const double value : values) {
        progress.report(double(effects.size()) / double(2 * values.size()));
        effects.push_back(
            -std::log(encoder.estimateBytes({{"space-error", formatNumber(value)}}, progress.silent()).value_or(1)));
    }
    encoder.prepare({{"space-error", formatNumber(values[0])}}, progress.part(0.5, 1));
    return evenTravel(values, effects);
}

Travel timeTravel(const Encoder& encoder, bool isClassic, const Progress& progress) {
    // The compact method's keys fall ever faster towards 100%, where any blend will do.
    const std::vector<double> values =
        isClassic ? valuesFrom(1e-5, 100, 15) : std::vector<double>{0.4, 1, 2, 4, 7, 12, 20, 30, 45, 60, 75, 85, 95};
    return travelByCount(values, progress, [&](double value) {
        const Settings settings = isClassic ? Settings{{"method", "classic"}, {"tau-t", formatNumber(value)}}
                                            : Settings{{"time-error", formatNumber(value)}};
        return encoder.preview(settings, progress.silent())->tracks[0].keyCount();
    });
}

Savings savingsOf(const Encoder& encoder, const Settings& knobs, double bytes, double finest,
                  const Progress& progress) {
    const Settings shown = shownOf(knobs, knobs), now = knobs.overriddenBy({{"space-error", shown.text("space-error")},
                                                                            {"time-error", shown.text("time-error")}});
    const auto estimate = [&](const char* name, double value) {
        Settings settings = now;
        settings.set(name, std::min(value, now.number(name)));
        return encoder.estimateBytes(settings, progress.silent()).value_or(1);
    };
    const double own = estimate("time-error", INFINITY);
    return {bytes * std::max(estimate("space-error", finest) / own - 1, 0.0),
            bytes * std::max(estimate("time-error", 0) / own - 1, 0.0)};
}

} // namespace lmc::lightmap
