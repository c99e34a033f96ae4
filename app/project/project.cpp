#include "app/project/project.h"

#include "codec/core/files.h"
#include "codec/core/text.h"
#include "codec/io/images/image_file.h"
#include "codec/io/tables/text_file.h"

#include <nlohmann/json.hpp>

namespace lmc::app {

namespace fs = std::filesystem;
using Json = nlohmann::ordered_json;

static bool namesFile(const std::string& setting, const std::string& value) {
    return setting == "mesh" || setting == "texture" || setting == "checkpoint" ||
           (setting == "times" && io::lowerCase(value).ends_with(".csv"));
}

static fs::path resolvedPath(std::string text, const fs::path& folder) {
    std::ranges::replace(text, '\\', '/');
    return text.empty() ? fs::path() : (folder / pathFromUtf8(text)).lexically_normal();
}

static std::string relativePath(const fs::path& path, const fs::path& folder) {
    const std::u8string text = fs::absolute(path)
                                   .lexically_normal()
                                   .lexically_proximate(fs::absolute(folder / ".").lexically_normal())
                                   .generic_u8string();
    return {text.begin(), text.end()};
}

static void requireKeys(const Json& object, std::initializer_list<std::string> keys) {
    if (!object.is_object())
        throw Error(Text::tr("there is a value where an object with the keys %1 should be").arg(io::listed(keys)));
    for (const auto& item : object.items())
        if (!std::ranges::count(keys, item.key()))
            throw Error(Text::tr("the key \"%1\" is unknown; the keys here are: %2").arg(item.key(), io::listed(keys)));
}

static std::string textOf(const Json& value, const std::string& key) {
    if (value.is_structured())
        throw Error(Text::tr("%1 must be a number or a text").arg(key));
    return value.is_string() ? value.get<std::string>() : value.is_null() ? "" : value.dump();
}

static Settings readSettings(const Json& owner, const fs::path& folder) {
    Settings settings;
    const Json object = owner.value("settings", Json::object());
    if (!object.is_object())
        throw Error(Text::tr("settings must be an object of names and values"));
    for (const auto& item : object.items()) {
        const std::string value = textOf(item.value(), item.key());
        settings.set(item.key(), namesFile(item.key(), value) ? toUtf8(resolvedPath(value, folder)) : value);
    }
    return settings;
}

static Json settingsJson(const Settings& settings, const fs::path& folder) {
    Json object = Json::object();
    for (const auto& [name, value] : settings.values()) {
        const auto number = parseNumber(value);
        const bool literal = value == "true" || value == "false" || (number && formatNumber(*number) == value);
        object[name] = literal ? Json::parse(value)
                               : Json(namesFile(name, value) ? relativePath(pathFromUtf8(value), folder) : value);
    }
    return object;
}

Settings Project::settingsOf(const Entry& entry) const {
    return settings.overriddenBy(entry.settings);
}

bool isProjectFile(const fs::path& path) {
    return io::extensionOf(path) == ".lmcproj" || io::extensionOf(path) == ".json";
}

static Json parseJson(ByteView bytes) {
    const auto limitDepth = [](int depth, Json::parse_event_t, Json&) {
        requireIntact(depth < 16);
        return true;
    };
    try {
        return Json::parse(io::decodeText(bytes), limitDepth, true, true);
    } catch (const Json::exception& error) {
        const std::string_view cause = error.what();
        throw Error(Text::tr("this is not valid JSON in UTF-8 or UTF-16: %1").arg(cause.substr(cause.find("] ") + 2)));
    }
}

Project decodeProject(ByteView bytes, const fs::path& folder) {
    const Json json = parseJson(bytes);
    const auto version =
        json.is_object() ? parseNumber(textOf(json.value("version", Json()), "version")) : std::nullopt;
    if (!version || *version < 1)
        throw Error(Text::tr("this is not a project: it has no \"version\": 1"));
    if (*version > projectVersion)
        throw Error(Text::tr("the file has format version %1, which is newer than this program's %2: update LMC Studio")
                        .arg(*version, projectVersion));
    requireKeys(json, {"version", "settings", "systems"});
    Project project{readSettings(json, folder)};
    const Json systems = json.value("systems", Json());
    if (!systems.is_array() || systems.empty())
        throw Error(Text::tr("systems must be a list of at least one input"));
    for (const Json& system : systems) {
        requireKeys(system, {"input", "output", "settings"});
        const auto path = [&](const char* key) { return resolvedPath(textOf(system.value(key, Json()), key), folder); };
        project.entries.push_back({path("input"), path("output"), readSettings(system, folder)});
        if (project.entries.back().input.empty())
            throw Error(Text::tr("system %1 has no input").arg(project.entries.size()));
    }
    return project;
}

Project readProject(const fs::path& path) {
    return aboutFile(path, [&] { return decodeProject(readFile(path), path.parent_path()); });
}

void writeProject(const fs::path& path, const Project& project) {
    const fs::path folder = path.parent_path();
    Json json = {{"version", projectVersion}, {"settings", settingsJson(project.settings, folder)}};
    for (const Project::Entry& entry : project.entries) {
        Json& system = json["systems"].emplace_back();
        system["input"] = relativePath(entry.input, folder);
        if (!entry.output.empty())
            system["output"] = relativePath(entry.output, folder);
        system["settings"] = settingsJson(entry.settings, folder);
    }
    writeFile(path, asBytes(json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n"));
}

} // namespace lmc::app
