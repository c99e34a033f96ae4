// Local SNR as a game sees it through a cubic B-spline, which Godot filters lightmaps with.
#pragma once

#include "codec/lightmap/play/footage.h"
#include "codec/lightmap/quality/quality.h"
#include "codec/lightmap/quality/texel_errors.h"

namespace lmc::test {

/// Of Rgb32F, at each texel's bottom right corner and from one texel before the first, so it is one wider and higher.
inline Image bicubicAtCorners(const Image& texels) {
    constexpr float weights[] = {1.f / 48, 23.f / 48, 23.f / 48, 1.f / 48};
    Image corners(texels.width() + 1, texels.height() + 1, PixelFormat::Rgb32F);
    float* out = corners.floats().data();
    for (int y = 0; y < corners.height(); ++y) {
        for (int x = 0; x < corners.width(); ++x, out += 3) {
            for (int tap = 0; tap < 16; ++tap) {
                const auto at = size_t(std::clamp(y - 2 + tap / 4, 0, texels.height() - 1) * texels.width() +
                                       std::clamp(x - 2 + tap % 4, 0, texels.width() - 1));
                for (size_t c = 0; c < 3; ++c)
                    out[c] += weights[tap / 4] * weights[tap % 4] * texels.floats()[3 * at + c];
            }
        }
    }
    return corners;
}

/// The worst patch of the irradiance in any frame, over its covered texels. They are all sampled at the same corner,
/// where the filter reaches farthest into the padding, and the worst of the four corners counts.
inline double worstBicubicPatch(const lightmap::Original& original, const std::shared_ptr<const lightmap::Clip>& clip) {
    using lightmap::patchSide;
    const lightmap::LayerSurvey& survey = original.surveys[0];
    const rt::Grid patches{survey.width, survey.height, patchSide};
    float worst = 0;
    for (int frame = 0; frame < clip->timeline.frames(); ++frame) {
        const Image before = bicubicAtCorners(original.sequence.layers[0].frame(frame).converted(PixelFormat::Rgb32F)),
                    after = bicubicAtCorners(
                        lightmap::Footage{clip}.frameAt(clip->timeline.hours(frame)).converted(PixelFormat::Rgb32F));
        const auto errorAt = [&, floor = survey.light[size_t(frame)].floor](int x, int y) {
            float noise = 0, light = 0;
            for (size_t at = 3 * size_t(y * before.width() + x), end = at + 3; at < end; ++at) {
                noise += (before.floats()[at] - after.floats()[at]) * (before.floats()[at] - after.floats()[at]);
                light += before.floats()[at] * before.floats()[at];
            }
            return noise / std::max(light, floor * floor);
        };
        for (int sample = 0; sample < 4 * patches.count(); ++sample) {
            const Rect patch = patches.box(sample / 4);
            float total = 0;
            for (int y = patch.y; y < patch.bottom(); ++y)
                for (int x = patch.x; x < patch.right(); ++x)
                    total += survey.covered[survey.at(x, y)] ? errorAt(x + sample % 2, y + sample / 2 % 2) : 0;
            worst = std::max(worst, total / float(std::max<size_t>(survey.count(survey.covered, patch),
                                                                   lightmap::fewestPatchTexels)));
        }
    }
    return lightmap::PatchErrors::snrOf(worst);
}

} // namespace lmc::test
