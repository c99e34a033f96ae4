#include "app/studio/lightmap/overlays.h"

#include <cmath>

namespace lmc::studio {

Rect litBounds(const lightmap::LayerSurvey& survey) {
    int left = survey.width, right = 0, top = survey.height, bottom = 0;
    for (int y = 0; y < survey.height; ++y) {
        const std::string_view row = asText(survey.lit).substr(size_t(y) * size_t(survey.width), size_t(survey.width));
        if (const size_t first = row.find_first_not_of('\0'); first != std::string_view::npos) {
            left = std::min(left, int(first));
            right = std::max(right, int(row.find_last_not_of('\0')) + 1);
            top = std::min(top, y);
            bottom = y + 1;
        }
    }
    return {left, top, right - left, bottom - top};
}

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
