// From a leaf's numbers to the texels of its keys.
#pragma once

#include "transform.h"

namespace lmc::paged {

/// Working memory for leaves of any size. Call waves.forget() before its first use.
struct RenderScratch {
    static constexpr size_t tile = size_t(maxTileSide) * maxTileSide * lanes;
    alignas(64) float coefficients[tile], between[tile], texels[(ShapeScratch::padded + lanes) * lanes];
    float mix[maxRank * lanes];
    Waves waves;
};

/// The light of two keys, before it is rounded to the layer's format: for each texel of the leaf's grid, RGBA of the
/// first key and then of the second. Only lit texels are written. It lies in `scratch`.
const float* renderLight(const Common& common, const Leaf& leaf, size_t firstKey, size_t secondKey,
                         RenderScratch& scratch);

/// Two keys take hardly longer than one. A surface has the leaf's size and the layer's format; the second may be null.
void renderKeys(const Common& common, const Leaf& leaf, size_t firstKey, size_t secondKey, const rt::Surface& first,
                const rt::Surface& second, RenderScratch& scratch);

} // namespace lmc::paged
