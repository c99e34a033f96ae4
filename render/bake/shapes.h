// Meshes for data that comes without one.
#pragma once

#include "codec/core/mesh.h"

#include <functional>

namespace lmc::bake {

/// Adds a grid of triangles. `corner` gives the position and the UVs for two shares from 0 to 1.
void addPatch(Mesh& mesh, uint32_t cells, const std::function<std::pair<Point3, Point2>(float, float)>& corner);

Mesh floorMesh();
/// A square with a dome and folds, which shows a material from many angles at once.
Mesh cushionMesh();

} // namespace lmc::bake
