#pragma once

#include "../base/bit_cast.h"

#include <bit>

namespace lmc::paged {

constexpr int maxEighthOctaves = 800;

/// 2^(index / 8), the same on every machine.
constexpr float eighthOctaves(int index) {
    constexpr float steps[] = {1,           1.09050773f, 1.18920712f, 1.29683955f,
                               1.41421356f, 1.54221083f, 1.68179283f, 1.83400809f};
    return steps[index & 7] * bitCast<float>((127 + (index >> 3)) << 23);
}

} // namespace lmc::paged
