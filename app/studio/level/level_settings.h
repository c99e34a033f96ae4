// How the window's edits reach a level's project.
#pragma once

#include "app/project/tasks.h"

namespace lmc::studio {

/// Makes the codec settings of a project's only entry the level's.
app::Project withSharedSettings(app::Project project, const app::Kind& kind);

/// The task's settings as the project has them now.
Settings settingsIn(const app::Project& project, const app::Task& task);
bool hasOwnSettings(const app::Project& project, const app::Task& task);
/// Takes the codec's settings among these, but for the marked regions.
void setLevelSettings(app::Project& project, const app::Kind& kind, const Settings& settings);
void setOwnSettings(app::Project& project, const app::Task& task, const Settings& settings);
/// The other atlases of its entry keep their settings.
void dropOwnSettings(app::Project& project, const app::Task& task, std::span<const app::Task> level);
/// Regions belong to one atlas, whichever settings it has.
void setRegions(app::Project& project, const app::Task& task, const std::string& regions);

/// Those that setLevelSettings() takes.
Settings tuningOf(const Settings& settings, const app::Kind& kind);

} // namespace lmc::studio
