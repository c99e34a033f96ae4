// The compact method's keys.
#pragma once

#include "codec/lightmap/signal/allowance.h"
#include "codec/lightmap/signal/outer_ring.h"

namespace lmc::lightmap {

/// Whether a frame is near enough to the blend of the frames `from` and `to`.
using BlendTest = std::function<bool(size_t frame, size_t from, size_t to, float fraction)>;
/// From the first frame on, each key lies as far from the last as blending them allows. `runs` is empty, or has a
/// number for each frame and then for the first again; keys are blended only where those are the same.
std::vector<int32_t> chooseFewestKeys(const Timeline& timeline, const BlendTest& holds, std::span<const int> runs = {});

/// Within all that the goal lets blending add. A lamp that switches, or exact alpha that changes, gets a key on each
/// side.
std::vector<int32_t> chooseFewestKeys(const LeafLight& light, const OuterRing& ring, const Allowance& allowance);

/// What τt bounds: the squared error of a blend, over the larger of the true and the blended light. Data is held
/// against its whole range.
template <int W>
LMC_INLINE Floats<W> blendingError(const Floats<W> (&light)[4], const Floats<W> (&from)[4], const Floats<W> (&to)[4],
                                   float fraction, const Yardstick& yardstick) {
    Floats<W> blend[4], error[4];
    LMC_UNROLL for (int c = 0; c < 4; ++c) {
        blend[c] = from[c] + (to[c] - from[c]) * fraction;
        error[c] = blend[c] - light[c];
    }
    return yardstick.isData ? squaredLength(error) + error[3] * error[3]
                            : squaredLength(error) / max(max(squaredLength(light), squaredLength(blend)),
                                                         yardstick.floor * yardstick.floor);
}

/// By frame, the RMS of that error in a leaf's worst patch, as the original's keys give it.
std::vector<float> worstBlendingErrors(const Original& original, size_t layer, const Leaf& leaf,
                                       const Progress& progress);

/// A frame's exact alpha in a padded grid, as the texture has it. It is 0 where alpha is coded.
std::vector<uint16_t> exactAlpha(const Signal& signal, const Rect& rect, size_t frame);

} // namespace lmc::lightmap
