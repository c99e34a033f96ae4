#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace lmc {

/// Row-major floats. Rows are padded with zeros to a whole number of vectors.
class Matrix {
public:
    static constexpr size_t lanes = 8;

    Matrix() = default;
    Matrix(size_t rows, size_t columns);

    size_t rows() const { return m_rows; }
    size_t columns() const { return m_columns; }
    size_t stride() const { return m_stride; }

    float* operator[](size_t row) { return m_values.data() + row * m_stride; }
    const float* operator[](size_t row) const { return m_values.data() + row * m_stride; }
    std::span<float> row(size_t row) { return {(*this)[row], m_columns}; }
    std::span<const float> row(size_t row) const { return {(*this)[row], m_columns}; }

    /// Drops rows at the end, or adds zero rows there.
    void resizeRows(size_t rows) {
        m_values.resize(rows * m_stride);
        m_rows = rows;
    }
    void appendRows(const Matrix& more);
    Matrix transposed() const;
    Matrix block(size_t firstRow, size_t rows, size_t firstColumn, size_t columns) const;

private:
    size_t m_rows = 0, m_columns = 0, m_stride = 0;
    std::vector<float> m_values;
};

// The order of every sum below is fixed, so the results are the same on every processor.

/// a·b. If a has fewer columns than b has rows, b's first rows are used.
Matrix product(const Matrix& a, const Matrix& b);
/// aᵀ·b
Matrix transposeProduct(const Matrix& a, const Matrix& b);
/// target −= a·b
void subtractProduct(Matrix& target, const Matrix& a, const Matrix& b);

float dot(const float* a, const float* b, size_t count);
float squaredDistance(const float* a, const float* b, size_t count);
float absoluteDistance(const float* a, const float* b, size_t count);
/// target += factor × values
void addScaled(float* target, float factor, const float* values, size_t count);

} // namespace lmc
