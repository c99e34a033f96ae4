#pragma once

#include "app/report/report.h"
#include "codec/core/matrix.h"
#include "codec/lightmap/quality/visibility.h"

namespace lmc::app {

/// Original, decoded and their difference in false colour. With an exposure the images are linear light; without, they
/// are shown as they are.
PictureRow comparisonPictures(std::string caption, const Image& original, const Image& decoded,
                              std::optional<float> exposure);

/// Values from 0 to `range` in false colour.
Image heatPicture(const Matrix& values, float range);
/// Every step'th texel as Rgba8. With an exposure the image is linear light; without, it is shown as it is.
Image screenPicture(const Image& image, int step, std::optional<float> exposure);
/// Puts that level of light a little above middle grey.
inline float spotExposure(float light) {
    return 0.35f / std::max(light, 1e-9f);
}
/// The visibility at the bright end of a heat map.
constexpr int hottestVisibility = 6;
/// A texel for each patch of a frame, in false colour; transparent where the patch has no used texels.
Image visibilityPicture(const lightmap::VisibilityMap& map, int frame);
/// The largest channel difference of each texel in false colour, which ends at `range`.
Image differencePicture(const Image& original, const Image& decoded, float range);

} // namespace lmc::app
