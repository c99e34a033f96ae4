// Martinsson and Voronin, "A Randomized Blocked Algorithm for Efficiently Computing Rank-Revealing Factorizations of
// Matrices". Its cost is linear in both sides of the matrix.
#pragma once

#include "codec/core/matrix.h"

namespace lmc {

/// A part `weights · basis` of a matrix. The rows of `basis` are orthonormal, or zero.
struct RankBlock {
    Matrix weights, basis;
};

/// Finds about the strongest `rank` components of `residual`, and subtracts them from it. `earlier` holds the basis
/// rows of the blocks that were taken before.
RankBlock takeRankBlock(Matrix& residual, const Matrix& earlier, size_t rank);

/// Gram-Schmidt on the rows, against `earlier` and each other. A row that adds nothing new becomes zero.
void orthonormalise(Matrix& rows, const Matrix& earlier);

} // namespace lmc
