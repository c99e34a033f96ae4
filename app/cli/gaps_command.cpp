// `lmc gaps`
#include "app/cli/commands.h"

#include "app/kinds/lightmap_kind.h"
#include "app/level/level.h"
#include "app/report/gaps_report.h"

namespace lmc::cli {

using namespace app;

static Report gapsOfLevel(const Level& level) {
    Report report;
    const ProgressLine line("Estimating");
    for (size_t index = 0; index < level.tasks.size(); ++index) {
        const Task& task = level.tasks[index];
        if (task.kind != &lightmapKind())
            throw Error(task.input, "only lightmaps have times of day");
        const Progress progress = partOfLevel(line, level.tasks, index);
        const auto source = openInput(task, task.settings, progress.part(0, 0.7));
        addGaps(report.gaps,
                estimateGaps(static_cast<const LightmapSource&>(*source).original(), progress.part(0.7, 1)));
        for (const std::string& warning : source->warnings)
            if (!std::ranges::count(report.warnings, warning))
                report.warnings.push_back(warning);
    }
    return report;
}

Status gaps(const Options& options) {
    const Level level = levelOf(projectOf(options, {}));
    if (!level.unreadable.empty())
        throw Error(level.unreadable[0].error);
    const double snr = options.below.value_or(lightmap::usualGapSnr);
    Report report = gapsOfLevel(level);
    report.input = options.input;
    addGapTable(report, report.gaps, snr);
    if (options.json) {
        printReport(report, options);
        return Done;
    }
    Table& table = report.tables[0];
    table.columns.push_back({"", "Worth a bake at"});
    const std::vector<lightmap::Gap> worth = gapsWorthBaking(report.gaps, snr);
    for (size_t row = 0; row < table.rows.size(); ++row)
        if (std::ranges::any_of(worth, [&](const lightmap::Gap& gap) {
                return gap.from == report.gaps[row].from && gap.to == report.gaps[row].to;
            }))
            table.rows[row].emplace_back(timeToBake(report.gaps[row]));
    printWarnings(report);
    printOrWrite(table.rows.empty()
                     ? "There is only one bake, so nothing is blended.\n"
                     : showTable(table) + "\n" +
                           (worth.empty() ? "No gap needs another bake." : gapsAdvice(report.gaps, snr)) + "\n",
                 {});
    return Done;
}

} // namespace lmc::cli
