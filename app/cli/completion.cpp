// `lmc completion`: scripts for bash, zsh and fish.
#include "app/cli/help.h"

namespace lmc::cli {

namespace {

std::string joinedBy(const char* separator, const std::vector<std::string>& words) {
    std::string text;
    for (const std::string& word : words)
        text += (text.empty() ? "" : separator) + word;
    return text;
}

std::string withBackslashes(const std::string& text, std::string_view before) {
    std::string escaped;
    for (const char letter : text)
        escaped.append(before.find(letter) == std::string_view::npos ? "" : "\\").push_back(letter);
    return escaped;
}

std::string doubleQuoted(const std::string& text) {
    return '"' + withBackslashes(text, "\"\\$") + '"';
}

std::vector<Flag> completedFlags(const Command& command) {
    std::vector<Flag> flags = distinctFlags(command);
    flags.push_back({"-h,--help", "", "Explain the common flags."});
    flags.push_back({"--help-all", "", "Explain every flag."});
    return flags;
}

std::string bashCase(const Command& command) {
    std::vector<std::string> names, arguments;
    std::string values;
    for (const Flag& flag : completedFlags(command)) {
        if (flag.isPositional()) {
            arguments.insert(arguments.end(), flag.choices.begin(), flag.choices.end());
            continue;
        }
        std::ranges::copy(flag.spellings(), std::back_inserter(names));
        if (!flag.value.empty())
            values += "        " + joinedBy("|", flag.spellings()) + ") " +
                      (flag.mayNameFile()     ? "return"
                       : flag.choices.empty() ? "compopt +o default 2>/dev/null; return"
                                              : "words=" + doubleQuoted(joinedBy(" ", flag.choices))) +
                      " ;;\n";
    }
    return "    " + command.name + ")\n        case $previous in\n" + values +
           "        *) [[ $current == -* ]] && words=" + doubleQuoted(joinedBy(" ", names)) +
           " || words=" + doubleQuoted(joinedBy(" ", arguments)) + " ;;\n        esac ;;\n";
}

std::string bashScript() {
    std::vector<std::string> names = {"--help", "--version"};
    std::string cases;
    for (const Command& command : allCommands()) {
        names.push_back(command.name);
        cases += bashCase(command);
    }
    // Bash parts --flag=value into three words. Where nothing is offered, it offers file names.
    return "_lmc() {\n"
           "    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} words=\n"
           "    [[ $current == = ]] && current=\n"
           "    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD-2]}\n"
           "    COMPREPLY=()\n"
           "    ((COMP_CWORD == 1)) && words=" +
           doubleQuoted(joinedBy(" ", names)) + " || case ${COMP_WORDS[1]} in\n" + cases +
           "    esac\n"
           "    COMPREPLY=($(compgen -W \"$words\" -- \"$current\"))\n"
           "}\n"
           "complete -o default -F _lmc lmc\n";
}

std::string zshArguments(const Flag& flag) {
    const std::string action = !flag.choices.empty() ? "(" + joinedBy(" ", flag.choices) + ")"
                               : flag.mayNameFile()  ? "_files"
                                                     : " ";
    if (flag.isPositional())
        return " \\\n        " + doubleQuoted(":" + flag.names + ":" + action);
    std::string text;
    for (const std::string& name : flag.spellings()) {
        const bool takesEquals = name.starts_with("--") && !flag.value.empty();
        text += " \\\n        " + doubleQuoted((flag.repeats ? "*" : "") + name + (takesEquals ? "=[" : "[") +
                                               withBackslashes(firstSentence(flag.help), "[]:") + "]" +
                                               (flag.value.empty() ? "" : ":" + flag.value + ":" + action));
    }
    return text;
}

std::string zshScript() {
    std::string commands, cases;
    for (const Command& command : allCommands()) {
        commands += "        " + doubleQuoted(command.name + ":" + command.summary) + "\n";
        cases += command.name + ")\n    _arguments";
        for (const Flag& flag : completedFlags(command))
            cases += zshArguments(flag);
        cases += " ;;\n";
    }
    return "#compdef lmc\n\nif ((CURRENT == 2)); then\n    local -a lmc_commands=(\n" + commands +
           "    )\n    _describe command lmc_commands\n    return\nfi\nshift words\n((CURRENT--))\ncase $words[1] "
           "in\n" +
           cases + "esac\n";
}

std::string fishLines(const Command& command, const Flag& flag) {
    const std::string start = "complete -c lmc -n " + doubleQuoted("__fish_seen_subcommand_from " + command.name);
    const std::string choices = flag.choices.empty() ? "" : " -a " + doubleQuoted(joinedBy(" ", flag.choices));
    if (flag.isPositional())
        return choices.empty() ? "" : start + " -f" + choices + "\n";
    std::string line = start;
    for (const std::string& name : flag.spellings())
        line += name.starts_with("--") ? " -l " + name.substr(2) : " -s " + name.substr(1);
    line += flag.value.empty() ? "" : flag.mayNameFile() ? " -r" : " -x";
    return line + choices + " -d " + doubleQuoted(firstSentence(flag.help)) + "\n";
}

std::string fishScript() {
    std::string script;
    for (const Command& command : allCommands()) {
        script += "complete -c lmc -n __fish_use_subcommand -f -a " + command.name + " -d " +
                  doubleQuoted(command.summary) + "\n";
        for (const Flag& flag : completedFlags(command))
            script += fishLines(command, flag);
    }
    return script;
}

} // namespace

Status completion(const Options& options) {
    const std::string shell =
        Setting{.name = "shell", .type = Setting::Type::Choice, .choices = {{"bash"}, {"zsh"}, {"fish"}}}.checked(
            options.shell);
    printOrWrite(shell == "bash" ? bashScript() : shell == "zsh" ? zshScript() : fishScript(), options.output);
    return Done;
}

} // namespace lmc::cli
