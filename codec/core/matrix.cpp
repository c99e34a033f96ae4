#include "codec/core/matrix.h"

#include "codec/core/platform.h"

#include <algorithm>
#include <cassert>
#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "codec/core/matrix.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace lmc::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<float, Matrix::lanes>;
using Vector = hn::Vec<Tag>;
constexpr Tag tag;
constexpr size_t lanes = hn::MaxLanes(tag);

struct Operands {
    const float* a;
    size_t aRowStep, aDepthStep;
    const float* b;
    float* c;
    size_t stride, depth;
};

/// A tile of the product that stays in registers.
template <size_t Rows, size_t Vectors>
HWY_INLINE void addTile(const Operands& at, size_t row, size_t column) {
    Vector sums[Rows][Vectors];
    float* c = at.c + row * at.stride + column;
    HWY_UNROLL(8)
    for (size_t i = 0; i < Rows * Vectors; ++i)
        sums[i / Vectors][i % Vectors] = hn::LoadU(tag, c + i / Vectors * at.stride + i % Vectors * lanes);
    const float *a = at.a + row * at.aRowStep, *b = at.b + column;
    for (size_t k = 0; k < at.depth; ++k, a += at.aDepthStep, b += at.stride) {
        HWY_UNROLL(8)
        for (size_t i = 0; i < Rows * Vectors; ++i) {
            const Vector term =
                hn::Mul(hn::Set(tag, a[i / Vectors * at.aRowStep]), hn::LoadU(tag, b + i % Vectors * lanes));
            sums[i / Vectors][i % Vectors] = hn::Add(sums[i / Vectors][i % Vectors], term);
        }
    }
    HWY_UNROLL(8)
    for (size_t i = 0; i < Rows * Vectors; ++i)
        hn::StoreU(sums[i / Vectors][i % Vectors], tag, c + i / Vectors * at.stride + i % Vectors * lanes);
}

template <size_t Rows>
HWY_INLINE void addRows(const Operands& at, size_t row, size_t column, size_t end) {
    constexpr size_t wide = 8 / Rows;
    for (; column + wide * lanes <= end; column += wide * lanes)
        addTile<Rows, wide>(at, row, column);
    for (; column < end; column += lanes)
        addTile<Rows, 1>(at, row, column);
}

void addProduct(const float* a, size_t aRowStep, size_t aDepthStep, size_t depth, const Matrix& b, Matrix& c) {
    // A block of b of this size stays in the second-level cache while all rows pass over it.
    constexpr size_t depthBlock = 64, columnBlock = 512;
    for (size_t column = 0; column < c.stride(); column += columnBlock) {
        const size_t end = HWY_MIN(column + columnBlock, c.stride());
        for (size_t k = 0; k < depth; k += depthBlock) {
            const Operands at{
                a + k * aDepthStep, aRowStep, aDepthStep, b[k], c[0], c.stride(), HWY_MIN(depthBlock, depth - k)};
            size_t row = 0;
            for (; row + 4 <= c.rows(); row += 4)
                addRows<4>(at, row, column, end);
            for (; row < c.rows(); ++row)
                addRows<1>(at, row, column, end);
        }
    }
}

/// Sums a term over two arrays in 16 running sums, however many lanes the processor has.
template <class Term>
HWY_INLINE float sumOf(const float* a, const float* b, size_t count, Term term) {
    constexpr size_t width = 16;
    Vector sums[width / lanes];
    for (Vector& sum : sums)
        sum = hn::Zero(tag);
    size_t i = 0;
    for (; i + width <= count; i += width) {
        HWY_UNROLL(16)
        for (size_t v = 0; v < width / lanes; ++v)
            sums[v] = hn::Add(sums[v], term(hn::LoadU(tag, a + i + v * lanes), hn::LoadU(tag, b + i + v * lanes)));
    }
    float parts[width];
    for (size_t v = 0; v < width / lanes; ++v)
        hn::StoreU(sums[v], tag, parts + v * lanes);
    HWY_UNROLL(4)
    for (size_t half = width / 2; half; half /= 2)
        for (size_t p = 0; p < half; ++p)
            parts[p] += parts[p + half];
    for (; i < count; ++i)
        parts[0] += hn::GetLane(term(hn::Set(tag, a[i]), hn::Set(tag, b[i])));
    return parts[0];
}

