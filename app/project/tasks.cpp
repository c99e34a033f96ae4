#include "app/project/tasks.h"

#include "codec/core/files.h"
#include "codec/core/text.h"
#include "codec/io/images/image_file.h"
#include "codec/io/meshes/mesh_file.h"
#include "codec/io/tables/text_file.h"

namespace lmc::app {

namespace fs = std::filesystem;

/// What a slider or a target is for, as against the method, a limit on the size or a marked region.
static bool shapesQuality(const Setting& setting) {
    return setting.group != Setting::Group::Hidden && setting.name != "method" && setting.name != "size";
}

bool namesQuality(const Settings& settings, const Kind& kind) {
    // The compact method fits a size by its precision, and its τs and τt may be given beside it.
    return std::ranges::any_of(kind.codecSettings(), [&](const Setting& setting) {
        const bool ofMethod =
            setting.method.empty() || setting.method == (settings.has("method") ? settings.text("method") : "compact");
        const bool isDetail = setting.method == "compact" && setting.name.starts_with("tau-");
        return settings.has(setting.name) && shapesQuality(setting) && ofMethod && !isDetail &&
               setting.group != Setting::Group::Advanced;
    });
}

Settings withoutQuality(Settings settings, const Kind& kind) {
    for (const Setting& setting : kind.codecSettings())
        if (shapesQuality(setting))
            settings.remove(setting.name);
    return settings;
}

Settings settingsOfAtlas(const Project::Entry& entry, const std::string& system, const Kind& kind) {
    const auto own = entry.atlases.find(system);
    if (own == entry.atlases.end())
        return entry.settings;
    const bool replacesQuality = own->second.has("method") || namesQuality(own->second, kind);
    return (replacesQuality ? withoutQuality(entry.settings, kind) : entry.settings).overriddenBy(own->second);
}

static uint64_t bytesOfFiles(const std::vector<fs::path>& files) {
    uint64_t bytes = 0;
    for (const fs::path& file : files) {
        std::error_code error;
        const uint64_t size = fs::file_size(file, error);
        bytes += error ? 0 : size;
    }
    return bytes;
}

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
        const fs::path output = intoFolder ? entry.output / pathFromUtf8(system.name + ".lmc") : entry.output;
        tasks.push_back({&kind, toUtf8(output.stem()), system.name, entry.input, output,
                         settingsOfAtlas(entry, system.name, kind), system.files, bytesOfFiles(system.files)});
        if (systems.size() > 1)
            tasks.back().settings.set("system", system.name);
    }
    for (const auto& [name, own] : entry.atlases) {
        own.requireDeclared(kind.encodeSettings());
        if (!std::ranges::count(names, name))
            throw Error(entry.input, Text::tr("the project has settings for the atlas %1, but those here are: %2")
                                         .arg(name, io::listed(names)));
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

/// Such a file may be the input of another system.
static void requireNoSourceData(const fs::path& output) {
    const std::string extension = io::extensionOf(output);
    const bool source = io::isImageFile(output) || io::isMeshFile(output) || isProjectFile(output) ||
                        std::ranges::count(std::array{".csv", ".npy", ".ply", ".pkm", ".ktx", ".zip"}, extension);
    if (source && fs::is_regular_file(output) && fileSize(output) > 0 && !startsWith(output, "\x89LMC"))
        throw Error(output, Text::tr("this is no .lmc file, and would be overwritten: choose another name"));
}

void requireWritable(const Task& task) {
    requireNotAnInput(task.output, task.files);
    requireNoSourceData(task.output);
    requireReplaceable(task.output);
}

Report runTask(const Task& task, const Progress& progress) {
    requireWritable(task);
    const auto source = task.kind->open(task.input, task.settings, progress.part(0, 0.15));
    const Encoded encoded = source->encode(task.settings, progress.part(0.15, 1));
    Report report = describeFile(encoded.file);
    report.input = task.input;
    report.warnings = source->warnings;
    report.warnings.insert(report.warnings.end(), encoded.warnings.begin(), encoded.warnings.end());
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

/// Of all that shapes the output. The mesh that lightmaps are shown on does not, nor how the work is done.
static std::string stampOf(const Task& task, const std::function<std::string(const fs::path&)>& describe) {
    std::string inputs = LMC_VERSION "\n";
    for (const auto& [name, value] : task.settings.values())
        if (name != "mesh" && name != "memory" && name != "device")
            inputs.append(name).append("=").append(toUtf8(pathFromUtf8(value).filename())).append("\n");
    for (const fs::path& file : task.files)
        if (task.kind != allKinds().front() || !io::isMeshFile(file))
            inputs += toUtf8(file.lexically_relative(task.input)) + " " + describe(file);
    return digestOf(asBytes(inputs));
}

std::string inputStamp(const Task& task) {
    return stampOf(task, [](const fs::path& file) { return digestOf(readFile(file)); });
}

std::string quickStamp(const Task& task) {
    return stampOf(task, [](const fs::path& file) {
        std::error_code ignored;
        return std::to_string(fs::file_size(file, ignored)) + " " +
               std::to_string(int64_t(fs::last_write_time(file, ignored).time_since_epoch().count()));
    });
}

bool isUpToDate(const Task& task, const std::string& stamp) {
    return fs::is_regular_file(task.output) && fs::is_regular_file(stampPath(task)) &&
           asText(readFile(stampPath(task))) == stamp + digestOf(readFile(task.output));
}

void recordUpToDate(const Task& task, const std::string& stamp) {
    writeFile(stampPath(task), asBytes(stamp + digestOf(readFile(task.output))));
}

} // namespace lmc::app
