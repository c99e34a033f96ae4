#pragma once

#include "codec/btf/key_table.h"
#include "codec/core/matrix.h"

namespace lmc::btf {

/// Turns vectors into keys: their coordinates along the principal components of some examples. Keys are no further
/// apart than their vectors, but for rounding.
class KeyMaker {
public:
    /// `examples` has a vector in each row. A vector of length 1 gives a key of length `unit`, at most.
    KeyMaker(Matrix examples, float unit);

    size_t length() const { return (m_coordinates + 1) / 2 * 2; }
    float unit() const { return m_unit; }
    /// Of `factor` times the values.
    void make(const float* values, float factor, int16_t* key) const;

private:
    size_t m_size, m_coordinates;
    float m_unit;
    /// Empty where a vector is short enough to be its own key.
    Matrix m_basis;
};

} // namespace lmc::btf
