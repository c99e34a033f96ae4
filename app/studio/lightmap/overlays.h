// Rgba8 images that are blended over the atlas.
#pragma once

#include "codec/bakes/sequence_reader.h"
#include "codec/lightmap/quality/survey.h"

namespace lmc::studio {

/// The smallest rectangle around the texels that are ever lit.
Rect litBounds(const lightmap::LayerSurvey& survey);
/// White where a texel is ever lit, and black elsewhere: Olsson's figure 4.3.
Image litMaskOverlay(const lightmap::LayerSurvey& survey);
/// Where a frame held NaN (magenta), Inf (cyan) or negative values (green) before they were replaced.
Image repairedOverlay(const Rect& bounds, const std::vector<bakes::Repaired>& repaired);

} // namespace lmc::studio
