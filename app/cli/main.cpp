#include "app/cli/commands.h"
#include "app/kinds/kind.h"
#include "codec/compute/parallel.h"
#include "codec/core/platform.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

using namespace lmc;

namespace {

std::string rangeOf(const Setting& setting) {
    std::string text;
    for (const Setting::Choice& choice : setting.choices)
        text += (text.empty() ? "" : "|") + choice.name;
    if (setting.most > setting.least)
        text = formatNumber(setting.least) + " to " + formatNumber(setting.most) + (setting.allowsZero ? " or 0" : "");
    if (!setting.fallback.empty())
        text += (text.empty() ? "default " : ", default ") + setting.fallback;
    return text.empty() ? "" : " [" + text + "]";
}

/// A flag for each declared setting. Kinds and methods that share a name share the flag.
void addSettings(CLI::App& command, Declarations (app::Kind::*declarations)() const, Settings& settings) {
    for (const app::Kind* kind : app::allKinds()) {
        for (const Setting& setting : (kind->*declarations)()) {
            const std::string& name = setting.name;
            const std::string help = (setting.method.empty() ? std::string(kind->name()) : setting.method) + ": " +
                                     setting.help + rangeOf(setting);
            if (CLI::Option* known = command.get_option_no_throw("--" + name))
                known->description(known->get_description() + "\n" + help);
            else if (setting.type == Setting::Type::Switch)
                command.add_flag_function(
                    ("--" + name).append(",!--no-").append(name),
                    [&settings, name](int64_t count) { settings.set(name, count > 0 ? "true" : "false"); }, help);
            else
                command
                    .add_option_function<std::string>(
                        "--" + name, [&settings, name](const std::string& value) { settings.set(name, value); }, help)
                    ->type_name("VALUE");
        }
    }
}

CLI::Option* addPath(CLI::App& command, const std::string& name, std::filesystem::path& path, const std::string& help) {
    return command
        .add_option_function<std::string>(
            name, [&path](const std::string& text) { path = pathFromUtf8(text); }, help)
        ->type_name("PATH");
}

int runCommand(std::vector<std::string> arguments) {
    CLI::App program("Compresses baked lighting and textures into .lmc files.", "lmc");
    program.set_version_flag("--version", LMC_VERSION);
    program.require_subcommand(1);
    program.footer("Exit status: 0 done, 1 a quality gate or target missed, 2 bad usage, bad input or a failed write.");
    cli::Options options;
    int threads = 0;
    cli::Status (*chosen)(const cli::Options&) = nullptr;
    const auto addCommand = [&](const char* name, const char* help, decltype(chosen) action) -> CLI::App& {
        CLI::App& command = *program.add_subcommand(name, help);
        command.callback([&chosen, action] { chosen = action; });
        command.add_option("--threads", threads, "How many threads to use. The result is the same for any number.")
            ->check(CLI::Range(0, 4096));
        return command;
    };
    const auto addJson = [&](CLI::App& command) { command.add_flag("--json", options.json, "Print one JSON object."); };

    CLI::App& sample = addCommand("sample", "Bake sample data", cli::sample);
    sample.add_option("kind", options.kind, "lightmaps (the default), lightfield or btf");
    addPath(sample, "-o,--output", options.output, "Where to write it.")->required();
    addSettings(sample, &app::Kind::sampleSettings, options.settings);

    CLI::App& encode = addCommand("encode", "Compress an input or a project", cli::encode);
    addPath(encode, "input", options.input, "A folder, any one of its frames, another input file, or a project.")
        ->required();
    addPath(encode, "-o,--output", options.output,
            "The .lmc file, or a folder ending in / for several lighting systems.");
    addJson(encode);
    addSettings(encode, &app::Kind::encodeSettings, options.settings);

    CLI::App& decode = addCommand("decode", "Write out what an .lmc holds", cli::decode);
    addPath(decode, "file", options.file, "The .lmc file.")->required();
    addPath(decode, "-o,--output", options.output, "The folder or file to write.")->required();
    addSettings(decode, &app::Kind::decodeSettings, options.settings);

    CLI::App& compare = addCommand("compare", "Measure an .lmc against its original", cli::compare);
    addPath(compare, "input", options.input, "The original, or its project.")->required();
    addPath(compare, "file", options.file, "The .lmc file.")->required();
    addJson(compare);
    addPath(compare, "--csv", options.csv, "Write a row for each frame.");
    addPath(compare, "--report", options.report, "Write a self-contained HTML report.");
    compare.add_option_function<double>(
        "--min-snr", [&](double gate) { options.minSnr = gate; }, "Exit with 1 if any frame is below this many dB.");
    addSettings(compare, &app::Kind::inputSettings, options.settings);

    CLI::App& convert = addCommand("convert", "Make mesh colors of a textured mesh, or ETC1 of an image", cli::convert);
    addPath(convert, "input", options.input, "An OBJ or glTF mesh, or an image.")->required();
    addPath(convert, "-o,--output", options.output, "The .ply or .pkm file.")->required();
    addSettings(convert, &app::Kind::convertSettings, options.settings);

    CLI::App& info = addCommand("info", "Check an .lmc and describe it", cli::info);
    addPath(info, "file", options.file, "The .lmc file.")->required();
    addJson(info);

    CLI::App& batch = addCommand("batch", "Encode the systems of a project that are out of date", cli::batch);
    addPath(batch, "project", options.input, "The project file.")->required();
    addJson(batch);
    batch.add_flag("--force", options.force, "Encode those that are up to date too.");
    batch.add_flag("--list", options.list, "Only print the systems' names.");
    batch.add_option("--only", options.only, "Encode only the system of this name.")->allow_extra_args(false);

    try {
        std::ranges::reverse(arguments);
        program.parse(arguments);
    } catch (const CLI::ParseError& error) {
        return program.exit(error) == 0 ? cli::Done : cli::Failed;
    }
    setThreadCount(threads);
    return chosen(options);
}

} // namespace

int main(int argc, char** argv) {
    try {
        platform::failWritesInsteadOfSignalling();
        platform::finishWritesOnInterruption();
        return runCommand(platform::utf8Arguments(argc, argv));
    } catch (const std::bad_alloc&) {
        cli::printError("there is not enough memory");
    } catch (const std::exception& error) {
        cli::printError(error.what());
    }
    return cli::Failed;
}
