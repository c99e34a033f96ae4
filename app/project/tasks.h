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
    /// As it was found, and the settings that it was found with.
    std::shared_ptr<const System> found;
    Settings foundWith;
    /// False for a file in a folder, which the user did not name.
    bool outputIsNamed = true;
};

/// Fit for a file's name, a line of text and JSON: a control character, or a byte that is no UTF-8, becomes _ and
/// two hexadecimal digits.
std::string safeName(std::string_view name);

/// A task for each lighting system at the entry's input. An output that is a folder, or that ends in a slash, gets a
/// file named after each system. Unknown settings, and several systems for one file, are an Error.
std::vector<Task> tasksOf(const Project::Entry& entry);

/// Whether the settings decide the quality, and so leave nothing for a size to decide.
bool namesQuality(const Settings& settings, const Kind& kind);
Settings withoutQuality(Settings settings, const Kind& kind);
/// The atlas's own over the entry's. A quality of its own takes the place of the entry's whole quality.
Settings settingsOfAtlas(const Project::Entry& entry, const std::string& system, const Kind& kind);

/// Reads its input with those settings. Unless they read the folder in another way, it is not scanned again.
std::shared_ptr<const Source> openInput(const Task& task, const Settings& settings, const Progress& progress);

/// Throws an Error if the output is an input, somebody's source data, or cannot be replaced.
void requireWritable(const Task& task);
/// Encodes, and writes the file unless a target was missed: then the report has not passed.
/// `trace` gets what rate control decided.
Report runTask(const Task& task, const Progress& progress, std::string* trace = nullptr);

} // namespace lmc::app
