// The page that plays a level in a browser. Its script is engines/three/viewer.
#pragma once

#include "app/level/level.h"

namespace lmc::app {

struct Site {
    struct Atlas {
        std::string system;
        Container file;
        /// May be empty.
        std::filesystem::path mesh;
    };

    std::string title;
    std::vector<Atlas> atlases;
    std::vector<scene::Viewpoint> viewpoints;
};

/// Throws an Error if this build lacks the page's script, or if the folder has somebody else's page. Long jobs ask
/// first.
void requireSiteWritable(const std::filesystem::path& folder);
/// Returns warnings, which the page shows too.
std::vector<std::string> writeSite(const Site& site, const std::filesystem::path& folder, const Progress& progress);

} // namespace lmc::app
