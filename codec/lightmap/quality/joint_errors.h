// The errors of layers that cannot be judged texel by texel. Both take the place of those layers' own patches.
#pragma once

#include "codec/lightmap/data/harmonic_layers.h"
#include "codec/lightmap/quality/quality.h"

namespace lmc::lightmap {

/// A probe's error counts against its own light, down to this share of its frame's floor.
constexpr float probeFloorShare = 1.f / 16;

/// A probe's error is the length of its coefficients' errors over that of the coefficients. A patch has 16 probes, and
/// the error of the worst.
PatchErrors probeErrors(const Original& original, size_t layer, const Clip& clip, size_t track,
                        const Progress& progress);

/// Of the picture that irradiance and harmonics give, as a mean over the normals of a cube's faces and corners. Errors
/// count against the larger of the shaded light and the irradiance. Both must have the same layers.
PatchErrors harmonicErrors(const Original& original, const Clip& clip, const HarmonicLayers& harmonics,
                           const Progress& progress);

} // namespace lmc::lightmap
