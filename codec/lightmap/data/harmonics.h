#pragma once

#include "codec/core/vec3.h"

namespace lmc::lightmap {

/// The real spherical harmonics up to L2, in the order of a probe's coefficients.
inline std::array<float, 9> harmonics(Vec3 d) {
    return {0.282095f,
            0.488603f * d.y,
            0.488603f * d.z,
            0.488603f * d.x,
            1.092548f * d.x * d.y,
            1.092548f * d.y * d.z,
            0.315392f * (3 * d.z * d.z - 1),
            1.092548f * d.x * d.z,
            0.546274f * (d.x * d.x - d.y * d.y)};
}

} // namespace lmc::lightmap
