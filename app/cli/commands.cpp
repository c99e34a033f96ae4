#include "app/cli/commands.h"

#include "app/project/tasks.h"
#include "codec/core/files.h"
#include "codec/core/text.h"
#include "codec/io/images/image_file.h"

namespace lmc::cli {

using namespace app;

Status sample(const Options& options) {
    const Kind& kind = kindNamed(options.kind);
    options.settings.requireDeclared(kind.sampleSettings());
    kind.writeSample(options.output, options.settings.withDefaults(kind.sampleSettings()), ProgressLine("Baking"));
    return Done;
}

Status decode(const Options& options) {
    const Container file = Container::load(options.file);
    const Kind& kind = kindOf(file);
    options.settings.requireDeclared(kind.decodeSettings());
    requireNotAnInput(options.output, {options.file});
    const auto warnings = kind.decode(file, options.output, options.settings.withDefaults(kind.decodeSettings()),
                                      ProgressLine("Decoding"));
    printWarnings({.warnings = warnings});
    return Done;
}

Status convert(const Options& options) {
    Settings settings = options.settings;
    if (io::extensionOf(options.output) == ".pkm" && !settings.has("search"))
        settings.set("search", "fast");
    const Kind& kind = kindOfInput(options.input, settings);
    settings.requireDeclared(kind.encodeSettings());
    const auto source = kind.open(options.input, settings, ProgressLine("Reading"));
    requireNotAnInput(options.output, source->files);
    kind.convert(*source, options.output, settings, ProgressLine("Converting"));
    printWarnings({.warnings = source->warnings});
    return Done;
}

Status info(const Options& options) {
    printReport(describeFile(Container::load(options.file)), options);
    return Done;
}

/// What the file is to be held against: of several systems or entries, the one whose output has the file's name.
static Project::Entry originalFor(const Options& options, const Kind& kind) {
    Project::Entry entry{options.input, {}, options.settings};
    if (isProjectFile(options.input)) {
        const Project project = readProject(options.input);
        const auto named = std::ranges::find_if(project.entries, [&](const Project::Entry& candidate) {
            return candidate.output.filename() == options.file.filename() ||
                   candidate.input.filename() == options.file.stem();
        });
        if (named == project.entries.end() && project.entries.size() > 1)
            throw Error(options.input, Text::tr("none of its systems has the output %1").arg(options.file.filename()));
        entry = resolvedEntry(project, size_t(named - project.entries.begin()) % project.entries.size(), options.input,
                              options.settings);
    }
    const std::vector<System> systems = kind.systems(entry.input, entry.settings.withDefaults(kind.inputSettings()));
    if (const std::string stem = toUtf8(options.file.stem());
        !entry.settings.has("system") && std::ranges::count(systems, stem, &System::name))
        entry.settings.set("system", stem);
    return entry;
}

Status compare(const Options& options) {
    const Container file = Container::load(options.file);
    const Kind& kind = kindOf(file);
    options.settings.requireDeclared(kind.inputSettings());
    const Project::Entry original = originalFor(options, kind);
    const auto source = kind.open(original.input, original.settings, ProgressLine("Reading"));
    for (const auto& output : {options.csv, options.report}) {
        requireNotAnInput(output, source->files);
        requireNotAnInput(output, {options.file, options.input});
    }
    const auto detail = options.report.empty() ? Source::Detail::Figures : Source::Detail::Pictures;
    Report report = compareFile(*source, original.input, file, detail, ProgressLine("Comparing"));
    report.judge(options.minSnr);
    if (!options.csv.empty())
        writeFile(options.csv, asBytes(toCsv(report)));
    if (!options.report.empty())
        writeFile(options.report, asBytes(toHtml(report)));
    printReport(report, options);
    return report.passed == false ? TargetMissed : Done;
}

} // namespace lmc::cli
