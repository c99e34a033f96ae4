// `lmc manual`: the man page, in the macros of man(7).
#include "app/cli/help.h"

#include <map>

namespace lmc::cli {

namespace {

/// One line of text that roff reads as nothing but text.
std::string roffLine(std::string_view text) {
    std::string line = "\\&";
    for (size_t at = 0; at < text.size();) {
        const auto lead = uint8_t(text[at++]);
        if (lead < 0x80) {
            static const std::map<char, std::string> escapes = {{'-', "\\-"}, {'\\', "\\e"}, {'\'', "\\(aq"}};
            line += escapes.contains(char(lead)) ? escapes.at(char(lead)) : std::string(1, char(lead));
            continue;
        }
        unsigned code = lead & (lead < 0xe0 ? 0x1f : lead < 0xf0 ? 0x0f : 0x07);
        for (; at < text.size() && (text[at] & 0xc0) == 0x80; ++at)
            code = code << 6 | unsigned(text[at] & 0x3f);
        char name[16];
        std::snprintf(name, sizeof name, "\\[u%04X]", code);
        line += name;
    }
    return line + "\n";
}

std::string roffItem(const std::string& heading, const std::string& text) {
    return ".TP\n.B\n" + roffLine(heading) + roffLine(text);
}

std::string roffOf(const Command& command) {
    std::string page =
        ".SS\n" + roffLine("lmc " + command.name + " " + usageOf(command)) + roffLine(command.summary + ".");
    for (const Example& example : command.examples)
        page += ".PP\n" + roffLine(example.purpose + ":") + ".RS\n.EX\n" +
                roffLine("lmc " + command.name + " " + example.words) + ".EE\n.RE\n";
    for (const FlagGroup& group : flagGroups(command)) {
        page += ".PP\n.I\n" + roffLine(group.title);
        for (const Flag& flag : group.flags)
            page += roffItem(headingOf(flag), explanationOf(flag));
    }
    return page;
}

} // namespace

Status manual(const Options& options) {
    std::string page = ".TH LMC 1 \"\" \"LMC Studio " LMC_VERSION "\"\n.nh\n.ad l\n"
                       ".SH NAME\nlmc \\- compress baked lighting and textures into .lmc files\n"
                       ".SH SYNOPSIS\n.B lmc\n.I COMMAND\n.RI [ FLAGS ]\n.SH DESCRIPTION\n" +
                       roffLine(programSummary) +
                       roffLine("It needs no display. Every command takes --help, and --help-all for all its flags.");
    for (const Command& command : allCommands())
        page += roffItem(command.name, command.summary);
    page += ".SH COMMANDS\n";
    for (const Command& command : allCommands())
        page += roffOf(command);
    page += ".SH EXIT STATUS\n" + roffLine(exitStatuses) + ".SH SEE ALSO\n" +
            roffLine("The window, lmc-studio, and the manual in share/doc/lmc-studio.");
    printOrWrite(page, options.output);
    return Done;
}

} // namespace lmc::cli
