// `lmc encode` and `lmc batch`.
#include "app/cli/commands.h"

#include "app/level/budget.h"
#include "app/level/level_report.h"
#include "app/level/manifest.h"
#include "codec/core/text.h"

#include <set>

namespace lmc::cli {

using namespace app;

namespace {

Report runTraced(const Task& task, const Progress& progress, const Options& options) {
    std::string trace;
    Report report = runTask(task, progress, &trace);
    if (options.trace)
        printError("rate control of " + task.name + (trace.empty() ? ": these settings use none" : ":\n" + trace));
    return report;
}

/// Runs a level's tasks, goes on past the bad ones, and keeps a table of what became of each.
class LevelRun {
public:
    LevelRun(Level level, const Options& options, bool skipsUpToDate)
        : m_level(std::move(level)), m_options(options), m_skipsUpToDate(skipsUpToDate) {
        requireDistinctOutputs(m_level);
        for (const std::string& name : options.only)
            if (!std::ranges::count(m_level.tasks, name, &Task::name))
                throwUnknown(name);
        if (options.only.empty())
            for (const Level::Unreadable& entry : m_level.unreadable)
                addFailure(entry.name, entry.error);
    }

    /// A farm runs what is listed, and a system that cannot be read must fail there too.
    Status list() {
        std::string names;
        for (const auto& row : m_table.rows)
            names += std::get<std::string>(row[0]) + '\n';
        for (const Task& task : chosen(m_level.tasks))
            names += task.name + '\n';
        printOrWrite(names, {});
        return m_options.json ? finish() : m_status;
    }

    Status estimate() {
        forEach(chosen(m_level.tasks), "Estimating", [&](const Task& task, const Progress& progress) {
            ratesOf(task, progress);
            m_table.rows.push_back({task.name, "estimated"});
        });
        return finish();
    }

    Status encode() {
        requireManifestWritable(m_level);
        const std::vector<Task> tasks = m_level.size ? sharedOut(*m_level.size) : m_level.tasks;
        forEach(chosen(tasks), "Encoding", std::bind_front(&LevelRun::run, this));
        for (const Task& task : tasks.empty() && m_status == TargetMissed ? chosen(m_level.tasks) : m_failed)
            recordOutOfDate(task);
        const ManifestTotals totals = writeManifest(m_level);
        warnOfStrays();
        if (tasks.empty())
            return finish();
        if (m_level.size)
            checkTotal(totals.bytes, *m_level.size, tasks);
        m_report.add({"bytes", "Level", "B"}, double(totals.bytes));
        if (totals.bytes > 0)
            m_report.add({"manifest", "Manifest"},
                         toUtf8(manifestPath(m_level).lexically_proximate(std::filesystem::current_path())));
        return finish();
    }

private:
    [[noreturn]] void throwUnknown(const std::string& name) const {
        const auto entry = std::ranges::find(m_level.unreadable, name, &Level::Unreadable::name);
        if (entry != m_level.unreadable.end())
            throw Error(entry->error);
        throw Error(m_options.input, Text::tr("it has no readable system named %1").arg(name));
    }

    std::vector<Task> chosen(std::vector<Task> tasks) const {
        if (!m_options.only.empty())
            std::erase_if(tasks, [&](const Task& task) { return !std::ranges::count(m_options.only, task.name); });
        return tasks;
    }

    void forEach(const std::vector<Task>& tasks, const std::string& verb,
                 const std::function<void(const Task&, const Progress&)>& action) {
        ProgressLine line(verb);
        for (size_t index = 0; index < tasks.size(); ++index) {
            line.setLabel(verb + " " + tasks[index].name + " (" + std::to_string(index + 1) + " of " +
                          std::to_string(tasks.size()) + ")");
            try {
                action(tasks[index], partOfLevel(line, tasks, index));
            } catch (const std::exception& error) {
                addFailure(tasks[index].name, messageOf(error, tasks[index]));
                m_failed.push_back(tasks[index]);
            }
        }
    }

    Rates ratesOf(const Task& task, const Progress& progress) const {
        const bool isOwn = m_options.only.empty() || std::ranges::count(m_options.only, task.name);
        return cachedRates(task,
                           !isOwn            ? RatesKept::ByTimes
                           : m_options.force ? RatesKept::Never
                                             : RatesKept::ByContents,
                           progress);
    }

    /// The last word on the level's size is had by the files.
    void checkTotal(uint64_t bytes, uint64_t size, const std::vector<Task>& shared) {
        if (bytes <= size)
            return;
        const std::string message =
            Text::tr("the level's files take %1 bytes, more than its size of %2").arg(bytes, size);
        if (m_options.only.empty() || std::ranges::all_of(shared, wasMadeWithSettingsOf))
            giveUp(TargetMissed, message);
        else
            m_report.warnings.push_back(message + ", until the other atlases have been encoded again");
    }

    void warnOfStrays() {
        std::set<std::filesystem::path> folders;
        for (const Task& task : m_level.tasks)
            if (!task.foundWith.has("system"))
                folders.insert(task.output.parent_path());
        for (const Level::Unreadable& entry : m_level.unreadable)
            folders.erase((entry.folder / "").parent_path());
        for (const std::filesystem::path& folder : folders)
            for (const std::filesystem::path& stray : strayFiles(folder, m_level, &Task::output))
                m_report.warnings.push_back(
                    Text::tr("%1 belongs to none of the atlases, and is not in the manifest").arg(stray));
    }

