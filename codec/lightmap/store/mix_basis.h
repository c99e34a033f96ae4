#pragma once

#include <cstddef>
#include <cstdint>

namespace lmc::lightmap {

struct BasisMix {
    /// Four to a component.
    const float* weights;
    size_t rank;
    const float* background;
    float least, most;
    bool codesAlpha;
};

/// Writes blocks of 16 RGBA texels. Returns the images of the blocks that follow.
const float* mixBasis(const BasisMix& mix, const float* images, const uint8_t* blockIsLit, const float* alpha,
                      size_t blocks, float* rgba);

} // namespace lmc::lightmap
