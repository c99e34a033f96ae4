#pragma once

#include "codec/lightmap/data/sequence.h"
#include "render/bake/sun_shadows.h"

namespace lmc::bake {

/// Throws an Error if the day has layers that the sun cannot be added to.
void requireTraceable(const lightmap::Sequence& day);

/// A day with a live sun track, with the direct sun added. It has the bakes' frames, and one every six minutes
/// while the sun is up. Its texels are computed whenever they are read. Its probes, states and lamps stay as they were
/// baked. The other arguments are those of SunShadows; `directionsHaveAlpha` says that alpha is Unity's divisor.
lightmap::Sequence traceSun(const std::shared_ptr<const lightmap::Sequence>& day, const AtlasGeometry& geometry,
                            const AtlasMasks& atlas, bool directionsHaveAlpha, const Progress& progress);

} // namespace lmc::bake
