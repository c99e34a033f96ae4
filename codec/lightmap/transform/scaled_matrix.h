#pragma once

#include "codec/core/matrix.h"

namespace lmc::lightmap {

/// A matrix with a factor for each row and each column. It is never written out, since a long day's is many megabytes.
struct ScaledMatrix {
    const Matrix& values;
    /// The columns' factors fill the stride.
    std::span<const float> ofRow, ofColumn;

    /// No more than `count`, in their order.
    Matrix strongestRows(size_t count) const;
    /// Its product with each row of `directions`, as columns.
    Matrix along(Matrix directions) const;
};

} // namespace lmc::lightmap
