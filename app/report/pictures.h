#pragma once

#include "app/report/report.h"
#include "codec/core/matrix.h"
#include "codec/lightmap/quality/quality.h"

namespace lmc::app {

/// Original, decoded and their difference in false colour. With an exposure the images are linear light; without, they
/// are shown as they are.
PictureRow comparisonPictures(std::string caption, const Image& original, const Image& decoded,
                              std::optional<float> exposure);

/// Values from 0 to `range` in false colour.
Image heatPicture(const Matrix& values, float range);
/// The local SNRs, in dB, at the two ends of a heat map.
constexpr int localHeatFrom = 44, localHeatTo = 14;
/// A texel for each patch of a frame, in false colour; transparent where the patch has no used texels.
Image localHeatPicture(const lightmap::PatchErrors& patches, int frame);
/// The largest channel difference of each texel in false colour, which ends at `range`.
Image differencePicture(const Image& original, const Image& decoded, float range);

} // namespace lmc::app
