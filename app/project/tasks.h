#pragma once

#include "app/kinds/kind.h"
#include "app/project/project.h"

namespace lmc::app {

/// One input's way to one .lmc file.
struct Task {
    const Kind* kind = nullptr;
    /// `name` is the output's, and differs from all others in a level.
    std::string name, system;
    std::filesystem::path input, output;
    Settings settings;
    /// What it reads.
    std::vector<std::filesystem::path> files;
    uint64_t inputBytes = 0;
    /// Its entry's place in the project.
    size_t entry = 0;
};

/// A task for each lighting system at the entry's input. An output that is a folder, or that ends in a slash, gets a
/// file named after each system. Unknown settings, and several systems for one file, are an Error.
std::vector<Task> tasksOf(const Project::Entry& entry);

/// Whether the settings decide the quality, and so leave nothing for a size to decide.
bool namesQuality(const Settings& settings, const Kind& kind);
Settings withoutQuality(Settings settings, const Kind& kind);
/// The atlas's own over the entry's. A quality of its own takes the place of the entry's whole quality.
Settings settingsOfAtlas(const Project::Entry& entry, const std::string& system, const Kind& kind);

/// Throws an Error if the output is an input, somebody's source data, or cannot be replaced.
void requireWritable(const Task& task);
/// Encodes, and writes the file unless a target was missed: then the report has not passed.
Report runTask(const Task& task, const Progress& progress);

/// A digest of the task's settings and of the contents of its inputs.
std::string inputStamp(const Task& task);
/// The same of the inputs' names, sizes and times, which is quick to take.
std::string quickStamp(const Task& task);
/// Whether the output is still the one that was recorded for that stamp, in a small file beside it.
bool isUpToDate(const Task& task, const std::string& stamp);
void recordUpToDate(const Task& task, const std::string& stamp);

} // namespace lmc::app
