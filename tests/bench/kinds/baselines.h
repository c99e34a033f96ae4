// The two methods that Miandji, Kronander and Unger measure theirs against. Each gives the mean squared error of
// hemispheres, a row each, for each of some numbers of coefficients.
#pragma once

#include "codec/lightfield/light_field.h"

namespace lmc::bench {

std::vector<double> harmonicsErrors(Matrix hemispheres, const lightfield::FieldShape& shape,
                                    const std::vector<size_t>& counts);

/// Aharon, Elad and Bruckstein, "K-SVD", with a dictionary that is twice overcomplete and learnt from every eighth row.
std::vector<double> ksvdErrors(const Matrix& hemispheres, const std::vector<size_t>& counts);

} // namespace lmc::bench
