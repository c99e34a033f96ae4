#include "app/cli/help.h"
#include "codec/compute/parallel.h"
#include "codec/core/platform.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

using namespace lmc;

namespace {

void addFlag(CLI::App& parser, const cli::Flag& flag, cli::Options& options) {
    const auto take = [&options, take = flag.take](const std::string& text) { take(options, text); };
    if (flag.value.empty())
        parser.add_flag_function(flag.negatable ? flag.names + ",!" + flag.spellings()[1] : flag.names,
                                 [take](int64_t count) { take(count > 0 ? "true" : "false"); });
    else if (flag.repeats)
        parser
            .add_option_function<std::vector<std::string>>(
                flag.names, [take](const std::vector<std::string>& texts) { std::ranges::for_each(texts, take); })
            ->allow_extra_args(false);
    else
        parser.add_option_function<std::string>(flag.names, take)->required(flag.required)->type_name(flag.value);
}

/// Null until a command's name has been read.
const cli::Command* chosenCommand(const CLI::App& program) {
    for (const cli::Command& command : cli::allCommands())
        if (program.got_subcommand(command.name))
            return &command;
    return nullptr;
}

cli::Status printHelp(const cli::Command* chosen, cli::HelpDepth depth) {
    std::string text = chosen ? cli::commandHelp(*chosen, depth) : cli::programHelp();
    for (const cli::Command& command : cli::allCommands())
        if (!chosen && depth == cli::HelpDepth::All)
            text += "\n\n" + cli::commandHelp(command, depth);
    cli::printOrWrite(text, {});
    return cli::Done;
}

int runCommand(std::vector<std::string> arguments) {
    CLI::App program("", "lmc");
    program.set_version_flag("--version", LMC_VERSION);
    program.set_help_all_flag("--help-all");
    program.require_subcommand(1);
    cli::Options options;
    for (const cli::Command& command : cli::allCommands()) {
        CLI::App& parser = *program.add_subcommand(command.name);
        for (const cli::Flag& flag : cli::distinctFlags(command))
            addFlag(parser, flag, options);
    }

    try {
        std::ranges::reverse(arguments);
        program.parse(arguments);
    } catch (const CLI::CallForHelp&) {
        return printHelp(chosenCommand(program), cli::HelpDepth::Common);
    } catch (const CLI::CallForAllHelp&) {
        return printHelp(chosenCommand(program), cli::HelpDepth::All);
    } catch (const CLI::CallForVersion& version) {
        return program.exit(version);
    } catch (const CLI::ParseError& error) {
        const cli::Command* command = chosenCommand(program);
        throw Error(error.what() + (command ? "\nUsage: lmc " + command->name + " " + cli::usageOf(*command) +
                                                  "\nlmc " + command->name + " --help says more."
                                            : "\nlmc --help lists them."));
    }
    setThreadCount(options.threads);
    return chosenCommand(program)->run(options);
}

} // namespace

int main(int argc, char** argv) {
    try {
        platform::prepareConsole();
        platform::failWritesInsteadOfSignalling();
        platform::reuseFreedMemory();
        platform::finishWritesOnInterruption();
        return runCommand(platform::utf8Arguments(argc, argv));
    } catch (const std::bad_alloc&) {
        cli::printError("there is not enough memory");
    } catch (const std::exception& error) {
        cli::printError(error.what());
    }
    return cli::Failed;
}
