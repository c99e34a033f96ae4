// What the program says about itself.
#pragma once

#include "app/cli/command_table.h"

namespace lmc::cli {

enum class HelpDepth { Common, All };

std::string programHelp();
std::string commandHelp(const Command& command, HelpDepth depth);

/// What follows the command's name, such as "INPUT -o PATH [FLAGS]".
std::string usageOf(const Command& command);
/// Such as "-o, --output PATH".
std::string headingOf(const Flag& flag);
/// Its help, with its choices, range and default.
std::string explanationOf(const Flag& flag);
std::string firstSentence(const std::string& text);

Status completion(const Options& options);
Status manual(const Options& options);

} // namespace lmc::cli
