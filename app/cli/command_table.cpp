#include "app/cli/command_table.h"

#include "app/cli/help.h"
#include "app/kinds/sampled_clip.h"

namespace lmc::cli {

namespace {

Flag pathFlag(std::string names, std::filesystem::path Options::*member, std::string help) {
    return {std::move(names), "PATH", std::move(help),
            [member](Options& options, const std::string& text) { options.*member = pathFromUtf8(text); }};
}

Flag switchFlag(std::string names, bool Options::*member, std::string help) {
    return {std::move(names), "", std::move(help),
            [member](Options& options, const std::string& text) { options.*member = text == "true"; }};
}

Flag numberFlag(const std::string& names, std::string value, std::optional<double> Options::*member, std::string help) {
    const bool isPercent = value == "PERCENT";
    return {names, std::move(value), std::move(help),
            [member, names, isPercent](Options& options, const std::string& text) {
                const size_t start = text.starts_with('+');
                options.*member =
                    parseNumber(text.substr(start, text.size() - start - (isPercent && text.ends_with('%'))));
                if (!(options.*member))
                    throw Error(Text::tr("%1 is \"%2\", but must be a number with a decimal point").arg(names, text));
            }};
}

/// The command checks the word.
Flag wordFlag(std::string names, std::string Options::*member, std::vector<std::string> choices, std::string help) {
    return {.names = std::move(names),
            .value = "NAME",
            .help = std::move(help),
            .take = [member](Options& options, const std::string& text) { options.*member = text; },
            .choices = std::move(choices)};
}

Flag required(Flag flag) {
    flag.required = true;
    return flag;
}

Flag jsonFlag() {
    return switchFlag("--json", &Options::json, "Print one JSON object.");
}

Flag levelSizeFlag() {
    return {"--level-size", "BYTES", "One size for all atlases together, shared so that their quality is even.",
            [](Options& options, const std::string& text) { options.settings.set("level-size", text); }};
}

Flag lmcFileArgument() {
    return required(pathFlag("file", &Options::file, "The .lmc file."));
}

Command sampleCommand() {
    std::vector<std::string> kinds;
    for (const app::Kind* kind : app::allKinds())
        if (!kind->sampleSettings().empty())
            kinds.emplace_back(kind->name());
    return {.name = "sample",
            .summary = "Bake sample data to try the other commands on",
            .run = sample,
            .flags = {wordFlag("kind", &Options::kind, kinds, "The kind of data: lightmaps, if none is named."),
                      required(pathFlag("-o,--output", &Options::output, "Where to write it."))},
            .settings = &app::Kind::sampleSettings,
            .examples = {{"-o day", "A day of lightmaps, and the mesh that they lie on"}}};
}

Command encodeCommand() {
    return {.name = "encode",
            .summary = "Compress an input or a project",
            .run = encode,
            .flags = {required(pathFlag("input", &Options::input,
                                        "A folder of bakes, any one of its frames, another input file, or a project.")),
                      pathFlag("-o,--output", &Options::output,
                               "The .lmc file, or a folder ending in / for several lighting systems."),
                      levelSizeFlag(),
                      switchFlag("--trace", &Options::trace, "Print what rate control decides, to standard error."),
                      jsonFlag()},
            .settings = &app::Kind::encodeSettings,
            .common = {"preset", "space-error", "time-error", "snr", "local-snr", "size", "times", "pattern", "system"},
            .examples = {{"day -o day.lmc", "The bakes in the folder day, at the Balanced preset"},
                         {"day -o day.lmc --space-error 8 --time-error 30", "Softer light, and fewer keyframes"},
                         {"day -o day.lmc --size 500k", "The best quality that fits in 500 kB"}}};
}

Command scanCommand() {
    return {.name = "scan",
            .summary = "Show how a folder of bakes is read: each image's system, time and layer",
            .run = scan,
            .flags = {required(pathFlag("input", &Options::input,
                                        "A folder of bakes, any one of its frames, or a project.")),
                      pathFlag("file", &Options::csv, "With --csv, the .csv file to write instead of printing."),
                      switchFlag("--csv", &Options::asCsv, "Print a CSV table, to be edited and given as --table."),
                      jsonFlag()},
            .settings = &app::Kind::inputSettings,
            .common = {"pattern", "table", "times", "shadow-masks"},
            .examples = {{"bakes --pattern '{time}/lightmap_{system}.exr'", "Try a pattern"},
                         {"bakes --csv bakes.csv", "A table to edit, for lmc encode --table bakes.csv"}}};
}

Command decodeCommand() {
    return {.name = "decode",
            .summary = "Write out what an .lmc holds",
            .run = decode,
            .flags = {lmcFileArgument(),
                      required(pathFlag("-o,--output", &Options::output, "The folder or file to write."))},
            .settings = &app::Kind::decodeSettings,
            .examples = {{"day.lmc -o frames", "Every frame"},
                         {"day.lmc --time 06:30 -o dawn.exr", "The light at one time of day"}}};
}

Command compareCommand() {
    std::vector<std::string> formats{app::exactFormatName};
    for (const lightmap::GameFormat& format : lightmap::gameFormats)
        formats.emplace_back(format.name);
    return {
        .name = "compare",
        .summary = "Measure an .lmc, or all of a level's, against the original",
        .run = compare,
        .flags = {required(pathFlag("input", &Options::input,
                                    "The original or its project, or else an earlier .lmc or a folder of them.")),
                  pathFlag("file", &Options::file,
                           "The .lmc file, or a level's folder of them. A project knows its own."),
                  pathFlag("--against", &Options::against,
                           "An earlier build's file or folder: tell what got worse, and the change in size."),
                  numberFlag("--min-snr", "DB", &Options::minSnr, "Exit with 1 if any frame is below this SNR."),
                  numberFlag("--min-local-snr", "DB", &Options::minLocalSnr,
                             "Exit with 1 if any patch is below this local SNR."),
                  numberFlag("--allow", "PERCENT", &Options::allow,
                             "The share of patches that may miss --min-local-snr."),
                  wordFlag("--as", &Options::sampledAs, formats,
                           "Measure the texels that a game samples in this texture format, beside the original's."),
                  pathFlag("--report", &Options::report,
                           "Write a self-contained HTML report, or by its extension a .csv, .json or .txt."),
                  pathFlag("--csv", &Options::csv, "Write a row for each frame."), jsonFlag()},
        .settings = &app::Kind::inputSettings,
        .common = {"times", "pattern", "system"},
        .examples = {{"day day.lmc --min-local-snr 26 --report day.html", "A quality gate, with a report for people"},
                     {"bakes out/ --min-local-snr 26", "The same gate for every atlas of a level"},
                     {"day day.lmc --as bc6h --min-local-snr 20 --allow 2", "A gate on what the game shows"},
                     {"day new.lmc --against old.lmc", "What got worse since an earlier build"},
                     {"old.lmc new.lmc", "Where two builds differ, without the original"}}};
}

Command gapsCommand() {
    return {.name = "gaps",
            .summary = "Estimate the quality halfway between bakes, and suggest times to bake",
            .run = gaps,
            .flags = {required(pathFlag("input", &Options::input,
                                        "A folder of bakes, any one of its frames, or a project.")),
                      numberFlag("--below", "DB", &Options::below,
                                 "Suggest a bake for each gap under this frame SNR. By default 30."),
                      jsonFlag()},
            .settings = &app::Kind::inputSettings,
            .common = {"times", "pattern", "system"},
            .examples = {{"bakes", "Every gap of a level's day, and the times worth baking"}}};
}

Command convertCommand() {
    return {.name = "convert",
            .summary = "Make mesh colors of a textured mesh, or ETC1 of an image",
            .run = convert,
            .flags = {required(pathFlag("input", &Options::input, "An OBJ or glTF mesh, or an image.")),
                      required(pathFlag("-o,--output", &Options::output, "The .ply, .pkm or .ktx file."))},
            .settings = &app::Kind::convertSettings,
            .examples = {{"statue.obj --resolution 8 -o statue.ply", "Mesh colors"}, {"wall.png -o wall.pkm", "ETC1"}}};
}

Command infoCommand() {
    Flag format{"--texture-format", "NAME",
                "For lightmaps: the format that the ways of playing are costed in. By default bc6h.",
                [](Options& options, const std::string& text) { options.settings.set("texture-format", text); }};
    for (const lightmap::GameFormat& choice : lightmap::gameFormats)
        format.choices.emplace_back(choice.name);
    return {.name = "info",
            .summary = "Check an .lmc, or all of a level's, and tell what it costs a game",
            .run = info,
            .flags = {required(pathFlag("file", &Options::file, "The .lmc file, or a level's folder of them.")), format,
                      jsonFlag()}};
}

Command batchCommand() {
    const Flag only{.names = "--only",
                    .value = "NAME",
                    .help = "Encode only the system of this name. It may be given more than once.",
                    .take = [](Options& options, const std::string& name) { options.only.push_back(name); },
                    .repeats = true};
    return {.name = "batch",
            .summary = "Encode the systems of a project that are out of date",
            .run = batch,
            .flags = {required(pathFlag("project", &Options::input, "The project file, or a level's folder of bakes.")),
                      pathFlag("-o,--output", &Options::output,
                               "The folder to write to, in place of the project's outputs."),
                      levelSizeFlag(), switchFlag("--force", &Options::force, "Encode those that are up to date too."),
                      switchFlag("--list", &Options::list, "Only print the systems' names."), only,
                      switchFlag("--estimate", &Options::estimate,
                                 "Only find what each atlas costs, which a level's size is shared by."),
                      jsonFlag()},
            .settings = &app::Kind::encodeSettings,
            .common = {"preset", "local-snr", "size", "memory"},
            .examples = {{"level.lmcproj", "What has changed since the last run"},
                         {"bakes -o out/ --level-size 20M", "A whole level in 20 MB"}}};
}

Command devicesCommand() {
    return {.name = "devices",
            .summary = "List the OpenCL devices on which a BTF can be encoded",
            .run = devices,
            .flags = {jsonFlag()}};
}

Command exportWebCommand() {
    return {.name = "export-web",
            .summary = "Write a page that plays a level in a browser",
            .run = exportWeb,
            .flags = {required(pathFlag("input", &Options::input, "A folder of bakes, a project, or one .lmc file.")),
                      required(pathFlag("-o,--output", &Options::output, "The folder for index.html and its files.")),
                      levelSizeFlag(), jsonFlag()},
            .settings = &app::Kind::encodeSettings,
            .common = {"mesh", "preset", "size", "times", "system"},
            .examples = {{"level.lmcproj -o site", "The level, with its settings and viewpoints"},
                         {"day.lmc --mesh scene.glb -o site", "A file that is encoded already"}}};
}

Command completionCommand() {
    return {.name = "completion",
            .summary = "Print the script with which a shell completes commands and flags",
            .run = completion,
            .flags = {required(wordFlag("shell", &Options::shell, {"bash", "zsh", "fish"}, "The shell.")),
                      pathFlag("-o,--output", &Options::output, "Write it to a file instead.")}};
}

Command manualCommand() {
    return {.name = "manual",
            .summary = "Print the man page",
            .run = manual,
            .flags = {pathFlag("-o,--output", &Options::output, "Write it to a file instead.")},
            .examples = {{"| man -l -", "Read it without installing it"}}};
}

} // namespace

const std::vector<Command>& allCommands() {
    static const std::vector<Command> commands = {
        scanCommand(),    encodeCommand(),     compareCommand(),   gapsCommand(),    decodeCommand(),
        infoCommand(),    batchCommand(),      exportWebCommand(), convertCommand(), sampleCommand(),
        devicesCommand(), completionCommand(), manualCommand(),
    };
    return commands;
}

} // namespace lmc::cli
