// The only code that includes Eigen.
#pragma once

#include "codec/core/matrix.h"

namespace lmc {

struct Spectrum {
    /// Largest first, and never negative.
    std::vector<float> values;
    /// A unit eigenvector in each row.
    Matrix vectors;
};

/// Of a symmetric positive semi-definite matrix.
Spectrum eigenDecompose(const Matrix& symmetric);

/// x with a·x = b, for a symmetric positive definite matrix.
std::vector<float> solveSymmetric(const Matrix& a, const std::vector<float>& b);

} // namespace lmc
