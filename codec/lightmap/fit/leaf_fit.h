#pragma once

#include "codec/lightmap/fit/quantise.h"
#include "codec/lightmap/fit/reduction.h"

namespace lmc::lightmap {

struct FittedLeaf {
    std::vector<Component> components;
    /// Each frame's sum of squared errors at even brightness, as far as the reduction can tell.
    std::vector<float> noise;
    float bits = 0;
};

/// One leaf with its keys chosen, ready to be fitted at any step.
class LeafFitter {
public:
    /// `tolerance` is the mean squared error that interpolation may add to a frame.
    LeafFitter(const Signal& signal, const Rect& rect, ReducedLeaf reduced, double tolerance);
    LeafFitter(const LeafFitter&) = delete;

    const Rect& rect() const { return m_rect; }
    const LeafLayout& layout() const { return m_layout; }
    const std::vector<int>& knots() const { return m_knots; }
    /// By frame: the noise that interpolation adds, and the noise of what the reduction left out.
    const std::vector<float>& interpolationNoise() const { return m_interpolationNoise; }
    const std::vector<float>& leftOver() const { return m_reduced.leftOver; }

    /// Takes components one by one, each fitted to what the quantised ones before it have left, for as long as they
    /// are worth their bits. Each of `rounds` quantises the image for the curve, then the curve for the image.
    FittedLeaf fit(const BasisHead& head, float step, int rounds, const Progress& progress) const;

private:
    class Residual;
    std::vector<float> noiseOf(const Residual& residual) const;
    std::vector<float> distanceByFrame(const Matrix& coordinates) const;

    const Signal& m_signal;
    Rect m_rect;
    LeafLayout m_layout;
    ImageQuantiser m_quantiser;
    ReducedLeaf m_reduced;
    std::vector<int> m_knots;
    /// A row for each of the reduction's images: its curve, channel after channel.
    Matrix m_curves;
    std::vector<float> m_interpolationNoise;
};

} // namespace lmc::lightmap
