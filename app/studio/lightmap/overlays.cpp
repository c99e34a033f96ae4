#include "app/studio/lightmap/overlays.h"

#include <cmath>

namespace lmc::studio {

Image litMaskOverlay(const lightmap::LayerSurvey& survey) {
    Image overlay(survey.width, survey.height, PixelFormat::Rgba8);
    uint8_t* texel = overlay.at(0, 0);
    for (const uint8_t lit : survey.lit) {
        texel = std::fill_n(texel, 3, lit ? 255 : 0);
        *texel++ = 255;
    }
    return overlay;
}

Image repairedOverlay(const Rect& bounds, const std::vector<bakes::Repaired>& repaired) {
    Image overlay(bounds.width, bounds.height, PixelFormat::Rgba8);
    for (const auto& [x, y, value] : repaired)
        overlay.setTexel(x, y,
                         std::isnan(value)   ? Rgba{1, 0, 1, 1}
                         : std::isinf(value) ? Rgba{0, 1, 1, 1}
                                             : Rgba{0, 1, 0, 1});
    return overlay;
}

} // namespace lmc::studio
