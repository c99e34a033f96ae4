#pragma once

#include "codec/core/vec3.h"

namespace lmc::bake {

/// One to a corner: the mesh's own, or else the mean of the faces that meet there at a shallow angle.
std::vector<Vec3> smoothNormals(const Mesh& mesh);

} // namespace lmc::bake
