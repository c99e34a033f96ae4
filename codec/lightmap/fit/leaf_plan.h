#pragma once

#include "codec/lightmap/fit/allowance.h"
#include "codec/lightmap/split/tiling.h"

namespace lmc::lightmap {

/// What stays the same while a leaf's steps and weights are searched for.
struct LeafPlan {
    /// `weight` is as for splitPage().
    LeafPlan(const LeafLight& light, const Allowance& allowance, float weight);

    Rect rect;
    paged::Padded grid;
    std::vector<int32_t> keys;
    Marks marks;
    Tiling tiling;
    /// As in a paged::Leaf.
    std::vector<int32_t> alphaKeys;
    std::vector<uint16_t> alphas;
    /// By frame, if the goal lets blending add to the noise. Otherwise empty.
    std::vector<double> blending;

    /// The texels that are coded or used, each with the tile that its light comes from.
    std::vector<LeafLight::Member> members(const Signal& signal) const;
    /// The keys of a frame.
    Blend blendAt(const Signal& signal, size_t frame) const {
        return signal.timeline.blend(keys, signal.timeline.hours(int(frame)));
    }

private:
    void findAlphas(const Signal& signal);
};

} // namespace lmc::lightmap
