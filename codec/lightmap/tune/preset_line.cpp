#include "codec/lightmap/tune/preset_line.h"

#include "codec/core/text.h"
#include "codec/lightmap/tune/knobs.h"

#include <cmath>

namespace lmc::lightmap {
namespace {

/// Levels and frame SNRs. Near the least level, a frame is no worse than its patches anyway.
constexpr double linePoints[][2] = {{leastLocalSnr, leastPrecision}, {10, 24}, {21, 35}, {26, 40}, {34, 50},
                                    {mostLocalSnr, mostPrecision}};
/// A texel may err by this many times what a patch may, as in Balanced.
constexpr double texelOverPatch = 4;

/// From one column of the line's points to the other.
double alongLine(double value, size_t from) {
    size_t end = 1;
    while (end + 1 < std::size(linePoints) && linePoints[end][from] < value)
        ++end;
    const double *low = linePoints[end - 1], *high = linePoints[end];
    return std::lerp(low[1 - from], high[1 - from],
                     std::clamp((value - low[from]) / (high[from] - low[from]), 0.0, 1.0));
}

} // namespace

double errorAt(double snr) {
    return std::pow(10, -snr / 20);
}

double snrAt(double error) {
    return -20 * std::log10(error);
}

double frameSnrAt(double level) {
    return alongLine(level, 0);
}

double levelAt(double frameSnr) {
    return alongLine(frameSnr, 1);
}

Settings knobsAt(const Settings& chosen, double level) {
    const auto percent = [](double error) { return formatNumber(100 * error, 4); };
    const bool hasSpace = chosen.has("space-error"), hasTime = chosen.has("time-error");
    if (chosen.has("snr") || (hasSpace && hasTime) || (chosen.has("local-snr") && chosen.has("precision")))
        return {};
    if (hasSpace)
        return {{"time-error", percent(errorAt(level - leastLocalSnr))}};
    if (hasTime)
        return {{"space-error", percent(errorAt(level))}};
    Settings knobs{{"local-snr", formatNumber(level)}, {"precision", formatNumber(frameSnrAt(level), 4)}};
    if (const double texel = texelOverPatch * errorAt(level); texel < 1)
        knobs.set("max-error", percent(texel));
    for (const auto& given : chosen.values())
        knobs.remove(given.first);
    return knobs;
}

} // namespace lmc::lightmap
