#pragma once

#include "codec/lightmap/fit/costs.h"

namespace lmc::lightmap {

/// The strongest components of a matrix: `images · curves` is near to it.
struct Principal {
    /// Leaves out those that are too weak to pay for themselves when the matrix is in steps.
    Principal(Matrix matrix, size_t mostRank);

    /// Orthonormal rows; and for each, a column of `images` and the sum of its squares, largest first.
    Matrix curves, images;
    std::vector<float> energies;

private:
    void rotate(size_t mostRank, float leastEnergy);
};

} // namespace lmc::lightmap
