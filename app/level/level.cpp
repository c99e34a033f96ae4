#include "app/level/level.h"

#include "codec/core/text.h"

#include <set>

namespace lmc::app {

namespace fs = std::filesystem;

Project resolvedProject(Project project, const fs::path& projectFile, const Settings& flags, const fs::path& output) {
    Settings overrides = flags;
    if (const auto size = takeLevelSize(overrides)) {
        project.levelSize = size;
        project.settings = withoutQuality(project.settings, *allKinds().front());
    }
    for (Project::Entry& entry : project.entries) {
        entry.settings = project.settingsOf(entry).overriddenBy(overrides);
        for (auto& [name, own] : entry.atlases)
            own = own.overriddenBy(overrides);
        if (!output.empty() || entry.output.empty())
            entry.output = output.empty() ? projectFile.parent_path() / "" : output;
    }
    project.settings = {};
    return project;
}

/// Outputs differ, but their names need not: those that are shared get as many of their folders as it takes.
static void makeNamesDistinct(std::vector<Task>& tasks) {
    std::vector<fs::path> above;
    above.reserve(tasks.size());
    for (const Task& task : tasks)
        above.push_back(fs::absolute(task.output).lexically_normal().parent_path());
    for (bool grew = true; std::exchange(grew, false);) {
        std::multiset<std::string> names;
        for (const Task& task : tasks)
            names.insert(task.name);
        for (size_t index = 0; index < tasks.size(); ++index) {
            if (names.count(tasks[index].name) == 1 || !above[index].has_relative_path())
                continue;
            tasks[index].name.insert(0, safeName(toUtf8(above[index].filename())) + "/");
            above[index] = above[index].parent_path();
            grew = true;
        }
    }
}

Level levelOf(const Project& project) {
    Level level{.size = project.levelSize, .viewpoints = project.viewpoints};
    for (size_t index = 0; index < project.entries.size(); ++index) {
        Project::Entry entry = project.entries[index];
        entry.settings = project.settingsOf(entry);
        const fs::path name = (entry.input / "").parent_path().filename();
        try {
            for (Task& task : aboutFile(name, [&] { return tasksOf(entry); })) {
                task.entry = index;
                level.tasks.push_back(std::move(task));
            }
        } catch (const std::exception& error) {
            const bool intoFolder = !entry.output.has_filename() || fs::is_directory(entry.output);
            level.unreadable.push_back(
                {safeName(toUtf8(name)), error.what(), intoFolder ? entry.output : entry.output.parent_path()});
        }
    }
    makeNamesDistinct(level.tasks);
    return level;
}

void requireDistinctOutputs(const Level& level) {
    std::set<fs::path> outputs;
    std::set<std::string> names;
    for (const Task& task : level.tasks)
        if (!outputs.insert(fs::absolute(task.output).lexically_normal()).second || !names.insert(task.name).second)
            throw Error(task.output, Text::tr("two systems have this output: give each its own"));
}

Progress partOfLevel(const Progress& progress, std::span<const Task> tasks, size_t index) {
    double before = 0, total = 0;
    for (size_t task = 0; task < tasks.size(); ++task) {
        before = task == index ? total : before;
        total += double(tasks[task].inputBytes + 1);
    }
    return progress.part(before / total, (before + double(tasks[index].inputBytes + 1)) / total);
}

std::string messageOf(const std::exception& error, const Task& task) {
    const auto* known = dynamic_cast<const Error*>(&error);
    if (known && known->namesFile())
        return error.what();
    const bool outOfMemory = dynamic_cast<const std::bad_alloc*>(&error);
    return task.name + ": " + (outOfMemory ? std::string(Text::tr("there is not enough memory")) : error.what());
}

} // namespace lmc::app
