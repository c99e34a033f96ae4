// How the window's edits reach a level's project.
#pragma once

#include "app/project/tasks.h"

namespace lmc::studio {

/// The same project in the form that edits expect: the input's settings stand with their entries, and the tuning of an
/// only entry is the level's.
app::Project editableProject(app::Project project, const app::Kind& kind);

/// The task's settings as the project has them now.
Settings settingsIn(const app::Project& project, const app::Task& task);
bool hasOwnSettings(const app::Project& project, const app::Task& task);
/// Takes the codec's settings among these, but for the marked regions.
void setLevelSettings(app::Project& project, const app::Kind& kind, const Settings& settings);
void setOwnSettings(app::Project& project, const app::Task& task, const Settings& settings);
/// The other atlases of its entry keep their settings.
void dropOwnSettings(app::Project& project, const app::Task& task, std::span<const app::Task> level);
/// Those that differ between `before` and `after`, but for the tuning. Regions go to the atlas, whichever tuning it
/// has, unless it is alone, and the input's settings to its entry.
void setOtherSettings(app::Project& project, const app::Task& task, const Settings& before, const Settings& after,
                      bool isAlone);

/// Those that setLevelSettings() takes.
Settings tuningOf(const Settings& settings, const app::Kind& kind);
/// Those that decide what is read from the input.
Settings readingOf(const Settings& settings, const app::Kind& kind);

} // namespace lmc::studio
