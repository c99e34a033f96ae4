#include "codec/btf/onion.h"

#include "codec/compute/decompose.h"

#include <numbers>
#include <numeric>

namespace lmc::btf {

/// Measurements end at 75°, so the grid spends no samples beyond.
constexpr float gridStep = std::numbers::pi_v<float> / 12, azimuthStep = 2 * std::numbers::pi_v<float> / onionSteps[4],
                middleStep = 5;
/// The Gaussians' width over the distance to the furthest neighbour, so that all three have a say.
constexpr float gaussianReach = 1.5f, narrowestGaussian = 1e-3f;
/// Keeps the system solvable where directions coincide.
constexpr float ridge = 1e-4f;

OnionPlace onionPlace(Vec3 view, Vec3 light) {
    const float across = std::hypot(view.x, view.y), cosine = across > 1e-6f ? view.x / across : 1,
                sine = across > 1e-6f ? view.y / across : 0;
    const float azimuth = std::atan2(sine, cosine) / azimuthStep;
    const auto centred = [](float angle) { return std::clamp(angle / gridStep + middleStep, 0.f, 2 * middleStep); };
    return {0, centred(std::asin(std::clamp(light.x * cosine + light.y * sine, -1.f, 1.f))),
            centred(std::atan2(light.y * cosine - light.x * sine, light.z)),
            std::min(std::atan2(across, view.z) / gridStep, float(onionSteps[3] - 1)),
            azimuth < 0 ? azimuth + onionSteps[4] : azimuth};
}

OnionCorners onionCorners(Vec3 view, Vec3 light) {
    const OnionPlace place = onionPlace(view, light);
    OnionCorners corners;
    for (size_t level = 1; level <= 4; ++level) {
        const auto low = size_t(place[level]);
        const float share = place[level] - float(low);
        corners[level] = {{{low % onionSteps[level], 1 - share}, {(low + 1) % onionSteps[level], share}}};
    }
    return corners;
}

std::pair<Vec3, Vec3> onionDirections(size_t sample) {
    const auto step = [&](size_t level) {
        const size_t index = sample / sliceSize(level - 1) % onionSteps[level];
        return float(index);
    };
    const float beta = (step(1) - middleStep) * gridStep, alpha = (step(2) - middleStep) * gridStep,
                tilt = step(3) * gridStep;
    const Vec3 forward{std::cos(step(4) * azimuthStep), std::sin(step(4) * azimuthStep), 0},
        side{-forward.y, forward.x, 0}, up{0, 0, 1};
    return {forward * std::sin(tilt) + up * std::cos(tilt),
            forward * std::sin(beta) + (side * std::sin(alpha) + up * std::cos(alpha)) * std::cos(beta)};
}

std::vector<Vec3> vectorsOf(const std::vector<Direction>& directions) {
    std::vector<Vec3> vectors(directions.size());
    std::ranges::transform(directions, vectors.begin(), &Direction::vector);
    return vectors;
}

Neighbours::Neighbours(const std::vector<Vec3>& measured, Vec3 wanted) {
    std::vector<std::pair<float, uint32_t>> byDistance;
    byDistance.reserve(measured.size());
    for (uint32_t i = 0; i < measured.size(); ++i)
        byDistance.emplace_back((measured[i] - wanted).length(), i);
    const size_t count = std::min<size_t>(3, measured.size());
    std::ranges::partial_sort(byDistance, byDistance.begin() + std::ptrdiff_t(count));
    const float width = std::max(gaussianReach * byDistance[count - 1].first, narrowestGaussian);
    const auto gaussian = [&](float distance) { return std::exp(-distance * distance / (width * width)); };
    Matrix between(count, count);
    std::vector<float> toWanted(count);
    for (size_t i = 0; i < count; ++i) {
        indices[i] = byDistance[i].second;
        toWanted[i] = gaussian(byDistance[i].first);
        for (size_t j = 0; j < count; ++j)
            between[i][j] =
                gaussian((measured[indices[i]] - measured[byDistance[j].second]).length()) + (i == j ? ridge : 0);
    }
    // Negative weights would overshoot at shadow edges.
    std::ranges::transform(solveSymmetric(between, toWanted), weights.begin(),
                           [](float weight) { return std::max(weight, 1e-9f); });
    const float total = std::accumulate(weights.begin(), weights.end(), 0.f);
    for (float& weight : weights)
        weight /= total;
}

Resampler::Resampler(const BtfShape& shape)
    : m_channels(shape.channels), m_images(shape.images()), m_lightCount(shape.lights.size()) {
    const std::vector<Vec3> views = vectorsOf(shape.views), lights = vectorsOf(shape.lights);
    for (size_t sample = 0; sample < sliceSize(4); ++sample) {
        if (sample % sliceSize(2) == 0)
            m_views.emplace_back(views, onionDirections(sample).first);
        if (sample % sliceSize(3) < sliceSize(2))
            m_lights.emplace_back(lights, onionDirections(sample).second);
    }
}

std::vector<float> Resampler::resample(const std::vector<float>& planes) const {
    std::vector<float> slices(m_channels * sliceSize(4)), byLight(m_lightCount);
    float* out = slices.data();
    for (size_t channel = 0; channel < m_channels; ++channel) {
        for (size_t view = 0; view < m_views.size(); ++view) {
            std::ranges::fill(byLight, 0.f);
            for (size_t i = 0; i < 3; ++i)
                addScaled(byLight.data(), m_views[view].weights[i],
                          &planes[channel * m_images + m_views[view].indices[i] * m_lightCount], m_lightCount);
            for (const Neighbours& light :
                 std::span(m_lights).subspan(view / onionSteps[3] * sliceSize(2), sliceSize(2)))
                *out++ = light.weights[0] * byLight[light.indices[0]] + light.weights[1] * byLight[light.indices[1]] +
                         light.weights[2] * byLight[light.indices[2]];
        }
    }
    return slices;
}

} // namespace lmc::btf