struct Product {
    HWY_INLINE Vector operator()(Vector a, Vector b) const { return hn::Mul(a, b); }
};
struct SquaredDifference {
    HWY_INLINE Vector operator()(Vector a, Vector b) const { return hn::Mul(hn::Sub(a, b), hn::Sub(a, b)); }
};
struct AbsoluteDifference {
    HWY_INLINE Vector operator()(Vector a, Vector b) const { return hn::Abs(hn::Sub(a, b)); }
};

float sumProducts(const float* a, const float* b, size_t count) {
    return sumOf(a, b, count, Product());
}

float sumSquares(const float* a, const float* b, size_t count) {
    return sumOf(a, b, count, SquaredDifference());
}

float sumMagnitudes(const float* a, const float* b, size_t count) {
    return sumOf(a, b, count, AbsoluteDifference());
}

void accumulate(float* target, float factor, const float* values, size_t count) {
    size_t i = 0;
    for (; i + lanes <= count; i += lanes)
        hn::StoreU(hn::Add(hn::LoadU(tag, target + i), hn::Mul(hn::Set(tag, factor), hn::LoadU(tag, values + i))), tag,
                   target + i);
    for (; i < count; ++i)
        target[i] += factor * values[i];
}

} // namespace lmc::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lmc {

HWY_EXPORT(addProduct);
HWY_EXPORT(sumProducts);
HWY_EXPORT(sumSquares);
HWY_EXPORT(sumMagnitudes);
HWY_EXPORT(accumulate);

Matrix::Matrix(size_t rows, size_t columns)
    : m_rows(rows), m_columns(columns), m_stride((columns + lanes - 1) / lanes * lanes) {
    m_values.reserve(rows * m_stride);
    platform::expectToFill(m_values.data(), rows * m_stride * sizeof(float));
    m_values.resize(rows * m_stride);
}

void Matrix::appendRows(const Matrix& more) {
    assert(more.m_columns == m_columns);
    m_values.insert(m_values.end(), more.m_values.begin(), more.m_values.end());
    m_rows += more.m_rows;
}

Matrix Matrix::transposed() const {
    Matrix result(m_columns, m_rows);
    for (size_t first = 0; first < m_rows; first += lanes)
        for (size_t column = 0; column < m_columns; ++column)
            for (size_t row = first; row < std::min(first + lanes, m_rows); ++row)
                result[column][row] = (*this)[row][column];
    return result;
}

Matrix Matrix::block(size_t firstRow, size_t rows, size_t firstColumn, size_t columns) const {
    assert(firstRow + rows <= m_rows && firstColumn + columns <= m_columns);
    Matrix result(rows, columns);
    for (size_t row = 0; row < rows; ++row)
        std::copy_n((*this)[firstRow + row] + firstColumn, columns, result[row]);
    return result;
}

Matrix product(const Matrix& a, const Matrix& b) {
    assert(a.columns() <= b.rows());
    Matrix result(a.rows(), b.columns());
    HWY_DYNAMIC_DISPATCH(addProduct)(a[0], a.stride(), 1, a.columns(), b, result);
    return result;
}

Matrix transposeProduct(const Matrix& a, const Matrix& b) {
    assert(a.rows() <= b.rows());
    Matrix result(a.columns(), b.columns());
    HWY_DYNAMIC_DISPATCH(addProduct)(a[0], 1, a.stride(), a.rows(), b, result);
    return result;
}

void subtractProduct(Matrix& target, const Matrix& a, const Matrix& b) {
    assert(target.rows() == a.rows() && target.columns() == b.columns() && a.columns() <= b.rows());
    Matrix negated(a.rows(), a.columns());
    addScaled(negated[0], -1, a[0], a.rows() * a.stride());
    HWY_DYNAMIC_DISPATCH(addProduct)(negated[0], a.stride(), 1, a.columns(), b, target);
}

float dot(const float* a, const float* b, size_t count) {
    return HWY_DYNAMIC_DISPATCH(sumProducts)(a, b, count);
}

float squaredDistance(const float* a, const float* b, size_t count) {
    return HWY_DYNAMIC_DISPATCH(sumSquares)(a, b, count);
}

float absoluteDistance(const float* a, const float* b, size_t count) {
    return HWY_DYNAMIC_DISPATCH(sumMagnitudes)(a, b, count);
}

void addScaled(float* target, float factor, const float* values, size_t count) {
    HWY_DYNAMIC_DISPATCH(accumulate)(target, factor, values, count);
}

} // namespace lmc
#endif
