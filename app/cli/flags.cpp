// A command's flags: its own, and one for each setting that the kinds declare.
#include "app/cli/command_table.h"

#include <map>

namespace lmc::cli {

namespace {

std::string valueNameOf(const Setting& setting) {
    static const std::map<std::string, std::string> byUnit = {
        {"dB", "DB"}, {"B", "BYTES"}, {"%", "PERCENT"}, {"°", "DEGREES"}};
    switch (setting.type) {
    case Setting::Type::Switch:
        return "";
    case Setting::Type::Choice:
        return "NAME";
    case Setting::Type::String:
        return "TEXT";
    default:
        return byUnit.contains(setting.unit) ? byUnit.at(setting.unit) : "NUMBER";
    }
}

std::string limitsOf(const Setting& setting) {
    std::string text;
    if (setting.unit == "B")
        text = "such as 250k or 1.5M";
    else if (setting.most > setting.least)
        text = formatNumber(setting.least) + " to " + formatNumber(setting.most) + (setting.allowsZero ? " or 0" : "");
    if (setting.type == Setting::Type::Switch)
        return setting.fallback == "true" ? "on by default" : "";
    return setting.fallback.empty() ? text : text + (text.empty() ? "default " : "; default ") + setting.fallback;
}

Flag flagOf(const Setting& setting) {
    Flag flag{
        .names = "--" + setting.name,
        .value = valueNameOf(setting),
        .help = setting.help,
        .take = [name = setting.name](Options& options, const std::string& text) { options.settings.set(name, text); },
        .negatable = setting.type == Setting::Type::Switch,
        .limits = limitsOf(setting)};
    // A line for each time that it is given.
    if (setting.name == "lamp") {
        flag.repeats = true;
        flag.value = "NAME=WEIGHT";
        flag.take = [](Options& options, const std::string& text) {
            options.settings.set("lamp", options.settings.text("lamp") + text + "\n");
        };
    }
    for (const Setting::Choice& choice : setting.choices)
        flag.choices.push_back(choice.name);
    return flag;
}

Flag threadsFlag() {
    const Setting threads{.name = "threads", .type = Setting::Type::Integer, .most = 4096};
    return {"--threads", "NUMBER", "How many threads to use. The result is the same for any number.",
            [threads](Options& options, const std::string& text) {
                options.threads = int(parseNumber(threads.checked(text)).value_or(0));
            }};
}

std::string titleOf(const app::Kind& kind, const std::string& method) {
    static const std::map<std::string_view, std::string> titles = {{"lightmaps", "Lightmaps"},
                                                                   {"lightfield", "Surface light fields"},
                                                                   {"btf", "Materials (BTF)"},
                                                                   {"etc1", "ETC1 textures"},
                                                                   {"meshcolors", "Mesh colors"}};
    const std::string title = titles.contains(kind.name()) ? titles.at(kind.name()) : std::string(kind.name());
    return method.empty() ? title : title + ", with --method " + method;
}

} // namespace

std::vector<std::string> Flag::spellings() const {
    const size_t comma = names.find(',');
    if (comma != std::string::npos)
        return {names.substr(0, comma), names.substr(comma + 1)};
    return negatable ? std::vector{names, "--no-" + names.substr(2)} : std::vector{names};
}

bool Flag::mayNameFile() const {
    return value == "PATH" || value == "TEXT";
}

std::vector<FlagGroup> flagGroups(const Command& command) {
    std::vector<FlagGroup> groups = {{"Arguments and flags", command.flags}};
    groups[0].flags.push_back(threadsFlag());
    for (const app::Kind* kind : app::allKinds()) {
        for (const Setting& setting : command.settings ? (kind->*command.settings)() : Declarations()) {
            const std::string title = titleOf(*kind, setting.method);
            const auto group = std::ranges::find(groups, title, &FlagGroup::title);
            (group == groups.end() ? groups.emplace_back(FlagGroup{title}) : *group).flags.push_back(flagOf(setting));
        }
    }
    return groups;
}

std::vector<Flag> distinctFlags(const Command& command) {
    std::vector<Flag> flags;
    for (const FlagGroup& group : flagGroups(command)) {
        for (const Flag& flag : group.flags) {
            const auto known = std::ranges::find(flags, flag.names, &Flag::names);
            if (known == flags.end()) {
                flags.push_back(flag);
                continue;
            }
            for (const std::string& choice : flag.choices)
                if (!std::ranges::count(known->choices, choice))
                    known->choices.push_back(choice);
        }
    }
    return flags;
}

} // namespace lmc::cli
