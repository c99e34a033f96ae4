#include "app/studio/opening.h"

#include "app/kinds/recorded_reading.h"
#include "app/studio/level/level_settings.h"
#include "app/studio/samples.h"
#include "codec/core/files.h"
#include "codec/io/images/image_file.h"

namespace lmc::studio {

namespace fs = std::filesystem;

void OpenRequest::add(const fs::path& path) {
    std::error_code ignored;
    const bool folder = fs::is_directory(path, ignored), hasOriginal = !input.empty() || !projectFile.empty();
    if (!folder && io::extensionOf(path) == ".lmc" && !file.empty())
        (hasOriginal ? earlier : input) = file;
    else if (folder && !exported.empty())
        earlier = exported;
    (folder && hasOriginal                        ? exported
     : !folder && io::extensionOf(path) == ".lmc" ? file
     : !folder && app::isProjectFile(path)        ? projectFile
                                                  : input) = fs::absolute(path, ignored).lexically_normal();
}

/// Files that are compared with a folder tell how to list it, and what kind of data it is.
static Settings settingsForListing(const OpenRequest& request) {
    Settings settings = request.settings;
    if (!request.exported.empty()) {
        settings = app::withRecordedReadings(request.exported, request.input, settings);
    } else if (!request.file.empty()) {
        const Container file = Container::load(request.file);
        settings = app::withRecordedReading(file, request.input, settings);
        if (&app::kindOf(file) != &app::kindOfInput(request.input, settings))
            settings = tuningOf(file.settings(), app::kindOf(file)).overriddenBy(settings);
    }
    // A level finds the atlas of that name itself.
    if (settings.text("system") == toUtf8(request.file.stem()))
        settings.set("system", request.settings.text("system"));
    return settings;
}

static app::Project requestedProject(const OpenRequest& request) {
    if (const auto& again = request.again) {
        app::Project project = again->project;
        setOtherSettings(project, again->atlas, again->atlas.settings, request.settings, again->isAlone);
        return project;
    }
    if (request.projectFile.empty())
        return {{}, {{request.input, {}, settingsForListing(request)}}};
    app::Project project = app::readProject(request.projectFile);
    for (app::Project::Entry& entry : project.entries)
        entry.settings = entry.settings.overriddenBy(request.settings);
    return project;
}

/// The one that the file is named after, or else the one that was open.
static size_t requestedAtlas(const OpenRequest& request, const std::vector<app::Task>& tasks) {
    auto found = std::ranges::find(tasks, toUtf8(request.file.stem()), &app::Task::name);
    if (found == tasks.end() && request.again)
        found = std::ranges::find_if(tasks, [&open = request.again->atlas](const app::Task& task) {
            return task.entry == open.entry && task.system == open.system;
        });
    return found == tasks.end() ? 0 : size_t(found - tasks.begin());
}

static OpenOutcome openProject(const OpenRequest& request, const Progress& progress) {
    OpenOutcome outcome{.request = request, .project = requestedProject(request)};
    outcome.level = std::make_shared<const LevelScan>(outcome.project, request.exported);
    const app::Level& level = outcome.level->level;
    if (level.tasks.empty())
        throw Error(level.unreadable[0].error);
    outcome.atlas = requestedAtlas(request, level.tasks);
    const app::Task& task = level.tasks[outcome.atlas];
    outcome.request.input = task.input;
    aboutFile(request.projectFile, [&] { task.settings.withDefaults(task.kind->codecSettings()); });
    // What is open stays until its successor is known to be readable.
    if (outcome.level->isAlone || (request.again && request.exported.empty()))
        outcome.opened = readAtlas(task, request.file, progress);
    return outcome;
}

static OpenOutcome openSample(OpenRequest request, const Progress& progress) {
    const app::Kind& kind = app::kindNamed(request.sample);
    const SampleInput sample = sampleOf(kind);
    request.input = sample.input;
    request.settings = sample.settings.overriddenBy(request.settings);
    const fs::path mark = fs::path(sample.folder) += ".whole";
    if (fs::exists(mark)) {
        try {
            return openProject(request, progress);
        } catch (const Error&) {
            fs::remove(mark);
            fs::remove_all(sample.folder);
        }
    }
    writeSample(kind, progress.part(0, 0.85));
    writeFile(mark, {});
    return openProject(request, progress.part(0.85, 1));
}

OpenOutcome openRequest(OpenRequest request, const Progress& progress) {
    if (request.again || !request.input.empty() || !request.projectFile.empty())
        return openProject(request, progress);
    if (request.file.empty())
        return openSample(std::move(request), progress);
    Opened opened{.file = Container::load(request.file), .settings = request.settings};
    opened.kind = &app::kindOf(opened.file.value());
    return {.request = std::move(request), .opened = std::move(opened)};
}

Opened readAtlas(const app::Task& task, const fs::path& file, const Progress& progress) {
    Opened opened{.kind = task.kind, .input = task.input, .settings = task.settings};
    if (!file.empty()) {
        const Container& compared = opened.file.emplace(Container::load(file));
        opened.kind = &app::kindOf(compared);
        opened.settings = app::withRecordedReading(compared, task.input, task.settings);
    }
    opened.source = opened.kind == task.kind ? app::openInput(task, opened.settings, progress)
                                             : opened.kind->open(task.input, opened.settings, progress);
    opened.subset = opened.source->subset();
    return opened;
}

} // namespace lmc::studio
