#include "app/cli/commands.h"

#include "app/level/budget.h"
#include "app/level/level_views.h"
#include "app/web/site.h"

namespace lmc::cli {

using namespace app;

namespace {

/// Gathers a level's files in memory, so that nothing is written but the page.
struct SiteEncoder {
    Site site;
    std::vector<std::string> warnings;
    /// Why a target was missed, or empty.
    std::string shortfall;

    void addFile(const Options& options) {
        for (const auto& setting : options.settings.values())
            if (setting.first != "mesh")
                throw Error(options.input, "it is encoded already, so --" + setting.first + " cannot apply");
        site.atlases.push_back({site.title, Container::load(options.input), meshPathOf(options.settings, {})});
    }

    void addLevel(Level level) {
        if (!level.unreadable.empty())
            throw Error(level.unreadable[0].error);
        for (const Task& task : level.tasks)
            if (task.kind != allKinds().front())
                throw Error(Text::tr("a web page shows lightmaps, and %1 is other data").arg(task.system));
        site.viewpoints = level.viewpoints;
        if (level.size)
            share(level);
        const ProgressLine line("Encoding");
        for (size_t index = 0; index < level.tasks.size() && shortfall.empty(); ++index) {
            const Task& task = level.tasks[index];
            site.atlases.push_back({task.system, fileOf(task, partOfLevel(line, level.tasks, index)),
                                    meshPathOf(task.settings, task.files)});
        }
    }

    void share(Level& level) {
        const ProgressLine line("Estimating");
        std::vector<Rates> rates(level.tasks.size());
        for (size_t index = 0; index < rates.size(); ++index)
            rates[index] = measureRates(level.tasks[index], partOfLevel(line, level.tasks, index));
        Budget budget = shareBudget(level.tasks, rates, level.size.value_or(0));
        level.tasks = std::move(budget.tasks);
        shortfall = budget.shortfall;
    }

    Container fileOf(const Task& task, const Progress& progress) {
        if (std::filesystem::exists(task.output) && isUpToDate(task, inputStamp(task)))
            return Container::load(task.output);
        const auto source = openInput(task, task.settings, progress.part(0, 0.15));
        const Encoded encoded = source->encode(task.settings, progress.part(0.15, 1));
        for (const std::string& warning : source->warnings)
            warnings.push_back(task.name + ": " + warning);
        if (!encoded.shortfall.empty())
            shortfall = task.name + ": " + encoded.shortfall;
        return encoded.file;
    }
};

} // namespace

Status exportWeb(const Options& options) {
    requireSiteWritable(options.output);
    SiteEncoder encoder;
    encoder.site.title =
        toUtf8((std::filesystem::absolute(options.input) / "").lexically_normal().parent_path().stem());
    if (startsWith(options.input, "\x89LMC"))
        encoder.addFile(options);
    else
        encoder.addLevel(levelOf(projectOf(options, {})));

    Report report{.input = options.input, .warnings = encoder.warnings, .passed = encoder.shortfall.empty()};
    if (encoder.shortfall.empty()) {
        std::ranges::copy(writeSite(encoder.site, options.output, Progress()), std::back_inserter(report.warnings));
        report.file = options.output / "index.html";
    } else {
        printError("nothing was written: " + encoder.shortfall);
    }
    if (options.json) {
        printReport(report, options);
    } else {
        printWarnings(report);
        if (!report.file.empty())
            printOrWrite("Wrote " + toUtf8(report.file) + ": open it in a browser, or share its folder.\n", {});
    }
    return encoder.shortfall.empty() ? Done : TargetMissed;
}

} // namespace lmc::cli
