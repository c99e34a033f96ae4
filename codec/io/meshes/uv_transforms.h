// uv-transforms.json: where in the atlases each object's own lightmap UVs were moved to.
#pragma once

#include "codec/core/bytes.h"
#include "codec/core/mesh.h"

namespace lmc::io {

constexpr const char* uvTransformsName = "uv-transforms.json";

/// Moves the UVs of the objects that the file lists, and names their atlases as their materials if there are several.
/// A mesh whose objects all lie in their rectangles already, as the baked scene.obj does, stays as it is.
void applyUvTransforms(Mesh& mesh, ByteView json);

} // namespace lmc::io
