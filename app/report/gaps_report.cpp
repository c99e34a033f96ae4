#include "app/report/gaps_report.h"

#include "codec/core/text.h"
#include "codec/lightmap/data/timeline.h"

#include <cmath>

namespace lmc::app {

using lightmap::formatTime;
using lightmap::Gap;

static bool needsSeconds(const Gap& gap) {
    return gap.hours() < 3.0 / 60;
}

std::string timeToBake(const Gap& gap) {
    return formatTime(gap.middle(), needsSeconds(gap));
}

std::string gapsAdvice(const std::vector<Gap>& gaps, double snr) {
    constexpr size_t mostNamed = 6;
    const std::vector<Gap> worth = gapsWorthBaking(gaps, snr);
    if (worth.empty())
        return {};
    std::string times;
    for (const Gap& gap : std::span(worth).first(std::min(worth.size(), mostNamed)))
        times += (times.empty() ? "" : ", ") + timeToBake(gap);
    return Text::tr(
               "Between bakes the light is only a blend, and in %1 of %2 gaps it falls under %3 dB, to about %4 dB. "
               "No setting mends that. Bake these times first: %5.")
        .arg(worth.size(), gaps.size(), snr, int(std::lround(std::max(worth[0].sums.snr(), -99.0))), times);
}

void addGapTable(Report& report, const std::vector<Gap>& gaps, double snr) {
    Table table{"gaps",
                Text::tr("Between bakes"),
                {{"from", Text::tr("From")}, {"to", Text::tr("To")}, {"snr", Text::tr("Estimated SNR"), "dB"}}};
    for (const Gap& gap : gaps)
        table.rows.push_back({formatTime(gap.from, needsSeconds(gap)), formatTime(gap.to, needsSeconds(gap)),
                              std::round(10 * gap.sums.snr()) / 10});
    report.tables.push_back(std::move(table));
    std::vector<std::string> times;
    std::ranges::transform(gapsWorthBaking(gaps, snr), std::back_inserter(times), timeToBake);
    report.lists.emplace_back("suggested", std::move(times));
}

void showGaps(Report& report) {
    // A night in which nothing moves would stretch the axis until the day is a flat line.
    constexpr double mostShown = 60;
    if (report.gaps.empty())
        return;
    if (std::string advice = gapsAdvice(report.gaps); !advice.empty())
        report.findings.push_back(std::move(advice));
    Plot& plot =
        report.plots.emplace_back(Plot{Text::tr("Halfway between bakes, estimated, up to %1").arg(mostShown), "dB"});
    std::vector<Gap> gaps = report.gaps;
    std::ranges::sort(gaps, {}, &Gap::middle);
    for (const Gap& gap : gaps) {
        plot.hours.push_back(gap.middle());
        plot.values.push_back(std::min(gap.sums.snr(), mostShown));
    }
}

} // namespace lmc::app
