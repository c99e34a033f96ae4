#pragma once

#include "app/kinds/kind.h"
#include "app/project/project.h"

namespace lmc::app {

/// One input's way to one .lmc file.
struct Task {
    const Kind* kind = nullptr;
    std::string name;
    std::filesystem::path input, output;
    Settings settings;
    /// What it reads.
    std::vector<std::filesystem::path> files;
};

/// A task for each lighting system at the entry's input. An output that is a folder, or that ends in a slash, gets a
/// file named after each system. Unknown settings, and several systems for one file, are an Error.
std::vector<Task> tasksOf(const Project::Entry& entry);

/// The entry with the shared settings, then `overrides`, and with its output beside the project if it names none.
Project::Entry resolvedEntry(const Project& project, size_t index, const std::filesystem::path& projectFile,
                             const Settings& overrides);

/// Encodes, and writes the file unless a target was missed: then the report has not passed.
Report runTask(const Task& task, const Progress& progress);

/// A digest of the task's settings and of the contents of its inputs.
std::string inputStamp(const Task& task);
/// Whether the output is still the one that was recorded for that stamp, in a small file beside it.
bool isUpToDate(const Task& task, const std::string& stamp);
void recordUpToDate(const Task& task, const std::string& stamp);

} // namespace lmc::app
