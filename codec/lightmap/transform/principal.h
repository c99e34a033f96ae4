#pragma once

#include "codec/compute/decompose.h"
#include "codec/lightmap/signal/cost_model.h"

namespace lmc::lightmap {

/// The strongest components of a matrix: `images · curves` is near to it.
struct Principal {
    /// Leaves out those that are too weak to pay for themselves when the matrix is in steps.
    Principal(Matrix matrix, size_t mostRank);
    /// The components of some of the rows, which is quicker and good enough to plan with.
    static Principal fromSample(const Matrix& matrix, size_t mostRank);

    /// Leaves out the last components, as long as coding their images would save no more than so many bits.
    void dropWeak(float leastGain);
    /// Turns components of like strength into each other where that saves bits: the strongest are not the sparsest.
    /// `waves` has the curves as CurveTransform::forward() gives them.
    void sparsify(const Matrix& waves);

    /// Orthonormal rows; and for each, a column of `images` and the sum of its squares, at first in falling order.
    Matrix curves, images;
    std::vector<float> energies;

private:
    void rotate(Spectrum spectrum);
};

} // namespace lmc::lightmap
