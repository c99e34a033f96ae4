#include "codec/lightmap/signal/allowance.h"

namespace lmc::lightmap {

/// For each patch and frame, the mean relative curvature of the light, where a texel and its four neighbours are used.
static Matrix roughnessOf(const Signal& signal, const Rect& page, std::vector<int>& inner) {
    constexpr size_t stride = paged::maxPageSide + lanes;
    std::vector<float> isInner(stride * size_t(page.height)), light(stride * size_t(page.height + 2));
    const LayerSurvey& survey = signal.survey;
    for (int y = 1; y + 1 < page.height; ++y) {
        for (int x = 1; x + 1 < page.width; ++x) {
            const uint8_t* used = &survey.used[survey.at(page.x + x, page.y + y)];
            const bool all = used[0] && used[-1] && used[1] && used[-survey.width] && used[survey.width];
            isInner[size_t(y) * stride + size_t(x)] = all;
            inner[size_t(y / patchSide) * pagePatches + size_t(x / patchSide)] += all;
        }
    }
    Matrix roughness(inner.size(), signal.frames());
    const size_t size = bytesPerTexel(signal.layer.format());
    Bytes texels((page.area() + lanes) * size);
    // An edge makes no more than its own texels rough.
    const float most = 2 * signal.tolerance();
    for (size_t frame = 0; frame < signal.frames(); ++frame) {
        signal.layer.read(int(frame), page, texels.data());
        simd::run([&]<int W>() LMC_INLINE_LAMBDA {
            for (int y = 0; y < page.height; ++y) {
                for (int x = 0; x < page.width; x += lanes) {
                    Floats<W> c[4];
                    rt::loadTexels(signal.common.format, &texels[size * size_t(y * page.width + x)], c);
                    sqrt(squaredLength(c)).store(&light[size_t(y + 1) * stride + size_t(x)]);
                }
            }
            for (size_t patch = 0; patch < inner.size(); ++patch) {
                if (inner[patch] == 0)
                    continue;
                const size_t left = patch % pagePatches * patchSide, top = patch / pagePatches * patchSide;
                Floats<W> total = 0.f;
                for (size_t y = top; y < std::min(top + patchSide, size_t(page.height)); ++y) {
                    for (size_t x = left; x < left + patchSide; x += lanes) {
                        const float* at = &light[(y + 1) * stride + x];
                        const auto own = Floats<W>::load(at);
                        const auto curvature =
                            abs(Floats<W>::load(at - 1) + Floats<W>::load(at + 1) - 2.f * own) +
                            abs(Floats<W>::load(at - stride) + Floats<W>::load(at + stride) - 2.f * own);
                        total += min(curvature / max(own, signal.floor(frame)), most) *
                                 Floats<W>::load(&isInner[y * stride + x]);
                    }
                }
                roughness[patch][frame] = sum(total) / float(inner[patch]);
            }
        });
    }
    return roughness;
}

Allowance::Allowance(const Signal& signal, const Rect& page) : used(pagePatches * pagePatches) {
    for (int y = 0; y < page.height; ++y)
        for (int x = 0; x < page.width; ++x)
            used[size_t(y / patchSide) * pagePatches + size_t(x / patchSide)] +=
                signal.survey.used[signal.survey.at(page.x + x, page.y + y)];
    if (signal.goal.local == 0)
        return;
    // The share of the limit that perfectly smooth light gets, and what each unit of curvature adds. A straight step
    // at a border is harder to hide than other error.
    constexpr float smoothShare = 0.2f, hiding = 8, hidingOfStep = 2;
    // The curvature that rounding to half floats gives to any slope, and that hides nothing.
    constexpr float ofRounding = 0.0006f;
    // A patch with fewer inner texels is too narrow to show a step.
    constexpr int fewestInner = 48;
    // For sums that are taken in another order, and input that was rounded to half floats on reading.
    const auto limit = float(signal.goal.local - std::min(2e-5, signal.goal.local / 50) - 2e-4 * signal.goal.local);
    std::vector<int> inner(used.size());
    const Matrix roughness = signal.isEightBit() ? Matrix() : roughnessOf(signal, page, inner);
    // A DCT errs most at its edges, in a slope of light. With this weight, in perfectly smooth light, a border's texels
    // err by no more than the rest of their patch may.
    constexpr float borderWeight = 26;
    relative = borderWeights = Matrix(used.size(), signal.frames());
    for (size_t patch = 0; patch < used.size(); ++patch) {
        const Rect rect{page.x + int(patch % pagePatches) * patchSide, page.y + int(patch / pagePatches) * patchSide,
                        patchSide, patchSide};
        // A direction layer cannot make up for the irradiance that it shades.
        const auto share = float(std::max(signal.goal.importance.errorShare(rect), signal.irradiance ? 1.0 : 0.0));
        for (size_t frame = 0; frame < signal.frames(); ++frame) {
            const auto shareWith = [&](float factor) {
                return inner[patch] < fewestInner
                           ? 1
                           : std::min(1.f, smoothShare +
                                               factor * std::max(roughness[patch][frame] - ofRounding, 0.f) / limit);
            };
            const float error = share * limit * shareWith(hiding), atBorder = shareWith(hidingOfStep);
            const float strictness = (1 - atBorder) / (1 - smoothShare) * shareWith(hiding) / atBorder;
            borderWeights[patch][frame] = std::min(borderWeight * strictness * strictness, borderWeight);
            relative[patch][frame] = error * error * float(std::max(used[patch], fewestPatchTexels));
        }
    }
}

} // namespace lmc::lightmap
