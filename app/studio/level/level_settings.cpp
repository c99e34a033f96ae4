#include "app/studio/level/level_settings.h"

namespace lmc::studio {

static void replaceTuning(Settings& settings, const app::Kind& kind, const Settings& source) {
    for (const Setting& setting : kind.codecSettings())
        if (setting.group != Setting::Group::Hidden)
            settings.set(setting.name, source.text(setting.name));
}

static void dropEmptyAtlases(app::Project::Entry& entry) {
    std::erase_if(entry.atlases, [](const auto& atlas) { return atlas.second.values().empty(); });
}

Settings tuningOf(const Settings& settings, const app::Kind& kind) {
    Settings tuning;
    replaceTuning(tuning, kind, settings);
    return tuning;
}

Settings readingOf(const Settings& settings, const app::Kind& kind) {
    Settings reading;
    for (const Setting& setting : kind.inputSettings())
        if (setting.name != "mesh" && setting.name != "device")
            reading.set(setting.name, settings.text(setting.name));
    return reading;
}

app::Project editableProject(app::Project project, const app::Kind& kind) {
    Settings others = project.settings;
    replaceTuning(others, kind, {});
    project.settings =
        tuningOf(project.entries.size() == 1 ? project.settingsOf(project.entries[0]) : project.settings, kind);
    for (app::Project::Entry& entry : project.entries)
        entry.settings = others.overriddenBy(entry.settings);
    if (project.entries.size() == 1)
        replaceTuning(project.entries[0].settings, kind, {});
    return project;
}

Settings settingsIn(const app::Project& project, const app::Task& task) {
    app::Project::Entry entry = project.entries[task.entry];
    entry.settings = project.settingsOf(entry);
    Settings settings = app::settingsOfAtlas(entry, task.system, *task.kind);
    settings.set("system", task.settings.text("system"));
    return settings;
}

bool hasOwnSettings(const app::Project& project, const app::Task& task) {
    app::Project::Entry entry = project.entries[task.entry];
    return tuningOf(entry.settings.overriddenBy(entry.atlases[task.system]), *task.kind) != Settings();
}

void setLevelSettings(app::Project& project, const app::Kind& kind, const Settings& settings) {
    replaceTuning(project.settings, kind, settings);
}

void setOwnSettings(app::Project& project, const app::Task& task, const Settings& settings) {
    Settings& own = project.entries[task.entry].atlases[task.system];
    replaceTuning(own, *task.kind, settings);
    // Settings that are all defaults must still count as its own.
    if (const Settings defaults = own.withDefaults(task.kind->codecSettings()); !own.has("method"))
        own.set("method", defaults.text("method"));
}

void dropOwnSettings(app::Project& project, const app::Task& task, std::span<const app::Task> level) {
    app::Project::Entry& entry = project.entries[task.entry];
    if (tuningOf(entry.settings, *task.kind) != Settings())
        for (const app::Task& other : level)
            if (other.entry == task.entry)
                setOwnSettings(project, other, settingsIn(project, other));
    replaceTuning(entry.settings, *task.kind, {});
    replaceTuning(entry.atlases[task.system], *task.kind, {});
    dropEmptyAtlases(entry);
}

void setOtherSettings(app::Project& project, const app::Task& task, const Settings& before, const Settings& after,
                      bool isAlone) {
    app::Project::Entry& entry = project.entries[task.entry];
    Settings& own = entry.atlases[task.system];
    const auto differs = [&](const Setting& setting) { return before.text(setting.name) != after.text(setting.name); };
    for (const Setting& setting : task.kind->inputSettings())
        if (differs(setting))
            (own.has(setting.name) ? own : entry.settings).set(setting.name, after.text(setting.name));
    for (const Setting& setting : task.kind->codecSettings()) {
        if (setting.group != Setting::Group::Hidden || !differs(setting))
            continue;
        own.set(setting.name, isAlone ? "" : after.text(setting.name));
        if (isAlone)
            entry.settings.set(setting.name, after.text(setting.name));
    }
    dropEmptyAtlases(entry);
}

} // namespace lmc::studio
