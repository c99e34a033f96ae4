#pragma once

#include "codec/core/progress.h"
#include "codec/lightmap/data/sequence.h"

namespace lmc::bake {

constexpr int leastSampleSize = 16;

struct LightmapSample {
    /// Irradiance, three direction layers and L2 probes.
    lightmap::Sequence sequence;
    Mesh mesh;
};

LightmapSample bakeLightmapSample(int size, int frames, const Progress& progress);

} // namespace lmc::bake
