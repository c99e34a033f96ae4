#include "codec/lightmap/transform/spectrum.h"

#include "codec/runtime/simd/dispatch.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lmc::lightmap {
namespace {

struct Tridiagonal {
    std::vector<double> diagonal, beside;
    /// Row k is the v of the k-th reflection 1 − v·vᵀ.
    Matrix reflections;
};

template <int W>
LMC_INLINE void addRow(float* target, float factor, const float* values, size_t first, size_t end) {
    for (size_t at = first; at < end; at += simd::lanes)
        (simd::Floats<W>::load(target + at) + simd::Floats<W>::load(values + at) * factor).store(target + at);
}

/// Σ factors[row] × matrix[row] over the rows from `firstRow` on, and the columns from `first` on.
template <int W>
LMC_INLINE void mixRows(const Matrix& matrix, const float* factors, size_t firstRow, size_t first, float* mix) {
    for (size_t at = first; at < matrix.stride(); at += simd::lanes) {
        simd::Floats<W> sums[2] = {0.f, 0.f};
        size_t row = firstRow;
        for (; row + 1 < matrix.rows(); row += 2)
            LMC_UNROLL for (size_t i = 0; i < 2; ++i) sums[i] +=
                simd::Floats<W>::load(matrix[row + i] + at) * factors[row + i];
        if (row < matrix.rows())
            sums[0] += simd::Floats<W>::load(matrix[row] + at) * factors[row];
        (sums[0] + sums[1]).store(mix + at);
    }
}

/// The largest entry of `a` is about 1.
Tridiagonal reduce(Matrix& a) {
    const size_t size = a.rows(), stride = a.stride();
    Tridiagonal result{std::vector<double>(size), std::vector<double>(size), Matrix(size, size)};
    std::vector<float> pushed(stride);
    simd::run([&]<int W>() LMC_INLINE_LAMBDA {
        for (size_t k = 0; k < size; ++k) {
            result.diagonal[k] = a[k][k];
            double square = 0;
            for (size_t i = k + 1; i < size; ++i)
                square += double(a[k][i]) * a[k][i];
            if (square < 1e-30)
                continue;
            const double beside = result.beside[k] = std::copysign(std::sqrt(square), -a[k][k + 1]),
                         factor = 1 / std::sqrt(square - beside * a[k][k + 1]);
            float* v = result.reflections[k];
            for (size_t i = k + 1; i < size; ++i)
                v[i] = float(factor * (a[k][i] - (i == k + 1 ? beside : 0)));
            const size_t first = (k + 1) / simd::lanes * simd::lanes;
            mixRows<W>(a, v, k + 1, first, pushed.data());
            std::fill_n(pushed.begin(), k + 1, 0.f);
            addRow<W>(pushed.data(), -dot(v, pushed.data(), stride) / 2, v, first, stride);
            for (size_t row = k + 1; row < size; ++row) {
                float* entries = a[row];
                const simd::Floats<W> own = v[row], ownPush = pushed[row];
                for (size_t at = first; at < stride; at += simd::lanes)
                    (simd::Floats<W>::load(entries + at) -
                     (own * simd::Floats<W>::load(&pushed[at]) + ownPush * simd::Floats<W>::load(v + at)))
                        .store(entries + at);
            }
        }
    });
    return result;
}

/// Leaves the eigenvalues in the diagonal, and returns their vectors as rows. A coupling under `negligible` is dropped.
Matrix diagonalise(Tridiagonal& matrix, double negligible) {
    // The square of the coupling that is dropped, over the product of its neighbours.
    constexpr double tolerance = 1e-6;
    constexpr int mostSweeps = 30;
    std::vector<double>&d = matrix.diagonal, &e = matrix.beside;
    const size_t size = d.size();
    Matrix vectors(size, size);
    for (size_t i = 0; i < size; ++i)
        vectors[i][i] = 1;
    simd::run([&]<int W>() LMC_INLINE_LAMBDA {
        for (size_t top = 0; top < size; ++top) {
            for (int sweep = 0; sweep < mostSweeps; ++sweep) {
                size_t end = top;
                while (end + 1 < size && std::abs(e[end]) > negligible &&
                       e[end] * e[end] > tolerance * std::abs(d[end] * d[end + 1]))
                    ++end;
                if (end == top)
                    break;
                // Wilkinson's shift.
                const double gap = (d[top + 1] - d[top]) / (2 * e[top]);
                double g = d[end] - d[top] + e[top] / (gap + std::copysign(std::sqrt(gap * gap + 1), gap));
                double sine = 1, cosine = 1, moved = 0;
                for (size_t i = end; i-- > top;) {
                    const double f = sine * e[i], b = cosine * e[i], square = f * f + g * g + 1e-300,
                                 length = std::sqrt(square), inverse = length * (1 / square);
                    e[i + 1] = length;
                    sine = f * inverse;
                    cosine = g * inverse;
                    const double lower = d[i + 1] - moved, turned = (d[i] - lower) * sine + 2 * cosine * b;
                    moved = sine * turned;
                    d[i + 1] = lower + moved;
                    g = cosine * turned - b;
                    const simd::Floats<W> s = float(sine), c = float(cosine);
                    float *x = vectors[i], *y = vectors[i + 1];
                    for (size_t at = 0, stride = vectors.stride(); at < stride; at += simd::lanes) {
                        const auto first = simd::Floats<W>::load(x + at), second = simd::Floats<W>::load(y + at);
                        (c * first - s * second).store(x + at);
                        (s * first + c * second).store(y + at);
                    }
                }
                d[top] -= moved;
                e[top] = g;
                e[end] = 0;
            }
        }
    });
    return vectors;
}

} // namespace

