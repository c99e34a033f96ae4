// `lmc compare`, of one file or of a level's.
#include "app/cli/commands.h"

#include "app/kinds/builds.h"
#include "app/kinds/recorded_reading.h"
#include "app/kinds/sampled_clip.h"
#include "app/level/level_report.h"
#include "app/level/level_views.h"
#include "codec/core/files.h"

namespace lmc::cli {

using namespace app;

namespace {

/// Each flag takes the place of the project's gate or texture format.
Project checkedProjectOf(const Options& options) {
    Project project = projectOf(options, {});
    Gates& gates = project.gates;
    gates = {options.minSnr ? options.minSnr : gates.minSnr,
             options.minLocalSnr ? options.minLocalSnr : gates.minLocalSnr,
             options.allow ? options.allow : gates.allow};
    requireUsable(gates, "--allow");
    if (!options.sampledAs.empty())
        project.textureFormat = gameFormatNamed(options.sampledAs, "--as");
    return project;
}

void requireNotOverwritten(const Options& options, const std::vector<std::filesystem::path>& inputs) {
    for (const auto& output : {options.csv, options.report})
        requireNotAnInput(output, inputs);
}

Status publish(const Report& report, const Options& options) {
    if (!options.csv.empty())
        writeFile(options.csv, asBytes(toCsv(report)));
    if (!options.report.empty())
        writeFile(options.report, asBytes(toFormatOf(options.report, report)));
    printReport(report, options);
    return report.passed == false ? TargetMissed : Done;
}

/// What the file is to be held against: of several systems or entries, the one whose output has the file's name.
Project::Entry originalFor(const Project& project, const Options& options, const Container& file) {
    const Kind& kind = kindOf(file);
    const auto named = std::ranges::find_if(project.entries, [&](const Project::Entry& candidate) {
        return candidate.output.filename() == options.file.filename() ||
               candidate.input.filename() == options.file.stem();
    });
    if (named == project.entries.end() && project.entries.size() > 1)
        throw Error(options.input, Text::tr("none of its systems has the output %1").arg(options.file.filename()));
    Project::Entry entry = named == project.entries.end() ? project.entries[0] : *named;
    entry.settings = withRecordedReading(file, entry.input, entry.settings);
    const std::vector<System> systems = kind.systems(entry.input, entry.settings.withDefaults(kind.inputSettings()));
    if (const std::string stem = toUtf8(options.file.stem());
        !entry.settings.has("system") && std::ranges::count(systems, stem, &System::name))
        entry.settings.set("system", stem);
    entry.settings =
        settingsOfAtlas(entry, systems.size() == 1 ? systems[0].name : entry.settings.text("system"), kind);
    return entry;
}

Status compareOne(const Options& options) {
    const Container file = Container::load(options.file);
    const Kind& kind = kindOf(file);
    if (&kind != allKinds().front() && !filesOfBuild(options.input).empty())
        throw Error(options.file, Text::tr("only lightmaps can be compared without their original"));
    const auto earlier = options.against.empty()
                             ? std::nullopt
                             : std::optional(Container::load(std::filesystem::is_directory(options.against)
                                                                 ? options.against / options.file.filename()
                                                                 : options.against));
    options.settings.requireDeclared(kind.inputSettings());
    const Project project = checkedProjectOf(options);
    if (&kind != allKinds().front() && !options.sampledAs.empty())
        throw Error(options.file, Text::tr("%1 is for lightmaps only").arg("--as"));
    const Project::Entry original = originalFor(project, options, file);
    Report report;
    {
        const ProgressLine line("Comparing");
        const Progress& progress = line;
        const auto source = kind.open(original.input, original.settings, progress.part(0, 0.4));
        requireNotOverwritten(options, source->files);
        requireNotOverwritten(options, {options.file, options.input, earlier ? earlier->path() : options.file});
        report = compareBuilds(*source, original.input, file, earlier ? &*earlier : nullptr, project.textureFormat,
                               detailOfReport(options.report), progress.part(0.4, 1));
        if (detailOfReport(options.report) == Source::Detail::Pictures)
            addViewpoints(report, project, *source, file);
    }
    report.judge(project.gates);
    return publish(report, options);
}

Status compareAll(const Options& options) {
    if (!options.against.empty() && !std::filesystem::is_directory(options.against))
        throw Error(options.against, "a level is held against a folder of .lmc files, and this is none");
    Project project = checkedProjectOf(options);
    if (!isProjectFile(options.input))
        project.entries[0].settings = withRecordedReadings(options.file, options.input, project.entries[0].settings);
    const Level level = levelOf(project);
    if (project.entries.size() == 1 && level.tasks.empty())
        throw Error(level.unreadable[0].error);
    const auto pathOf = [&](const Task& task) {
        return options.file.empty() ? task.output : fileIn(options.file, task);
    };
    for (const Task& task : level.tasks) {
        requireNotOverwritten(options, task.files);
        requireNotOverwritten(options, {pathOf(task), options.input, fileIn(options.against, task)});
    }
    LevelReport result = compareLevel(level,
                                      {[&](const Task& task) { return Container::load(pathOf(task)); }, project.gates,
                                       detailOfReport(options.report), options.against, project.textureFormat},
                                      ProgressLine("Comparing"));
    result.report.input = options.input;
    result.report.file = options.file;
    if (!options.file.empty() && !options.settings.has("system"))
        warnOfStrayFiles(result.report, level, options.file);
    return std::max(publish(result.report, options), result.errors > 0 ? Failed : Done);
}

} // namespace

Status compare(const Options& options) {
    if (options.file.empty() && !isProjectFile(options.input))
        throw Error("name the .lmc file, or the folder of a level's files");
    std::error_code ignored;
    const bool isLevel = !options.file.has_filename() || std::filesystem::is_directory(options.file, ignored);
    return isLevel ? compareAll(options) : compareOne(options);
}

} // namespace lmc::cli
