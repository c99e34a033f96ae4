#include "app/cli/help.h"

#include <sstream>
#include <utility>

namespace lmc::cli {

namespace {

/// What a terminal has when it opens.
constexpr size_t helpWidth = 80;
/// Where explanations start: right of all but the longest flags.
constexpr size_t flagColumn = 24, commandColumn = 14;

size_t lettersIn(std::string_view text) {
    return size_t(std::ranges::count_if(text, [](char byte) { return (byte & 0xc0) != 0x80; }));
}

/// `text` wrapped to the right of `column`, with `heading` before it.
std::string paragraph(const std::string& heading, const std::string& text, size_t column) {
    std::string lines, line = heading;
    if (!heading.empty() && lettersIn(line) >= column)
        lines = std::exchange(line, "") + "\n";
    line.append(column - lettersIn(line), ' ');
    std::istringstream words(text);
    for (std::string word; words >> word;) {
        if (lettersIn(line) > column && lettersIn(line) + 1 + lettersIn(word) > helpWidth)
            lines += std::exchange(line, std::string(column, ' ')) + "\n";
        line += (lettersIn(line) > column ? " " : "") + word;
    }
    return lines + line + "\n";
}

std::string section(const FlagGroup& group) {
    std::string text = "\n" + group.title + ":\n";
    for (const Flag& flag : group.flags)
        text += paragraph("  " + headingOf(flag), explanationOf(flag), flagColumn);
    return text;
}

/// Where kinds share a name, the first one's speaks: lightmaps'.
FlagGroup commonSettings(const Command& command, const std::vector<FlagGroup>& groups) {
    FlagGroup common{groups[1].title};
    for (const std::string& name : command.common) {
        for (const FlagGroup& group : groups) {
            if (const auto flag = std::ranges::find(group.flags, "--" + name, &Flag::names);
                flag != group.flags.end()) {
                common.flags.push_back(*flag);
                common.flags.back().help = firstSentence(flag->help);
                break;
            }
        }
    }
    return common;
}

std::string upperCase(std::string text) {
    std::ranges::transform(text, text.begin(), [](char letter) { return char(std::toupper(letter)); });
    return text;
}

} // namespace

std::string firstSentence(const std::string& text) {
    const size_t stop = text.find(". ");
    return stop == std::string::npos ? text : text.substr(0, stop + 1);
}

std::string usageOf(const Command& command) {
    std::string usage;
    for (const Flag& flag : command.flags) {
        if (flag.isPositional())
            usage += flag.required ? headingOf(flag) + " " : "[" + headingOf(flag) + "] ";
        else if (flag.required)
            usage += flag.spellings()[0] + " " + flag.value + " ";
    }
    return usage + "[FLAGS]";
}

std::string headingOf(const Flag& flag) {
    if (flag.isPositional())
        return upperCase(flag.names);
    const std::vector<std::string> names = flag.spellings();
    return names[0] + (names.size() > 1 ? ", " + names[1] : "") + (flag.value.empty() ? "" : " " + flag.value);
}

std::string explanationOf(const Flag& flag) {
    std::string limits;
    for (const std::string& choice : flag.choices)
        limits += (limits.empty() ? "" : ", ") + choice;
    limits += (limits.empty() || flag.limits.empty() ? "" : "; ") + flag.limits;
    return limits.empty() ? flag.help : flag.help + " [" + limits + "]";
}

std::string programHelp() {
    std::string text = std::string(programSummary) + "\n\nUsage: lmc COMMAND [FLAGS]\n\nCommands:\n";
    for (const Command& command : allCommands())
        text += paragraph("  " + command.name, command.summary, commandColumn);
    return text +
           "\nTo try it:\n  lmc sample -o day\n  lmc encode day -o day.lmc\n  lmc compare day day.lmc\n\n"
           "lmc COMMAND --help explains a command, and lmc --version gives the version.\n" +
           paragraph("", "Exit status: " + std::string(exitStatuses), 0);
}

std::string commandHelp(const Command& command, HelpDepth depth) {
    std::string text = command.summary + ".\n\nUsage: lmc " + command.name + " " + usageOf(command) + "\n";
    text += command.examples.empty() ? "" : "\n";
    for (const Example& example : command.examples)
        text += "  # " + example.purpose + "\n  lmc " + command.name + " " + example.words + "\n";
    const std::vector<FlagGroup> groups = flagGroups(command);
    if (depth == HelpDepth::Common && !command.common.empty())
        return text + section(groups[0]) + section(commonSettings(command, groups)) + "\nlmc " + command.name +
               " --help-all has every flag, for each kind of data.\n";
    for (const FlagGroup& group : groups)
        text += section(group);
    return text;
}

} // namespace lmc::cli
