#pragma once

#include "codec/lightmap/signal/cost_model.h"
#include "codec/runtime/paged/shapes.h"

namespace lmc::lightmap {

/// Rounds a tile's coefficients by what they cost as well as by how far off they are. They are the rows of `images`
/// from `firstRow` on, times `factor`, in steps. `gains` has, for each column, the bits that coding it saves added.
std::vector<paged::Term> quantiseTile(const paged::TileShape& shape, const Matrix& images, size_t firstRow,
                                      float factor, std::span<float> gains);

} // namespace lmc::lightmap
