#include "app/project/tasks.h"

#include "codec/core/files.h"
#include "codec/core/text.h"
#include "codec/io/images/image_file.h"
#include "codec/io/meshes/mesh_file.h"
#include "codec/io/tables/text_file.h"

namespace lmc::app {

namespace fs = std::filesystem;

std::vector<Task> tasksOf(const Project::Entry& entry) {
    const Kind& kind = kindOfInput(entry.input, entry.settings);
    entry.settings.requireDeclared(kind.encodeSettings());
    const std::vector<System> systems = kind.systems(entry.input, entry.settings.withDefaults(kind.inputSettings()));
    const bool intoFolder = !entry.output.has_filename() || fs::is_directory(entry.output);
    std::vector<Task> tasks;
    std::vector<std::string> names;
    for (const System& system : systems) {
        names.push_back(system.name);
        if (entry.settings.has("system") && entry.settings.text("system") != system.name)
            continue;
        tasks.push_back({&kind, system.name, entry.input,
                         intoFolder ? entry.output / pathFromUtf8(system.name + ".lmc") : entry.output, entry.settings,
                         system.files});
        if (systems.size() > 1)
            tasks.back().settings.set("system", system.name);
    }
    if (tasks.empty())
        throw Error(entry.input,
                    Text::tr("choose one of its lighting systems with --system: %1").arg(io::listed(names)));
    if (tasks.size() > 1 && !intoFolder)
        throw Error(entry.input, Text::tr("it holds several lighting systems (%1): give a folder as the output, ending "
                                          "in /, or choose one with --system")
                                     .arg(io::listed(names)));
    return tasks;
}

Project::Entry resolvedEntry(const Project& project, size_t index, const fs::path& projectFile,
                             const Settings& overrides) {
    Project::Entry entry = project.entries[index];
    entry.settings = project.settingsOf(entry).overriddenBy(overrides);
    if (entry.output.empty())
        entry.output = projectFile.parent_path() / "";
    return entry;
}

/// Such a file may be the input of another system.
static void requireNoSourceData(const fs::path& output) {
    const std::string extension = io::extensionOf(output);
    const bool source = io::isImageFile(output) || io::isMeshFile(output) || isProjectFile(output) ||
                        std::ranges::count(std::array{".csv", ".npy", ".ply", ".pkm", ".ktx", ".zip"}, extension);
    if (source && fs::is_regular_file(output) && fileSize(output) > 0 && !startsWith(output, "\x89LMC"))
        throw Error(output, Text::tr("this is no .lmc file, and would be overwritten: choose another name"));
}

Report runTask(const Task& task, const Progress& progress) {
    requireNotAnInput(task.output, task.files);
    requireNoSourceData(task.output);
    requireReplaceable(task.output);
    const auto source = task.kind->open(task.input, task.settings, progress.part(0, 0.15));
    const Encoded encoded = source->encode(task.settings, progress.part(0.15, 1));
    Report report = describeFile(encoded.file);
    report.input = task.input;
    report.warnings = source->warnings;
    report.figures.insert(report.figures.end(), encoded.figures.begin(), encoded.figures.end());
    if (encoded.shortfall.empty()) {
        requireNotAnInput(task.output, source->files);
        writeFile(task.output, encoded.file.bytes());
        report.file = task.output;
    } else {
        report.passed = false;
        report.verdict = Text::tr("%1 was not written: %2").arg(task.output, encoded.shortfall);
    }
    return report;
}

static std::string digestOf(ByteView bytes) {
    return std::to_string(bytes.size()) + " " + std::to_string(checksum(bytes)) + "\n";
}

static fs::path stampPath(const Task& task) {
    return fs::path(task.output) += ".stamp";
}

std::string inputStamp(const Task& task) {
    std::string inputs = LMC_VERSION "\n";
    for (const auto& [name, value] : task.settings.values())
        inputs.append(name).append("=").append(toUtf8(pathFromUtf8(value).filename())).append("\n");
    for (const fs::path& file : task.files)
        inputs += toUtf8(file.lexically_relative(task.input)) + " " + digestOf(readFile(file));
    return digestOf(asBytes(inputs));
}

bool isUpToDate(const Task& task, const std::string& stamp) {
    return fs::is_regular_file(task.output) && fs::is_regular_file(stampPath(task)) &&
           asText(readFile(stampPath(task))) == stamp + digestOf(readFile(task.output));
}

void recordUpToDate(const Task& task, const std::string& stamp) {
    writeFile(stampPath(task), asBytes(stamp + digestOf(readFile(task.output))));
}

} // namespace lmc::app
