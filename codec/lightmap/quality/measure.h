// Holds a clip against its original, a leaf at a time.
#pragma once

#include "codec/lightmap/quality/quality.h"

namespace lmc::lightmap {

/// An encoder can come no nearer than the frames in their layer's format. What users are told is against the files.
enum class Against { Rounded, Files };

/// Decodes every frame of every layer of the clip. A clip of another size or length, or with a layer that the
/// original lacks, is an Error.
Quality measure(const Original& original, const Clip& clip, const Progress& progress,
                Against against = Against::Rounded);

/// Whether a texel's error counts in a frame's figures. Padding is free. Light where there should be none counts if a
/// bilinear filter reads it, since block encoders spill into the other gaps on purpose.
bool isMeasured(const Original& original, size_t layer, int x, int y);

/// How many threads may play the clip's leaves at once within the original's memory budget.
size_t playersAtOnce(const Original& original, const Clip& clip);

/// The position in the original of the layer that a track holds. The Errors are those of measure().
size_t matchingLayer(const Sequence& sequence, const Clip& clip, size_t track);

/// Moves a spot to the texel of the rectangle with the largest error, in its own frame and track, and gives it that
/// error.
void locateWorstTexel(const Original& original, const Clip& clip, const Rect& rect, Spot& spot);
/// Where the irradiance's maxErrorPercent() is. Nothing if it is exact.
std::optional<Spot> worstTexel(const Original& original, const Clip& clip, const LayerQuality& irradiance);

/// Each frame's mean SSIM of irradiance luma, exposed by the frame's own brightness, over used texels.
std::vector<double> frameSsims(const Original& original, const Clip& clip, const Progress& progress);

} // namespace lmc::lightmap
