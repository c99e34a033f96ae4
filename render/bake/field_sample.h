#pragma once

#include "codec/lightfield/light_field.h"

namespace lmc::bake {

/// The test scene of Miandji, Kronander and Unger's figure 4: a glossy sphere on a glossy plane under three small
/// lights. The upper half of the points covers the sphere, and the lower half the plane.
lightfield::LightField bakeFieldSample(int size, float roughness, const Progress& progress);
Mesh fieldSampleMesh();

} // namespace lmc::bake
