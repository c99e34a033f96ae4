#pragma once

#include "app/web/site.h"

namespace lmc::app {

struct SiteGeometry {
    struct Part {
        /// x, y, z, u and v of each, with v from the top.
        std::vector<float> vertices;
        std::vector<uint32_t> indices;
    };

    /// By the atlas's number, or scene::noAtlas. None if there is no mesh.
    std::map<int, Part> parts;
    std::vector<std::string> warnings;
};

/// Reads each of the atlases' meshes once, and sorts their triangles by atlas.
SiteGeometry geometryOf(const Site& site, const Progress& progress);

} // namespace lmc::app
