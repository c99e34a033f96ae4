#pragma once

#include "codec/core/vec3.h"
#include "codec/io/meshes/model.h"

namespace lmc::io {

/// One to a corner: the file's own, or else the mean of the faces that meet there at a shallow angle.
std::vector<Vec3> smoothNormals(const Model& model);

} // namespace lmc::io
