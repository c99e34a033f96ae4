#pragma once

#include "coded_leaf.h"

namespace lmc::rt::basis {

/// The inverse of the orthonormal DCT-II, for tiles of any size. The order of its sums is fixed.
class InverseDct {
public:
    /// Rows of maxTileSide values, valid until the next call. Null if memory runs out.
    const float* apply(const int32_t* levels, int width, int height);

private:
    /// A row of maxTileSide for each frequency, or null.
    const float* waves(int size);

    Array<float> m_waves[maxTileSide + 1];
    float m_across[maxTileSide * maxTileSide], m_values[maxTileSide * maxTileSide];
};

} // namespace lmc::rt::basis