    /// Every task with its share, or none.
    std::vector<Task> sharedOut(uint64_t size) {
        // The processes of a farm each take another way through the level, and find most of it done by the others.
        std::vector<Task> order = m_level.tasks;
        if (!m_options.only.empty())
            std::ranges::stable_sort(
                order, {}, [&](const Task& task) { return checksum(asBytes(m_options.only[0] + task.name)); });
        std::map<std::string, Rates> byName;
        forEach(order, "Estimating",
                [&](const Task& task, const Progress& progress) { byName[task.name] = ratesOf(task, progress); });
        if (byName.size() < order.size() || !m_level.unreadable.empty())
            return giveUp(Failed, "the level's size cannot be shared until every atlas can be read");
        std::vector<Rates> rates(order.size());
        std::ranges::transform(m_level.tasks, rates.begin(), [&](const Task& task) { return byName[task.name]; });
        Budget budget = shareBudget(m_level.tasks, rates, size);
        if (!budget.shortfall.empty())
            return giveUp(TargetMissed, "nothing was written: " + budget.shortfall);
        if (!budget.localSnr)
            m_report.warnings.emplace_back("the settings decide every atlas's quality, so level-size is only checked");
        return std::move(budget.tasks);
    }

    std::vector<Task> giveUp(Status status, const std::string& message) {
        printError(message);
        m_status = std::max(m_status, status);
        return {};
    }

    void run(const Task& task, const Progress& progress) {
        const bool stamps = m_skipsUpToDate || hasStamp(task);
        const std::string stamp = stamps ? inputStamp(task) : "";
        if (m_skipsUpToDate && !m_options.force && isUpToDate(task, stamp)) {
            recordUpToDate(task, stamp);
            return addRow(task, "up to date", describeFile(Container::load(task.output)));
        }
        requireWritable(task);
        // Beforehand, since a job may be killed.
        if (stamps)
            recordOutOfDate(task);
        Report report = runTraced(task, progress, m_options);
        if (report.passed == false)
            m_failed.push_back(task);
        else if (stamps && !recordUpToDate(task, stamp))
            report.warnings.emplace_back("another program's file has the name of its stamp, so it is always encoded");
        // What is said of the folder is said of each atlas in it.
        std::erase_if(report.warnings, [&](const std::string& warning) { return !m_warned.insert(warning).second; });
        for (std::string& warning : report.warnings)
            warning.insert(0, task.name + ": ");
        printWarnings(report);
        if (report.passed == false)
            m_status = std::max(m_status, TargetMissed);
        addRow(task, report.passed == false ? "target missed" : "encoded", report);
    }

    void addRow(const Task& task, const std::string& result, const Report& report) {
        std::vector<Value>& row = m_table.rows.emplace_back(std::vector<Value>{task.name, result});
        for (const char* key : {"bytes", "ratio", "min_snr", "min_local_snr"})
            if (const Figure* figure = report.find(key))
                row.push_back(figure->value);
    }

    void addFailure(const std::string& name, const std::string& error) {
        printError(error);
        m_table.rows.push_back({name, "failed"});
        m_status = Failed;
    }

    Status finish() {
        m_report.passed = m_status == Done;
        if (m_options.json) {
            m_report.tables = {m_table};
            printReport(m_report, m_options);
        } else {
            printWarnings(m_report);
            printOrWrite(showTable(m_table) + (m_report.figures.empty() ? "" : "\n" + toText(m_report)), {});
        }
        return m_status;
    }

    Level m_level;
    const Options& m_options;
    bool m_skipsUpToDate;
    Report m_report;
    std::set<std::string> m_warned;
    std::vector<Task> m_failed;
    Table m_table{"systems",
                  "",
                  {{"name", "System"},
                   {"result", "Result"},
                   {"bytes", "Size", "B"},
                   {"ratio", "Ratio", ":1"},
                   {"min_snr", "Lowest SNR", "dB"},
                   {"min_local_snr", "Worst patch", "dB"}}};
    Status m_status = Done;
};

Project projectToEncode(const Options& options) {
    if (!isProjectFile(options.input) && options.output.empty())
        throw Error("name the output with -o FILE.lmc, or -o FOLDER/ for several lighting systems");
    Project project = projectOf(options, options.output);
    for (const Project::Entry& entry : project.entries)
        if (isProjectFile(options.input))
            requireNotAnInput(entry.output, {options.input});
    return project;
}

} // namespace

Project projectOf(const Options& options, const std::filesystem::path& output) {
    return resolvedProject(isProjectFile(options.input) ? readProject(options.input) : Project{{}, {{options.input}}},
                           options.input, options.settings, output);
}

Status encode(const Options& options) {
    const Project project = projectToEncode(options);
    Level level = levelOf(project);
    if (project.entries.size() == 1 && level.tasks.empty())
        throw Error(level.unreadable[0].error);
    if (project.entries.size() > 1 || level.tasks.size() > 1 || level.size)
        return LevelRun(std::move(level), options, false).encode();
    const Report report = runTraced(level.tasks[0], ProgressLine("Encoding"), options);
    if (report.passed != false && hasStamp(level.tasks[0]))
        recordUpToDate(level.tasks[0], inputStamp(level.tasks[0]));
    printEncoded(report, options);
    return report.passed == false ? TargetMissed : Done;
}

Status batch(const Options& options) {
    LevelRun run(levelOf(projectToEncode(options)), options, true);
    return options.list ? run.list() : options.estimate ? run.estimate() : run.encode();
}

} // namespace lmc::cli