Spectrum strongestSpectrum(Matrix symmetric, size_t most, float least) {
    // Of `least`. A smaller coupling cannot lift an eigenvalue far past it.
    constexpr double negligibleShare = 0.02;
    const size_t size = symmetric.rows();
    float largest = 1e-30f;
    for (size_t i = 0; i < size; ++i)
        largest = std::max(largest, symmetric[i][i]);
    for (size_t i = 0; i < size; ++i)
        for (float& value : symmetric.row(i))
            value *= 1 / largest;
    Tridiagonal reduced = reduce(symmetric);
    const Matrix vectors = diagonalise(reduced, std::max(negligibleShare * least / largest, 1e-12));

    std::vector<size_t> order(size);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](size_t i) { return reduced.diagonal[i]; });
    Spectrum spectrum;
    for (const size_t i : order)
        if (const auto value = float(std::max(reduced.diagonal[i] * largest, 0.0));
            value > least && spectrum.values.size() < most)
            spectrum.values.push_back(value);
    Matrix columns(size, spectrum.values.size());
    for (size_t k = 0; k < columns.columns(); ++k)
        for (size_t i = 0; i < size; ++i)
            columns[i][k] = vectors[order[k]][i];
    std::vector<float> along(columns.stride());
    simd::run([&]<int W>() LMC_INLINE_LAMBDA {
        for (size_t k = size; k-- > 0;) {
            const float* v = reduced.reflections[k];
            mixRows<W>(columns, v, k + 1, 0, along.data());
            for (size_t row = k + 1; row < size; ++row)
                addRow<W>(columns[row], -v[row], along.data(), 0, columns.stride());
        }
    });
    spectrum.vectors = columns.transposed();
    // A fixed sign, so that like leaves get like curves.
    for (size_t k = 0; k < spectrum.vectors.rows(); ++k)
        if (const std::span<float> row = spectrum.vectors.row(k); std::accumulate(row.begin(), row.end(), 0.f) < 0)
            std::ranges::transform(row, row.begin(), std::negate());
    return spectrum;
}

} // namespace lmc::lightmap
