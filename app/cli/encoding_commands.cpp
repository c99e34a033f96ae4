// `lmc encode` and `lmc batch`.
#include "app/cli/commands.h"

#include "app/project/tasks.h"
#include "codec/core/text.h"

#include <iostream>
#include <set>

namespace lmc::cli {

using namespace app;

namespace {

/// Runs many tasks, goes on past the bad ones, and keeps a table of what became of each.
class TaskRun {
public:
    TaskRun(const Options& options, bool skipsUpToDate) : m_options(options), m_skipsUpToDate(skipsUpToDate) {}

    void add(const Project::Entry& entry) {
        attempt(toUtf8((entry.input / "").parent_path().filename()), [&] {
            for (const Task& task : tasksOf(entry))
                m_tasks.push_back(task);
        });
    }

    Status finish() {
        selectTasks();
        // A farm runs what is listed, and a system that cannot be read must fail there too.
        for (size_t row = 0; m_options.list && row < m_table.rows.size(); ++row)
            std::cout << std::get<std::string>(m_table.rows[row][0]) << '\n';
        for (const Task& task : m_tasks) {
            if (m_options.list)
                std::cout << nameOf(task) << '\n';
            else
                attempt(nameOf(task), [&] { run(task); });
        }
        if (m_options.json)
            printReport({.tables = {m_table}, .passed = m_status == Done}, m_options);
        else if (!m_options.list)
            std::cout << showTable(m_table);
        return m_status;
    }

private:
    /// Outputs differ, but their names need not.
    std::string nameOf(const Task& task) const {
        const auto namesakes = std::ranges::count(m_stems, task.output.stem());
        return toUtf8(namesakes > 1 ? task.output.parent_path().filename() / task.output.stem() : task.output.stem());
    }

    void selectTasks() {
        std::set<std::filesystem::path> outputs;
        for (const Task& task : m_tasks) {
            m_stems.push_back(task.output.stem());
            if (!outputs.insert(task.output.lexically_normal()).second)
                throw Error(task.output, Text::tr("two systems have this output: give each its own"));
        }
        if (m_options.only.empty())
            return;
        for (const std::string& name : m_options.only)
            if (std::ranges::none_of(m_tasks, [&](const Task& task) { return nameOf(task) == name; }))
                throw Error(m_options.input, Text::tr("it has no readable system named %1").arg(name));
        std::erase_if(m_tasks, [&](const Task& task) { return !std::ranges::count(m_options.only, nameOf(task)); });
        m_table.rows.clear();
        m_status = Done;
    }

    void run(const Task& task) {
        const std::string stamp = m_skipsUpToDate ? inputStamp(task) : "";
        if (m_skipsUpToDate && !m_options.force && isUpToDate(task, stamp))
            return addRow(task, "up to date", describeFile(Container::load(task.output)));
        const Report report = runTask(task, ProgressLine("Encoding " + nameOf(task)));
        printWarnings(report);
        if (report.passed == false)
            m_status = std::max(m_status, TargetMissed);
        else if (m_skipsUpToDate)
            recordUpToDate(task, stamp);
        addRow(task, report.passed == false ? "target missed" : "encoded", report);
    }

    void addRow(const Task& task, const std::string& result, const Report& report) {
        std::vector<Value>& row = m_table.rows.emplace_back(std::vector<Value>{nameOf(task), result});
        for (const char* key : {"bytes", "ratio", "min_snr"})
            if (const Figure* figure = report.find(key))
                row.push_back(figure->value);
    }

    void attempt(const std::string& name, const std::function<void()>& action) {
        try {
            aboutFile(pathFromUtf8(name), action);
        } catch (const std::exception& error) {
            printError(error.what());
            m_table.rows.push_back({name, "failed"});
            m_status = Failed;
        }
    }

    const Options& m_options;
    bool m_skipsUpToDate;
    std::vector<Task> m_tasks;
    std::vector<std::filesystem::path> m_stems;
    Table m_table{"systems",
                  "",
                  {{"name", "System"},
                   {"result", "Result"},
                   {"bytes", "Size", "B"},
                   {"ratio", "Ratio", ":1"},
                   {"min_snr", "Lowest SNR", "dB"}}};
    Status m_status = Done;
};

std::vector<Project::Entry> entriesOf(const Options& options) {
    const Project project = readProject(options.input);
    std::vector<Project::Entry> entries;
    for (size_t index = 0; index < project.entries.size(); ++index) {
        Project::Entry& entry = entries.emplace_back(resolvedEntry(project, index, options.input, options.settings));
        if (!options.output.empty())
            entry.output = options.output;
        requireNotAnInput(entry.output, {options.input});
    }
    return entries;
}

Status runAll(const std::vector<Project::Entry>& entries, const Options& options, bool skipsUpToDate) {
    TaskRun run(options, skipsUpToDate);
    for (const Project::Entry& entry : entries)
        run.add(entry);
    return run.finish();
}

} // namespace

Status encode(const Options& options) {
    const bool isProject = isProjectFile(options.input);
    if (!isProject && options.output.empty())
        throw Error("name the output with -o FILE.lmc");
    const auto entries =
        isProject ? entriesOf(options) : std::vector<Project::Entry>{{options.input, options.output, options.settings}};
    const std::vector<Task> tasks = entries.size() == 1 ? tasksOf(entries[0]) : std::vector<Task>();
    if (tasks.size() != 1)
        return runAll(entries, options, false);
    const Report report = runTask(tasks[0], ProgressLine("Encoding"));
    printEncoded(report, options);
    return report.passed == false ? TargetMissed : Done;
}

Status batch(const Options& options) {
    return runAll(entriesOf(options), options, true);
}

} // namespace lmc::cli
