#include "app/studio/opening.h"

#include "codec/core/files.h"
#include "codec/core/platform.h"
#include "codec/io/images/image_file.h"

namespace lmc::studio {

namespace fs = std::filesystem;

void OpenRequest::add(const fs::path& path) {
    std::error_code ignored;
    const bool folder = fs::is_directory(path, ignored);
    (!folder && io::extensionOf(path) == ".lmc" ? file
     : !folder && app::isProjectFile(path)      ? projectFile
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

static std::vector<SystemChoice> systemsOf(const OpenRequest& request, const app::Kind& kind) {
    std::vector<SystemChoice> choices;
    for (size_t entry = 0; entry < (request.project ? request.project->entries.size() : 1); ++entry) {
        const fs::path input = request.project ? request.project->entries[entry].input : request.input;
        const std::string name = toUtf8((input / "").parent_path().filename());
        Settings settings =
            request.project ? request.project->settingsOf(request.project->entries[entry]) : request.settings;
        const auto systems = entry == request.entry ? kind.systems(input, settings.withDefaults(kind.inputSettings()))
                                                    : std::vector<app::System>();
        if (systems.size() < 2)
            choices.push_back({entry, "", name});
        else
            for (const app::System& system : systems)
                choices.push_back({entry, system.name, system.name});
    }
    return choices;
}

OpenOutcome openRequest(OpenRequest request, const Progress& progress) {
    OpenOutcome outcome;
    Opened& opened = outcome.opened;
    if (!request.projectFile.empty() && !request.project) {
        request.project = app::readProject(request.projectFile);
        request.input.clear();
    }
    if (request.project && request.input.empty()) {
        request.input = request.project->entries[request.entry].input;
        request.settings =
            request.project->settingsOf(request.project->entries[request.entry]).overriddenBy(request.settings);
    }
    if (!request.file.empty())
        opened.file = Container::load(request.file);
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
        outcome.systems = systemsOf(request, kind);
        for (const SystemChoice& choice : outcome.systems)
            if (!choice.system.empty() &&
                (!request.settings.has("system") || choice.system == toUtf8(request.file.stem())))
                request.settings.set("system", choice.system);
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
