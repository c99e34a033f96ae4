#include "app/studio/opening.h"

#include "app/kinds/recorded_reading.h"
#include "app/studio/level/level_document.h"
#include "codec/core/files.h"
#include "codec/core/platform.h"
#include "codec/io/images/image_file.h"

namespace lmc::studio {

namespace fs = std::filesystem;

void OpenRequest::add(const fs::path& path) {
    std::error_code ignored;
    const bool folder = fs::is_directory(path, ignored), hasOriginal = !input.empty() || !projectFile.empty();
    (folder && hasOriginal                        ? exported
     : !folder && io::extensionOf(path) == ".lmc" ? file
     : !folder && app::isProjectFile(path)        ? projectFile
                                                  : input) = fs::absolute(path, ignored).lexically_normal();
}

static std::shared_ptr<const app::Source> openSample(const app::Kind& kind, fs::path& folder, const Settings& settings,
                                                     const Progress& progress) {
    folder = platform::cacheFolder() / LMC_VERSION / (&kind == app::allKinds().front() ? "sample" : kind.name());
    const fs::path mark = fs::path(folder) += ".whole";
    if (fs::exists(mark)) {
        try {
            return kind.open(folder, settings, progress);
        } catch (const Error&) {
            fs::remove(mark);
            fs::remove_all(folder);
        }
    }
    kind.writeSample(folder, Settings().withDefaults(kind.sampleSettings()), progress.part(0, 0.85));
    writeFile(mark, {});
    return kind.open(folder, settings, progress.part(0.85, 1));
}

/// Reads the project, and gives the request its input and settings.
static void readRequestedProject(OpenRequest& request) {
    if (!request.projectFile.empty() && !request.project) {
        request.project = app::readProject(request.projectFile);
        request.viewpoints = request.project->viewpoints;
        request.input.clear();
    }
    if (request.project && request.input.empty()) {
        request.input = request.project->entries[0].input;
        request.settings = request.project->settingsOf(request.project->entries[0]).overriddenBy(request.settings);
    }
}

/// Null unless the request is for several atlases. That of a lone atlas gets the settings that a project has for it.
static std::shared_ptr<const LevelScan> findLevel(OpenRequest& request) {
    const bool isRead = !request.projectFile.empty() && !request.project;
    readRequestedProject(request);
    if (request.input.empty())
        return nullptr;
    app::Project project = request.project.value_or(app::Project{{}, {{request.input}}});
    if (!isRead && !request.keepsLevel) {
        project.settings = {};
        project.entries[0].settings = request.settings;
    }
    auto scan = std::make_shared<const LevelScan>(project, request.exported);
    const app::Level& level = scan->level;
    if (level.tasks.empty() && (request.keepsLevel || project.entries.size() > 1 || isRead))
        throw Error(level.unreadable[0].error);
    if (level.tasks.empty())
        return nullptr;
    if (level.tasks.size() + level.unreadable.size() == 1 && !level.size && request.exported.empty() &&
        !request.keepsLevel) {
        request.settings = isRead ? level.tasks[0].settings : request.settings;
        return nullptr;
    }
    request.project = std::move(project);
    return scan;
}

/// Files that are compared with a folder tell how to list it.
static void takeRecordedReading(OpenRequest& request) {
    if (request.input.empty() || !request.projectFile.empty() || request.keepsLevel)
        return;
    const std::string system = request.settings.text("system");
    if (!request.exported.empty())
        request.settings = app::withRecordedReadings(request.exported, request.input, request.settings);
    else if (!request.file.empty())
        request.settings = app::withRecordedReading(Container::load(request.file), request.input, request.settings);
    // A level finds the atlas of that name itself.
    if (request.settings.text("system") == toUtf8(request.file.stem()))
        request.settings.set("system", system);
}

OpenOutcome openRequest(OpenRequest request, const Progress& progress) {
    takeRecordedReading(request);
    if (auto level = findLevel(request))
        return {.request = std::move(request), .level = std::move(level)};
    return openInput(std::move(request), progress);
}

OpenOutcome openInput(OpenRequest request, const Progress& progress) {
    OpenOutcome outcome;
    Opened& opened = outcome.opened;
    if (!request.file.empty())
        opened.file = Container::load(request.file);
    if (opened.file && !request.input.empty())
        request.settings = app::withRecordedReading(*opened.file, request.input, request.settings);
    const bool isSample = request.input.empty() && !opened.file;
    opened.kind = opened.file ? &app::kindOf(*opened.file)
                  : isSample  ? &app::kindNamed(request.sample)
                              : &app::kindOfInput(request.input, request.settings);
    const app::Kind& kind = *opened.kind;
    aboutFile(request.projectFile, [&] {
        request.settings.requireDeclared(kind.encodeSettings());
        request.settings.withDefaults(kind.codecSettings());
    });

    if (isSample) {
        opened.source = openSample(kind, request.input, request.settings, progress);
    } else if (!request.input.empty()) {
        if (!request.keepsLevel)
            outcome.diskStamp = diskStampOf(kind, request.input, request.settings);
        opened.source = kind.open(request.input, request.settings, progress);
    }
    opened.subset = opened.source ? opened.source->subset() : nullptr;
    const bool hasCodecSettings = std::ranges::any_of(
        kind.codecSettings(), [&](const Setting& setting) { return request.settings.has(setting.name); });
    opened.settings =
        request.project || hasCodecSettings ? request.settings : kind.startingSettings().overriddenBy(request.settings);
    opened.input = request.input;
    outcome.request = std::move(request);
    return outcome;
}

std::string diskStampOf(const app::Kind& kind, const fs::path& input, const Settings& settings) {
    std::string stamp;
    std::error_code ignored;
    for (const app::System& system : kind.systems(input, settings.withDefaults(kind.inputSettings())))
        for (const fs::path& file : system.files)
            stamp += toUtf8(file) + std::to_string(fs::file_size(file, ignored)) +
                     std::to_string(int64_t(fs::last_write_time(file, ignored).time_since_epoch().count()));
    return std::to_string(checksum(asBytes(stamp)));
}

} // namespace lmc::studio
