#include "codec/lightmap/store/curve_wavelet.h"

#include <cmath>

namespace lmc::lightmap {

CurveWavelet::CurveWavelet(std::span<const int> frames, std::vector<float> masses) : m_norms(masses) {
    for (uint32_t spacing = 1; spacing < frames.size(); spacing *= 2)
        addLevel(frames, masses, spacing);
    m_norms[0] = std::sqrt(masses[0]);
}

void CurveWavelet::addLevel(std::span<const int> frames, std::vector<float>& masses, uint32_t s) {
    const auto count = uint32_t(frames.size());
    const auto gap = [&](uint32_t from, uint32_t to) { return float(frames[to] - frames[from]); };
    for (uint32_t odd = s; odd < count; odd += 2 * s) {
        const uint32_t left = odd - s, right = odd + s < count ? odd + s : left;
        const float share = right > odd ? gap(left, odd) / gap(left, right) : 0;
        Lift lift{odd, {left, right, left, right}, {share - 1, -share, 0, 0}};
        if (odd >= 3 * s && odd + 3 * s < count) {
            Lift cubic{odd, {left, right, odd - 3 * s, odd + 3 * s}, {-1, -1, -1, -1}};
            for (size_t i = 0; i < 4; ++i)
                for (size_t j = 0; j < 4; ++j)
                    if (i != j)
                        cubic.weights[i] *= gap(cubic.sources[j], odd) / gap(cubic.sources[j], cubic.sources[i]);
            // Beside a sudden change knots crowd together, and a cubic through them would swing wildly.
            if (cubic.weights[2] + cubic.weights[3] < 0.3f)
                lift = cubic;
        }
        m_lifts.push_back(lift);
        masses[left] += (1 - share) * masses[odd];
        masses[right] += share * masses[odd];
        m_norms[odd] = std::sqrt(0.5f * masses[odd] + 0.2f * m_norms[odd]);
    }
    // The update keeps each detail's weighted mean at zero.
    const auto updateWeight = [&](uint32_t odd, uint32_t even) {
        const float left = masses[odd - s], right = odd + s < count ? masses[odd + s] : 0;
        return masses[odd] * masses[even] / (left * left + right * right);
    };
    for (uint32_t even = 0; even < count; even += 2 * s) {
        const uint32_t left = even ? even - s : s, right = even + s < count ? even + s : left;
        m_lifts.push_back({even,
                           {left, right, left, right},
                           {even ? updateWeight(left, even) : 0, right > even ? updateWeight(right, even) : 0, 0, 0}});
    }
}

void CurveWavelet::forward(float* values) const {
    for (const Lift& lift : m_lifts)
        values[lift.target] += lift.sum(values);
    for (size_t i = 0; i < m_norms.size(); ++i)
        values[i] *= m_norms[i];
}

void CurveWavelet::inverse(float* values) const {
    for (size_t i = 0; i < m_norms.size(); ++i)
        values[i] /= m_norms[i];
    for (auto lift = m_lifts.rbegin(); lift != m_lifts.rend(); ++lift)
        values[lift->target] -= lift->sum(values);
}

} // namespace lmc::lightmap
