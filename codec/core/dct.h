#pragma once

#include "codec/core/matrix.h"

namespace lmc {

constexpr int maxDctSide = 64;

/// The orthonormal DCT-II of a block of any size up to maxDctSide, and its inverse.
Matrix forwardDct(const Matrix& block);
Matrix inverseDct(const Matrix& coefficients);

} // namespace lmc
