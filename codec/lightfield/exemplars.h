// Gurumoorthy et al.'s exemplar orthonormal bases, trained as in Miandji, Kronander and Unger's equation 2.
#pragma once

#include "codec/cpca/point_set.h"

namespace lmc::lightfield {

/// A pair of orthonormal bases, with a vector in each row: H = uᵀ·S·v.
struct Exemplar {
    Exemplar(Matrix first, Matrix second) : u(std::move(first)), v(std::move(second)), vTransposed(v.transposed()) {}

    Matrix project(const Matrix& hemisphere) const { return product(u, product(hemisphere, vTransposed)); }

    Matrix u, v, vTransposed;
};

/// A point's samples as an m1 × m2 matrix.
Matrix asGrid(const float* samples, const cpca::PointShape& shape);

/// For the luminances of one cluster, a row each. Each basis's vectors come in the order of their use.
std::vector<Exemplar> trainExemplars(const Matrix& hemispheres, const cpca::PointShape& shape, size_t count,
                                     size_t sparsity, const Progress& progress);

} // namespace lmc::lightfield
