#pragma once

#include "codec/core/mesh.h"

namespace lmc::io {

/// Adds the triangles of a polygon, which may be concave. A convex one becomes a fan about its first corner.
void addPolygon(Mesh& mesh, std::vector<uint32_t> corners);

} // namespace lmc::io
