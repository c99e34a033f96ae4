#include "codec/lightmap/transform/scaled_matrix.h"

#include "codec/runtime/simd/dispatch.h"

#include <algorithm>
#include <numeric>

namespace lmc::lightmap {

Matrix ScaledMatrix::strongestRows(size_t count) const {
    std::vector<uint32_t> rows(values.rows());
    std::iota(rows.begin(), rows.end(), 0);
    if (count < rows.size()) {
        std::vector<float> energies(rows.size());
        simd::run([&]<int W>() LMC_INLINE_LAMBDA {
            for (size_t row = 0; row < rows.size(); ++row) {
                simd::Floats<W> squares = 0.f;
                for (size_t at = 0; at < values.stride(); at += simd::lanes) {
                    const auto value = simd::Floats<W>::load(values[row] + at) * simd::Floats<W>::load(&ofColumn[at]);
                    squares += value * value;
                }
                energies[row] = sum(squares) * ofRow[row] * ofRow[row];
            }
        });
        std::ranges::nth_element(rows, rows.begin() + ptrdiff_t(count), {},
                                 [&](uint32_t row) { return std::pair(-energies[row], row); });
        rows.resize(count);
        std::ranges::sort(rows);
    }
    Matrix result(rows.size(), values.columns());
    for (size_t i = 0; i < rows.size(); ++i)
        std::transform(ofColumn.begin(), ofColumn.end(), values[rows[i]], result[i],
                       [factor = ofRow[rows[i]]](float own, float value) { return value * own * factor; });
    return result;
}

Matrix ScaledMatrix::along(Matrix directions) const {
    for (size_t row = 0; row < directions.rows(); ++row)
        std::transform(ofColumn.begin(), ofColumn.end(), directions[row], directions[row], std::multiplies());
    Matrix result = product(values, directions.transposed());
    for (size_t row = 0; row < result.rows(); ++row)
        std::transform(result[row], result[row] + result.stride(), result[row],
                       [factor = ofRow[row]](float value) { return value * factor; });
    return result;
}

} // namespace lmc::lightmap
