#include "codec/lightmap/quality/patch_tally.h"

#include "codec/lightmap/quality/quality.h"

#include <cmath>
#include <map>

namespace lmc::lightmap {

PatchTally::PatchTally(std::span<const float> errors) {
    // No float has an SNR beyond this.
    constexpr double farthest = 1000;
    std::map<int, uint64_t> counts;
    for (const float error : errors) {
        m_total += error >= 0;
        if (error > 0)
            ++counts[int(std::floor(100 * std::clamp(PatchErrors::snrOf(error), -farthest, farthest)))];
    }
    m_steps.reserve(counts.size());
    for (const auto& [hundredths, count] : counts)
        m_steps.push_back({hundredths, count});
}

double PatchTally::percentUnder(double snr) const {
    uint64_t under = 0;
    for (const Step& step : m_steps)
        under += step.hundredths / 100.0 < snr ? step.count : 0;
    return under ? 100 * double(under) / double(m_total) : 0;
}

double PatchTally::snrAt(double percent) const {
    uint64_t under = 0;
    for (const Step& step : m_steps)
        if (100 * double(under += step.count) > percent * double(m_total))
            return step.hundredths / 100.0;
    return INFINITY;
}

double mostPercentUnder(std::span<const PatchTally> tallies, double snr) {
    double most = 0;
    for (const PatchTally& tally : tallies)
        most = std::max(most, tally.percentUnder(snr));
    return most;
}

} // namespace lmc::lightmap
