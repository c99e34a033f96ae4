#include "curves.h"

#include "../simd/dispatch.h"

namespace lmc::paged {
namespace {

Lift prediction(std::span<const int32_t> frames, uint32_t odd, uint32_t s, float share) {
    const uint32_t left = odd - s, right = odd + s < frames.size() ? odd + s : left;
    const Lift line{odd, {left, right, left, right}, {share - 1, -share, 0, 0}};
    if (odd < 3 * s || odd + 3 * s >= frames.size())
        return line;
    Lift cubic{odd, {left, right, odd - 3 * s, odd + 3 * s}, {-1, -1, -1, -1}};
    for (size_t i = 0; i < 4; ++i)
        for (size_t j = 0; j < 4; ++j)
            if (const int32_t other = frames[cubic.sources[j]]; i != j)
                cubic.weights[i] *= float(frames[odd] - other) / float(frames[cubic.sources[i]] - other);
    // Beside a sudden change keys crowd together, and a cubic through them would swing wildly.
    return cubic.weights[2] + cubic.weights[3] < 0.3f ? cubic : line;
}

} // namespace

CurveWavelet CurveWavelet::of(const Leaf& leaf, Arena& arena) {
    const std::span<const int32_t> frames = leaf.keys;
    const auto count = uint32_t(frames.size());
    const std::span<Lift> lifts = arena.take<Lift>(mostLifts(count));
    const std::span<float> norms = arena.take<float>(count), masses = arena.take<float>(count);
    if (arena.failed())
        return {};
    for (uint32_t key = 0; key < count; ++key)
        norms[key] = masses[key] = spanOf(frames, key) * eighthOctaves(8 * leaf.weights[key]);
    size_t made = 0;
    for (uint32_t s = 1; s < count; s *= 2) {
        for (uint32_t odd = s; odd < count; odd += 2 * s) {
            const uint32_t left = odd - s, right = odd + s < count ? odd + s : left;
            const float share =
                right > odd ? float(frames[odd] - frames[left]) / float(frames[right] - frames[left]) : 0;
            lifts[made++] = prediction(frames, odd, s, share);
            masses[left] += (1 - share) * masses[odd];
            masses[right] += share * masses[odd];
            norms[odd] = std::sqrt(0.5f * masses[odd] + 0.2f * norms[odd]);
        }
        // The update keeps each detail's weighted mean at zero.
        const auto update = [&](uint32_t odd, uint32_t even) {
            const float left = masses[odd - s], right = odd + s < count ? masses[odd + s] : 0;
            return masses[odd] * masses[even] / (left * left + right * right);
        };
        for (uint32_t even = 0; even < count; even += 2 * s) {
            const uint32_t left = even ? even - s : s, right = even + s < count ? even + s : left;
            lifts[made++] = {even,
                             {left, right, left, right},
                             {even ? update(left, even) : 0, right > even ? update(right, even) : 0, 0, 0}};
        }
    }
    norms[0] = std::sqrt(masses[0]);
    return {lifts.first(made), norms};
}

void CurveWavelet::lift(float* values, size_t stride, float sign) const {
    simd::run([&]<int W>() LMC_INLINE_LAMBDA {
        using Floats = simd::Floats<W>;
        for (size_t i = 0; i < lifts.size(); ++i) {
            const Lift& step = lifts[sign > 0 ? i : lifts.size() - 1 - i];
            for (float* column = values; column < values + stride; column += simd::lanes) {
                Floats total = 0.f;
                LMC_UNROLL for (int j = 0; j < 4; ++j) total +=
                    Floats::load(column + step.sources[j] * stride) * step.weights[j];
                float* target = column + step.target * stride;
                (Floats::load(target) + total * sign).store(target);
            }
        }
    });
}

void expandCurves(const CurveWavelet& wavelet, Leaf& leaf) {
    const size_t stride = leaf.curveStride();
    for (size_t key = 0; key < leaf.keys.size(); ++key) {
        const float share = 1 / wavelet.norms[key];
        for (size_t k = 0; k < leaf.components.size(); ++k) {
            const Component& component = leaf.components[k];
            const int32_t* levels = &leaf.curveLevels[key * stride + 4 * k];
            const auto gain = [&](int which, int from) {
                return float(component.gains[which]) / gainUnit * float(levels[from]);
            };
            const float step = eighthOctaves(component.exponent) * share;
            float* values = &leaf.curves[key * stride + 4 * k];
            values[0] = float(levels[0]) * step;
            values[1] = (float(levels[1]) + gain(0, 0)) * step;
            values[2] = (float(levels[2]) + gain(1, 0) + gain(2, 1)) * step;
            values[3] = float(levels[3]) * step;
            fromOpponent(values);
        }
    }
    wavelet.lift(leaf.curves.data(), stride, -1);
}

} // namespace lmc::paged
