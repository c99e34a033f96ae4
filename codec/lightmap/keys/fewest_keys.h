// The compact method's keys.
#pragma once

#include "codec/lightmap/fit/allowance.h"

namespace lmc::lightmap {

/// From the first frame on, each key lies as far from the last as blending them allows: within τt, and within a small
/// share of each limit. A lamp that switches, or exact alpha that changes, gets a key on each side.
std::vector<int32_t> chooseFewestKeys(const LeafLight& light, const Allowance& allowance);

/// By frame, what blending the original at those keys adds to the noise.
std::vector<double> blendingNoise(const LeafLight& light, std::span<const int32_t> keys);

/// A frame's exact alpha in a padded grid, as the texture has it. It is 0 where alpha is coded.
std::vector<uint16_t> exactAlpha(const Signal& signal, const Rect& rect, size_t frame);

} // namespace lmc::lightmap
