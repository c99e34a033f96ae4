#include "app/project/project.h"

#include "app/kinds/sampled_clip.h"
#include "codec/core/files.h"
#include "codec/core/text.h"
#include "codec/io/images/image_file.h"
#include "codec/io/tables/text_file.h"
#include "codec/lightmap/data/timeline.h"

#include <nlohmann/json.hpp>

namespace lmc::app {

namespace fs = std::filesystem;
using Json = nlohmann::ordered_json;

bool namesFile(const std::string& setting, const std::string& value) {
    return setting == "mesh" || setting == "texture" || setting == "checkpoint" ||
           ((setting == "times" || setting == "table" || setting == "pattern") &&
            io::lowerCase(value).ends_with(".csv"));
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

static Vec3 readPoint(const Json& owner, const char* key) {
    constexpr double farthest = 1e15;
    const Json point = owner.value(key, Json());
    const auto isCoordinate = [](const Json& value) {
        return value.is_number() && std::abs(value.get<double>()) < farthest;
    };
    if (!point.is_array() || point.size() != 3 || !std::all_of(point.begin(), point.end(), isCoordinate))
        throw Error(Text::tr("a viewpoint's %1 must be a list of three numbers").arg(key));
    return {point[0].get<float>(), point[1].get<float>(), point[2].get<float>()};
}

static std::vector<scene::Viewpoint> readViewpoints(const Json& list) {
    if (!list.is_array())
        throw Error(Text::tr("viewpoints must be a list"));
    std::vector<scene::Viewpoint> views;
    for (const Json& view : list) {
        requireKeys(view, {"name", "position", "target", "time", "atlas"});
        const auto text = [&](const char* key, const std::string& fallback) {
            return textOf(view.value(key, Json(fallback)), key);
        };
        const auto hours = lightmap::parseTime(text("time", "12:00"));
        if (!hours)
            throw Error(Text::tr("time is \"%1\", but must be a time of day such as 06:30").arg(text("time", "")));
        views.push_back({text("name", std::to_string(views.size() + 1)), readPoint(view, "position"),
                         readPoint(view, "target"), *hours, text("atlas", "")});
        if ((views.back().target - views.back().position).length() == 0)
            throw Error(Text::tr("the viewpoint %1 has its target at its position").arg(views.back().name));
    }
    return views;
}

static Json viewpointJson(const scene::Viewpoint& view) {
    const auto pointJson = [](Vec3 point) {
        // Eight digits hold a float well enough, and spare the file the noise of its widening to a double.
        const auto rounded = [](float value) { return parseNumber(formatNumber(value, 8)).value_or(0); };
        return Json::array({rounded(point.x), rounded(point.y), rounded(point.z)});
    };
    Json json = {{"name", view.name},
                 {"position", pointJson(view.position)},
                 {"target", pointJson(view.target)},
                 {"time", lightmap::formatTime(view.hours, true)}};
    if (!view.atlas.empty())
        json["atlas"] = view.atlas;
    return json;
}

static std::map<std::string, Settings> readAtlases(const Json& atlases, const fs::path& folder) {
    if (!atlases.is_object())
        throw Error(Text::tr("atlases must be an object with an entry for each atlas's name"));
    std::map<std::string, Settings> own;
    for (const auto& item : atlases.items()) {
        requireKeys(item.value(), {"settings"});
        own[item.key()] = readSettings(item.value(), folder);
    }
    return own;
}

static Gates readGates(const Json& gates) {
    requireKeys(gates, {"min-snr", "min-local-snr", "allow"});
    const auto gate = [&](const char* key) {
        const std::string text = textOf(gates.value(key, Json()), key);
        const std::optional<double> number = parseNumber(text);
        if (!number && !text.empty())
            throw Error(Text::tr("%1 is \"%2\", but must be a number with a decimal point").arg(key, text));
        return number;
    };
    Gates read{gate("min-snr"), gate("min-local-snr"), gate("allow")};
    requireUsable(read, "allow");
    return read;
}

Setting levelSizeSetting() {
    return {.name = "level-size",
            .label = Text::tr("Level size"),
            .help = Text::tr("The most that all of a level's files together may take. It is shared so that the worst "
                             "patch is equally good in every atlas."),
            .type = Setting::Type::Integer,
            .group = Setting::Group::Target,
            .least = 1,
            .most = 1e12,
            .unit = "B",
            .logarithmic = true};
}

std::optional<uint64_t> takeLevelSize(Settings& settings) {
    const Setting setting = levelSizeSetting();
    if (!settings.has(setting.name))
        return std::nullopt;
    const double size = parseNumber(setting.checked(settings.text(setting.name))).value_or(0);
    settings.remove(setting.name);
    return uint64_t(size);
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
    requireKeys(json, {"version", "settings", "systems", "viewpoints", "gates", "texture-format"});
    Project project{readSettings(json, folder)};
    project.levelSize = takeLevelSize(project.settings);
    project.viewpoints = readViewpoints(json.value("viewpoints", Json::array()));
    project.gates = readGates(json.value("gates", Json::object()));
    if (const std::string format = textOf(json.value("texture-format", Json()), "texture-format"); !format.empty())
        project.textureFormat = gameFormatNamed(format, "texture-format");
    const Json systems = json.value("systems", Json());
    if (!systems.is_array() || systems.empty())
        throw Error(Text::tr("systems must be a list of at least one input"));
    for (const Json& system : systems) {
        requireKeys(system, {"input", "output", "settings", "atlases"});
        const auto path = [&](const char* key) { return resolvedPath(textOf(system.value(key, Json()), key), folder); };
        project.entries.push_back({path("input"), path("output"), readSettings(system, folder),
                                   readAtlases(system.value("atlases", Json::object()), folder)});
        if (project.entries.back().settings.has("level-size"))
            throw Error(Text::tr("level-size belongs among the shared settings, not among a system's own"));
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
    const bool fitsVersion1 =
        !project.levelSize && project.viewpoints.empty() &&
        std::ranges::all_of(project.entries, [](const Project::Entry& entry) { return entry.atlases.empty(); });
    Json json = {{"version", project.gates != Gates() || project.textureFormat ? 3
                             : fitsVersion1                                    ? 1
                                                                               : 2},
                 {"settings", settingsJson(project.settings, folder)}};
    if (project.levelSize)
        json["settings"]["level-size"] = *project.levelSize;
    for (const Project::Entry& entry : project.entries) {
        Json& system = json["systems"].emplace_back();
        system["input"] = relativePath(entry.input, folder);
        if (!entry.output.empty())
            system["output"] = relativePath(entry.output, folder);
        system["settings"] = settingsJson(entry.settings, folder);
        for (const auto& [name, own] : entry.atlases)
            system["atlases"][name]["settings"] = settingsJson(own, folder);
    }
    if (project.gates.minSnr)
        json["gates"]["min-snr"] = *project.gates.minSnr;
    if (project.gates.minLocalSnr)
        json["gates"]["min-local-snr"] = *project.gates.minLocalSnr;
    if (project.gates.allow)
        json["gates"]["allow"] = *project.gates.allow;
    if (project.textureFormat)
        json["texture-format"] = project.textureFormat->name;
    for (const scene::Viewpoint& view : project.viewpoints)
        json["viewpoints"].push_back(viewpointJson(view));
    try {
        writeFile(path, asBytes(json.dump(2) + "\n"));
    } catch (const Json::type_error&) {
        throw Error(path,
                    Text::tr("cannot be written: a name in it is not valid UTF-8, so rename that file or folder"));
    }
}

} // namespace lmc::app
