#pragma once

#include "codec/lightmap/fit/signal.h"

namespace lmc::lightmap {

/// Every texel's day as a few numbers: its weights for the curves that matter most to the whole layer. From them the
/// size of any rectangle as a leaf can be estimated in well under a millisecond.
class Sketch {
public:
    Sketch(const Signal& signal, const Progress& progress);

    struct Estimate {
        /// What the leaf would take, plus the bits that its error is worth.
        float bits = 0;
        /// Its sum of squared errors, over all frames.
        float noise = 0;
        /// A row for each of its strongest components: the weights of the layer's curves.
        Matrix components;
    };
    Estimate estimate(const Rect& rect, float step) const;

    /// About the quantiser step at which the mean squared error is `variance`. Smooth light allows a far larger one
    /// than noise does.
    float stepFor(double variance, const Progress& progress) const;

    /// The leaf's frames in those components, as Reduction would give them.
    Matrix coordinatesOf(const Estimate& estimate) const;
    /// The squared distance between two texels' days.
    float distance(size_t texel, size_t other) const;

private:
    const Signal& m_signal;
    /// A row for each curve, by frame and channel; and the same in the store's wavelet.
    Matrix m_curves, m_wavelets;
    /// A row for each texel.
    Matrix m_weights;
};

} // namespace lmc::lightmap
