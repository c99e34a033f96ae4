#include "codec/core/dct.h"

#include <cassert>
#include <cmath>
#include <numbers>

namespace lmc {
namespace {

struct DctBasis {
    /// A row for each frequency.
    Matrix waves, transposed;
};

const DctBasis& dctBasis(size_t size) {
    static const std::vector<DctBasis> bases = [] {
        std::vector<DctBasis> all(maxDctSide + 1);
        for (size_t n = 1; n <= maxDctSide; ++n) {
            std::vector<double> cosines(4 * n);
            for (size_t i = 0; i < 4 * n; ++i)
                cosines[i] = i % (2 * n) == n ? 0 : std::cos(std::numbers::pi * double(i) / double(2 * n));
            Matrix waves(n, n);
            for (size_t k = 0; k < n; ++k)
                for (size_t x = 0; x < n; ++x)
                    waves[k][x] = float(std::sqrt((k ? 2.0 : 1.0) / double(n)) * cosines[k * (2 * x + 1) % (4 * n)]);
            all[n] = {waves, waves.transposed()};
        }
        return all;
    }();
    assert(size >= 1 && size <= maxDctSide);
    return bases[size];
}

} // namespace

Matrix forwardDct(const Matrix& block) {
    return product(dctBasis(block.rows()).waves, product(block, dctBasis(block.columns()).transposed));
}

Matrix inverseDct(const Matrix& coefficients) {
    // Quantised coefficients end early, and zeros add nothing to a sum.
    size_t rows = 0, columns = 0;
    for (size_t v = 0; v < coefficients.rows(); ++v) {
        size_t end = coefficients.columns();
        while (end > 0 && coefficients[v][end - 1] == 0)
            --end;
        columns = std::max(columns, end);
        rows = end ? v + 1 : rows;
    }
    return transposeProduct(dctBasis(coefficients.rows()).waves.block(0, rows, 0, coefficients.rows()),
                            product(coefficients.block(0, rows, 0, columns), dctBasis(coefficients.columns()).waves));
}

} // namespace lmc
