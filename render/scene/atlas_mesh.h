// Which atlas each triangle of a level takes its light from. docs/artists.md gives the rules.
#pragma once

#include "codec/core/mesh.h"

#include <optional>
#include <span>
#include <string>

namespace lmc::scene {

constexpr int noAtlas = -1;

/// The number that ends a system's name, as in Lightmap-3, unless it is a UDIM tile's.
std::optional<int> lightmapIndexOf(const std::string& system);
/// The number from 1001 to 1999 that ends a system's name.
std::optional<int> udimTileOf(const std::string& system);

struct AtlasMesh {
    /// The UVs of each UDIM tile have been moved to 0 to 1.
    Mesh mesh;
    /// For each triangle, its atlas's place among the systems, or noAtlas.
    std::vector<int> atlasOf;
    /// False if the mesh names none of the systems, and went to the fallback whole.
    bool namesAtlases = false;
};

/// A triangle goes to the system that its material names, else its object, else its UDIM tile.
AtlasMesh assignAtlases(Mesh mesh, std::span<const std::string> systems, int fallback = 0);

} // namespace lmc::scene
