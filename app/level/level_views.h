#pragma once

#include "app/level/level.h"
#include "app/report/viewpoint_pictures.h"

namespace lmc::app {

/// The pictures of a level's viewpoints, which its atlases light as they pass.
class LevelViews {
public:
    /// Reads the meshes. A viewpoint without one becomes a warning.
    explicit LevelViews(const Level& level);

    void light(size_t atlas, const Source& source, const Container& file, const lightmap::GameFormat* format);
    /// Before the report's other pictures.
    void addTo(Report& report) const;

private:
    std::vector<ViewpointPictures> m_views;
    std::vector<std::string> m_warnings;
};

/// For the report of a single atlas of a project. The project's other atlases are left dark.
void addViewpoints(Report& report, const Project& project, const Source& source, const Container& file);

/// The mesh that the settings name, else the one among an atlas's files. Empty if there is none.
std::filesystem::path meshPathOf(const Settings& settings, const std::vector<std::filesystem::path>& files);

/// The systems' names, in the order of the level's tasks.
std::vector<std::string> systemNames(const Level& level);

} // namespace lmc::app
