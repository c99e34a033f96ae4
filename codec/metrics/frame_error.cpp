#include "codec/metrics/frame_error.h"

#include <algorithm>
#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "codec/metrics/frame_error.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace lmc::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Sums in floats, so `count` must be small.
ErrorSums compareRun(const float* original, const float* decoded, size_t count, float floor) {
    constexpr hn::ScalableTag<float> tag;
    auto signal = hn::Zero(tag), noise = signal, worst = signal;
    size_t i = 0;
    for (; i + hn::Lanes(tag) <= count; i += hn::Lanes(tag)) {
        hn::Vec<decltype(tag)> r, g, b, dr, dg, db, alpha;
        hn::LoadInterleaved4(tag, original + 4 * i, r, g, b, alpha);
        hn::LoadInterleaved4(tag, decoded + 4 * i, dr, dg, db, alpha);
        signal = hn::Add(signal, hn::Add(hn::Add(hn::Mul(dr, dr), hn::Mul(dg, dg)), hn::Mul(db, db)));
        dr = hn::AbsDiff(r, dr), dg = hn::AbsDiff(g, dg), db = hn::AbsDiff(b, db);
        noise = hn::Add(noise, hn::Add(hn::Add(hn::Mul(dr, dr), hn::Mul(dg, dg)), hn::Mul(db, db)));
        const auto reference = hn::Max(hn::Max(r, g), hn::Max(b, hn::Set(tag, floor)));
        worst = hn::Max(worst, hn::Div(hn::Max(hn::Max(dr, dg), db), reference));
    }
    ErrorSums sums{hn::GetLane(hn::SumOfLanes(tag, signal)), hn::GetLane(hn::SumOfLanes(tag, noise)),
                   hn::GetLane(hn::MaxOfLanes(tag, worst))};
    for (; i < count; ++i) {
        const float *o = original + 4 * i, *d = decoded + 4 * i;
        for (int channel = 0; channel < 3; ++channel) {
            sums.signal += d[channel] * d[channel];
            sums.noise += (o[channel] - d[channel]) * (o[channel] - d[channel]);
        }
        sums.worstTexel = std::max<double>(sums.worstTexel, texelError(o, d, floor));
    }
    return sums;
}

} // namespace lmc::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lmc {

HWY_EXPORT(compareRun);

ErrorSums& ErrorSums::operator+=(const ErrorSums& other) {
    signal += other.signal;
    noise += other.noise;
    worstTexel = std::max(worstTexel, other.worstTexel);
    return *this;
}

double ErrorSums::snr() const {
    return noise > 0 ? 10 * std::log10(signal / noise) : INFINITY;
}

double ErrorSums::rmse(size_t texels) const {
    return std::sqrt(noise / (3 * double(texels)));
}

float texelError(const float* original, const float* decoded, float floor) {
    const float difference = std::max(
        {std::abs(original[0] - decoded[0]), std::abs(original[1] - decoded[1]), std::abs(original[2] - decoded[2])});
    return difference / std::max({original[0], original[1], original[2], floor});
}

ErrorSums compareTexels(const float* original, const float* decoded, size_t count, float floor) {
    constexpr size_t run = 1024;
    ErrorSums sums;
    for (size_t i = 0; i < count; i += run)
        sums += HWY_DYNAMIC_DISPATCH(compareRun)(original + 4 * i, decoded + 4 * i, std::min(run, count - i), floor);
    return sums;
}

double psnr(double peak, double meanSquaredError) {
    return meanSquaredError > 0 ? 10 * std::log10(peak * peak / meanSquaredError) : INFINITY;
}

} // namespace lmc
#endif
