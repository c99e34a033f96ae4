#include "codec/compute/low_rank.h"

#include "codec/core/random.h"

#include <cmath>

namespace lmc {

void orthonormalise(Matrix& rows, const Matrix& earlier) {
    const size_t length = rows.stride();
    for (size_t i = 0; i < rows.rows(); ++i) {
        float* row = rows[i];
        // What the first pass leaves may be mostly its own rounding; the second shows whether it is.
        for (int pass = 0; pass < 2; ++pass) {
            for (size_t j = 0; j < earlier.rows() + i; ++j) {
                const float* other = j < earlier.rows() ? earlier[j] : rows[j - earlier.rows()];
                addScaled(row, -dot(row, other, length), other, length);
            }
            const float norm = std::sqrt(dot(row, row, length)), factor = norm > (pass ? 0.5f : 1e-15f) ? 1 / norm : 0;
            for (float& value : rows.row(i))
                value *= factor;
        }
    }
}

RankBlock takeRankBlock(Matrix& residual, const Matrix& earlier, size_t rank) {
    Random random(earlier.rows());
    Matrix mixes(rank, residual.rows());
    for (size_t row = 0; row < rank; ++row)
        for (float& value : mixes.row(row))
            value = random.uniform() - 0.5f;
    Matrix basis = product(mixes, residual);
    orthonormalise(basis, earlier);
    // One power iteration.
    basis = transposeProduct(product(residual, basis.transposed()), residual);
    orthonormalise(basis, earlier);
    RankBlock block{product(residual, basis.transposed()), std::move(basis)};
    subtractProduct(residual, block.weights, block.basis);
    return block;
}

} // namespace lmc
