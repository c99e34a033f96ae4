// The curves are a wavelet over unevenly spaced knots, built by lifting: Sweldens, "The Lifting Scheme: A Construction
// of Second Generation Wavelets".
#include "curves.h"

namespace lmc::rt::basis {
namespace {

/// Chroma coefficients are predicted from those of earlier channels, with gains in these parts of 1.
constexpr float gainUnit = 16;
/// What a direction's lit texels are measured from.
constexpr float directionCentre = 0.5f;

/// Works in place: the coefficient of knot i is a detail of spacing s if s is the lowest set bit of i, and knot 0 holds
/// the mean.
class CurveWavelet {
public:
    bool build(const Day& day, const Head& head, const Array<int>& knots) {
        const size_t count = knots.size();
        // Each level has a lift for each of its knots, and half as many knots as the level before, rounded up.
        if (!m_masses.resize(count) || !m_norms.resize(count) || !m_lifts.resize(2 * count + 32))
            return false;
        for (int frame = 0; frame < day.frames; ++frame) {
            const Blend blend = day.blend({knots.data(), count}, day.hours[frame]);
            m_masses[blend.from] += head.weights[size_t(frame)] * (1 - blend.fraction);
            m_masses[blend.to] += head.weights[size_t(frame)] * blend.fraction;
        }
        // Two frames can be too close for their fraction to tell them apart.
        for (size_t i = 0; i < count; ++i)
            m_norms[i] = m_masses[i] = std::max(m_masses[i], quarterOctaves(-maxWeightIndex));
        for (uint32_t spacing = 1; spacing < count; spacing *= 2) {
            addPredictions(knots, spacing);
            addUpdates(uint32_t(count), spacing);
        }
        m_norms[0] = std::sqrt(m_masses[0]);
        return true;
    }

    void inverse(float* values) const {
        for (size_t i = 0; i < m_norms.size(); ++i)
            values[i] /= m_norms[i];
        for (size_t i = m_liftCount; i-- > 0;) {
            const Lift& lift = m_lifts[i];
            const auto term = [&](size_t which) { return lift.weights[which] * values[lift.sources[which]]; };
            values[lift.target] -= (term(0) + term(1)) + (term(2) + term(3));
        }
    }

private:
    /// values[target] changes by a weighted sum of four others.
    struct Lift {
        uint32_t target, sources[4];
        float weights[4];
    };

    void addPredictions(const Array<int>& frames, uint32_t s) {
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
            m_lifts[m_liftCount++] = lift;
            m_masses[left] += (1 - share) * m_masses[odd];
            m_masses[right] += share * m_masses[odd];
            m_norms[odd] = std::sqrt(0.5f * m_masses[odd] + 0.2f * m_norms[odd]);
        }
    }

    /// They keep each detail's weighted mean at zero.
    void addUpdates(uint32_t count, uint32_t s) {
        const auto weight = [&](uint32_t odd, uint32_t even) {
            const float left = m_masses[odd - s], right = odd + s < count ? m_masses[odd + s] : 0;
            return m_masses[odd] * m_masses[even] / (left * left + right * right);
        };
        for (uint32_t even = 0; even < count; even += 2 * s) {
            const uint32_t left = even ? even - s : s, right = even + s < count ? even + s : left;
            m_lifts[m_liftCount++] = {even,
                                      {left, right, left, right},
                                      {even ? weight(left, even) : 0, right > even ? weight(right, even) : 0, 0, 0}};
        }
    }

    Array<Lift> m_lifts;
    size_t m_liftCount = 0;
    Array<float> m_masses, m_norms;
};

/// The orthonormal change from luma and two chromas to red, green and blue.
void fromOpponent(float* c) {
    const float y = 0.57735027f * c[0], u = 0.70710678f * c[1], v = 0.40824829f * c[2];
    c[0] = y + u - v;
    c[1] = y + 2 * v;
    c[2] = y - u - v;
}

bool expandAtKnots(const Day& day, const Head& head, const CodedLeaf& coded, size_t rank, Array<float>& weights) {
    const size_t knots = coded.knots.size(), stride = 4 * rank;
    CurveWavelet wavelet;
    Array<float> values;
    if (!wavelet.build(day, head, coded.knots) || !values.resize(head.channels * knots) ||
        !weights.resize(uint64_t(knots) * stride))
        return false;
    for (size_t k = 0; k < coded.components.size(); ++k) {
        const Component& component = coded.components[k];
        for (size_t i = 0; i < values.size(); ++i)
            values[i] = float(coded.curves[k * values.size() + i]);
        const auto gain = [&](size_t which) { return float(component.gains[which]) / gainUnit; };
        for (size_t i = 0; i < knots; ++i) {
            values[2 * knots + i] += gain(1) * values[i] + gain(2) * values[knots + i];
            values[knots + i] += gain(0) * values[i];
        }
        for (size_t channel = 0; channel < head.channels; ++channel)
            wavelet.inverse(&values[channel * knots]);
        for (size_t knot = 0; knot < knots; ++knot) {
            float* colour = &weights[knot * stride + 4 * k];
            for (size_t channel = 0; channel < head.channels; ++channel)
                colour[channel] = values[channel * knots + knot] * quarterOctaves(component.scaleIndex) *
                                  head.scales[size_t(coded.knots[knot])];
            fromOpponent(colour);
        }
    }
    for (size_t knot = 0; rank > coded.components.size() && knot < knots; ++knot)
        for (size_t channel = 0; channel < head.channels; ++channel)
            weights[(knot + 1) * stride - 4 + channel] = directionCentre - head.background[channel];
    return true;
}

} // namespace

bool expandCurves(const Day& day, const Head& head, std::span<const int> keys, const CodedLeaf& coded, size_t rank,
                  Array<float>& weights) {
    if (keys.size() == coded.knots.size())
        return expandAtKnots(day, head, coded, rank, weights);
    const size_t stride = 4 * rank;
    Array<float> atKnots;
    if (!expandAtKnots(day, head, coded, rank, atKnots) || !weights.resize(uint64_t(keys.size()) * stride))
        return false;
    for (size_t key = 0; key < keys.size(); ++key) {
        const Blend blend = day.blend({coded.knots.data(), coded.knots.size()}, day.hours[keys[key]]);
        for (size_t i = 0; i < stride; ++i)
            weights[key * stride + i] = atKnots[blend.from * stride + i] * (1 - blend.fraction) +
                                        atKnots[blend.to * stride + i] * blend.fraction;
    }
    return true;
}

} // namespace lmc::rt::basis
