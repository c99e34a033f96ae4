// Householder reduction and the implicit QL method: Golub and Van Loan, "Matrix Computations", section 8.3.
#pragma once

#include "codec/compute/decompose.h"

namespace lmc::lightmap {

/// The eigenvalues above `least`, no more than `most` of them, with their vectors. It works in vectors of floats and
/// stops at three digits, which makes it several times as quick as eigenDecompose(). Eigenvalues under a millionth of
/// the largest are lost in rounding.
Spectrum strongestSpectrum(Matrix symmetric, size_t most, float least);

} // namespace lmc::lightmap
