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

enum class SampleLight {
    /// The direct sun and every lamp are in the day.
    Baked,
    /// The day has a sun track in place of the direct sun, and one lamp is the game's to switch.
    Apart
};

LightmapSample bakeLightmapSample(int size, int frames, const Progress& progress,
                                  SampleLight light = SampleLight::Baked);

} // namespace lmc::bake
