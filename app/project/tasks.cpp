#include "app/project/tasks.h"

#include "app/project/stamps.h"
#include "codec/container/large_sections.h"
#include "codec/core/files.h"
#include "codec/core/text.h"
#include "codec/io/images/image_file.h"
#include "codec/io/meshes/mesh_file.h"
#include "codec/io/tables/text_file.h"

#include <bit>

namespace lmc::app {

namespace fs = std::filesystem;

/// What a slider or a target is for, as against the method, a limit on the size or a marked region.
static bool shapesQuality(const Setting& setting) {
    return setting.group != Setting::Group::Hidden && setting.name != "method" && setting.name != "size";
}

bool namesQuality(const Settings& settings, const Kind& kind) {
    // The compact method can fit a size beside Time and the expert's settings.
    return std::ranges::any_of(kind.codecSettings(), [&](const Setting& setting) {
        const bool ofMethod =
            setting.method.empty() || setting.method == (settings.has("method") ? settings.text("method") : "compact");
        const bool isDetail = setting.name == "time-error";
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

std::string safeName(std::string_view name) {
    const auto byte = [&](size_t at) { return at < name.size() ? uint8_t(name[at]) : uint8_t(0); };
    std::string safe;
    for (size_t at = 0; at < name.size();) {
        const auto length = size_t(std::max(std::countl_one(byte(at)), 1));
        constexpr uint32_t leastOfLength[] = {0, ' ', 0xa0, 0x800, 0x10000};
        bool valid = byte(at) < 0x80 || (length >= 2 && length <= 4);
        uint32_t letter = byte(at) < 0x80 ? byte(at) : byte(at) & 0x7fu >> length;
        for (size_t more = 1; valid && more < length; ++more) {
            valid = (byte(at + more) & 0xc0) == 0x80;
            letter = letter << 6 | (byte(at + more) & 0x3f);
        }
        const bool breaksLine = letter == 0x2028 || letter == 0x2029, isSurrogate = letter >> 11 == 0xd800 >> 11;
        if (valid && letter >= leastOfLength[length] && letter <= 0x10ffff && letter != 0x7f && !breaksLine &&
            !isSurrogate) {
            safe += name.substr(at, length);
            at += length;
        } else {
            constexpr std::string_view digits = "0123456789ABCDEF";
            safe += {'_', digits[byte(at) >> 4], digits[byte(at) & 15]};
            ++at;
        }
    }
    return safe;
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
        const fs::path output = intoFolder ? entry.output / pathFromUtf8(safeName(system.name) + ".lmc") : entry.output;
        tasks.push_back({&kind, safeName(toUtf8(output.stem())), system.name, entry.input, output,
                         settingsOfAtlas(entry, system.name, kind), system.files, bytesOfFiles(system.files)});
        tasks.back().found = std::make_shared<const System>(system);
        tasks.back().foundWith = entry.settings;
        tasks.back().outputIsNamed = !intoFolder;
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

std::shared_ptr<const Source> openInput(const Task& task, const Settings& settings, const Progress& progress) {
    const bool readsAlike = std::ranges::all_of(task.kind->inputSettings(), [&](const Setting& setting) {
        return setting.name == "system" ? !settings.has("system") || settings.text("system") == task.system
                                        : settings.text(setting.name) == task.foundWith.text(setting.name);
    });
    return readsAlike && task.found && task.found->open ? task.found->open(settings, progress)
                                                        : task.kind->open(task.input, settings, progress);
}

/// Such a file may be the input of another system.
static void requireNoSourceData(const Task& task) {
    const fs::path& output = task.output;
    const std::string extension = io::extensionOf(output);
    const bool source = io::isImageFile(output) || io::isMeshFile(output) || isProjectFile(output) ||
                        std::ranges::count(std::array{".csv", ".npy", ".ply", ".pkm", ".ktx", ".zip"}, extension);
    // A stamp shows that a file which is no longer an .lmc was one.
    const bool isUnknown = !task.outputIsNamed && !hasStamp(task);
    if ((source || isUnknown) && fs::is_regular_file(output) && fileSize(output) > 0 && !startsWith(output, "\x89LMC"))
        throw Error(output, Text::tr("this is no .lmc file, and would be overwritten: choose another name"));
}

void requireWritable(const Task& task) {
    requireNotAnInput(task.output, task.files);
    requireNoSourceData(task);
    requireReplaceable(task.output);
}

Report runTask(const Task& task, const Progress& progress, std::string* trace) {
    requireWritable(task);
    const auto source = openInput(task, task.settings, progress.part(0, 0.15));
    const Encoded encoded = source->encode(task.settings, progress.part(0.15, 1));
    if (trace)
        *trace = encoded.trace;
    Report report = describeFile(encoded.file);
    report.input = task.input;
    report.warnings = source->warnings;
    report.warnings.insert(report.warnings.end(), encoded.warnings.begin(), encoded.warnings.end());
    report.figures.insert(report.figures.end(), encoded.figures.begin(), encoded.figures.end());
    if (encoded.shortfall.empty()) {
        requireNotAnInput(task.output, source->files);
        saveContainer(task.output, encoded.file);
        report.file = task.output;
    } else {
        report.passed = false;
        report.verdict = Text::tr("%1 was not written: %2").arg(task.output, encoded.shortfall);
    }
    return report;
}

} // namespace lmc::app
