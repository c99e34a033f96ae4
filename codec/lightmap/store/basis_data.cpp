#include "codec/lightmap/store/basis_data.h"

namespace lmc::lightmap {

std::vector<float> BasisHead::masses(std::span<const int> knots, const Timeline& timeline) const {
    std::vector<float> result(knots.size());
    for (int frame = 0; frame < timeline.frames(); ++frame) {
        const Blend blend = timeline.blend(knots, timeline.hours(frame));
        const float weight = quarterOctaves(weightIndices[size_t(frame)]);
        result[blend.from] += weight * (1 - blend.fraction);
        result[blend.to] += weight * blend.fraction;
    }
    // Two frames can be too close for their fraction to tell them apart.
    for (float& mass : result)
        mass = std::max(mass, quarterOctaves(-maxWeightIndex));
    return result;
}

std::vector<float> Component::curveValues(const CurveWavelet& wavelet, size_t knots) const {
    std::vector<float> values(curve.begin(), curve.end());
    const auto gain = [&](size_t which) { return float(gains[which]) / gainUnit; };
    for (size_t i = 0; i < knots; ++i) {
        values[2 * knots + i] += gain(1) * values[i] + gain(2) * values[knots + i];
        values[knots + i] += gain(0) * values[i];
    }
    for (size_t start = 0; start < values.size(); start += knots)
        wavelet.inverse(&values[start]);
    return values;
}

} // namespace lmc::lightmap
