#pragma once

#include "render/scene/atlas_mesh.h"

namespace lmc::scene {

/// A warning if parts of the mesh take their light from the same texels, as objects do that each have UVs from 0 to 1.
std::vector<std::string> overlapWarnings(const AtlasMesh& level);

} // namespace lmc::scene
