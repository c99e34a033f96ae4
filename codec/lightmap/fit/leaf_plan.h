#pragma once

#include "codec/lightmap/signal/allowance.h"
#include "codec/lightmap/split/tiling.h"

namespace lmc::lightmap {

/// What stays the same while a leaf's steps and weights are searched for.
struct LeafPlan {
    /// `weight` is about 1 over the square of the step that the leaf will get.
    LeafPlan(const LeafLight& light, const Allowance& allowance, float weight)
        : LeafPlan(light, OuterRing(light), allowance, weight) {}

    Rect rect;
    paged::Padded grid;
    std::vector<int32_t> keys;
    Marks marks;
    Tiling tiling;
    /// As in a paged::Leaf.
    std::vector<int32_t> alphaKeys;
    std::vector<uint16_t> alphas;

    /// The texels that are coded or used, each with the tile that its light comes from.
    std::vector<LeafLight::Member> members(const Signal& signal) const;
    /// The keys of a frame.
    Blend blendAt(const Signal& signal, size_t frame) const {
        return signal.timeline.blend(keys, signal.timeline.hours(int(frame)));
    }

private:
    LeafPlan(const LeafLight& light, const OuterRing& ring, const Allowance& allowance, float weight);
    void findAlphas(const Signal& signal);
};

} // namespace lmc::lightmap
