#pragma once

#include "codec/lightmap/fit/costs.h"

namespace lmc::lightmap {

/// The strongest components of a matrix: `images · curves` is near to it.
struct Principal {
    /// Leaves out those that are too weak to pay for themselves when the matrix is in steps.
    Principal(Matrix matrix, size_t mostRank);
    /// The same from some of the rows, which is quicker and good enough to plan with.
    static Principal fromSample(const Matrix& matrix, size_t mostRank);

    /// Turns components of like strength into each other where that saves bits: the strongest are not the sparsest.
    /// `waves` has the curves as CurveTransform::forward() gives them.
    void sparsify(const Matrix& waves);

    /// Orthonormal rows; and for each, a column of `images` and the sum of its squares, at first in falling order.
    Matrix curves, images;
    std::vector<float> energies;

private:
    void rotate(size_t mostRank, float leastEnergy);
};

} // namespace lmc::lightmap
