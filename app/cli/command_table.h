// The one declaration of each command and flag. Parsing, help, completion and the man page follow from it.
#pragma once

#include "app/cli/commands.h"
#include "app/kinds/kind.h"

namespace lmc::cli {

struct Flag {
    /// "--csv", "-o,--output", or without a dash the name of a positional argument.
    std::string names;
    /// What stands for its value in the help, such as FILE. Empty for a switch.
    std::string value;
    std::string help;
    /// Gets each value that was given. A switch gives "true", or "false" for --no-NAME.
    std::function<void(Options&, const std::string&)> take;
    bool required = false, repeats = false, negatable = false;
    /// The values that are allowed, if they can be listed.
    std::vector<std::string> choices;
    /// Its range and default, for the help.
    std::string limits;

    bool isPositional() const { return names[0] != '-'; }
    /// Each way to type it.
    std::vector<std::string> spellings() const;
    /// Whether the shell should offer file names for its value.
    bool mayNameFile() const;
};

struct Example {
    std::string words, purpose;
};

struct Command {
    std::string name, summary;
    Status (*run)(const Options&) = nullptr;
    std::vector<Flag> flags;
    /// Which of each kind's settings are flags too.
    Declarations (app::Kind::*settings)() const = nullptr;
    /// The settings that --help shows, in this order. The rest are left to --help-all. None means all.
    std::vector<std::string> common;
    std::vector<Example> examples;
};

const std::vector<Command>& allCommands();

inline constexpr std::string_view programSummary = "Compresses baked lighting and textures into .lmc files.";
inline constexpr std::string_view exitStatuses =
    "0 done, 1 a quality gate or a target missed, 2 bad usage, bad input or a failed write.";

struct FlagGroup {
    std::string title;
    std::vector<Flag> flags;
};

/// The command's own flags, then its settings by kind and method. A name may stand in several groups.
std::vector<FlagGroup> flagGroups(const Command& command);
/// Each name once, with the choices of all that share it.
std::vector<Flag> distinctFlags(const Command& command);

} // namespace lmc::cli
