#include "codec/compute/decompose.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

namespace lmc {

static Eigen::MatrixXd inDoubles(const Matrix& symmetric) {
    const auto size = Eigen::Index(symmetric.rows());
    return Eigen::Map<const Eigen::MatrixXf, 0, Eigen::OuterStride<>>(
               symmetric[0], size, size, Eigen::OuterStride<>(Eigen::Index(symmetric.stride())))
        .cast<double>();
}

std::vector<float> solveSymmetric(const Matrix& a, const std::vector<float>& b) {
    const Eigen::VectorXd x =
        inDoubles(a).llt().solve(Eigen::Map<const Eigen::VectorXf>(b.data(), Eigen::Index(b.size())).cast<double>());
    return {x.begin(), x.end()};
}

Spectrum eigenDecompose(const Matrix& symmetric) {
    const size_t size = symmetric.rows();
    Spectrum spectrum{std::vector<float>(size), Matrix(size, size)};
    if (size == 0)
        return spectrum;
    // In floats, the weak components would drown in the rounding of the strongest.
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(inDoubles(symmetric));
    for (size_t i = 0; i < size; ++i) {
        const auto column = Eigen::Index(size - 1 - i);
        spectrum.values[i] = float(std::max(0.0, solver.eigenvalues()[column]));
        const double sign = solver.eigenvectors().col(column).sum() < 0 ? -1 : 1;
        for (size_t j = 0; j < size; ++j)
            spectrum.vectors[i][j] = float(sign * solver.eigenvectors()(Eigen::Index(j), column));
    }
    return spectrum;
}

} // namespace lmc
