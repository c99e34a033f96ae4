// The filter that makes mip levels. Each texel counts by its coverage, so the gaps of an atlas do not darken its
// charts.
#pragma once

#include "../base/box.h"
#include "../base/weight_plane.h"
#include "../texture/format.h"

namespace lmc::rt {

/// Texels without blocks, and their weights.
struct WeightedSurface {
    Surface texels;
    WeightPlane weights;

    static constexpr uint64_t bytesFor(Format format, int width, int height) {
        return imageBytes(format, width, height) + uint64_t(width) * uint64_t(height);
    }
    static WeightedSurface tight(uint8_t* memory, int width, int height, Format format) {
        return {Surface::tight(memory, width, height, format), {memory + imageBytes(format, width, height), width}};
    }
    WeightedSurface part(const Box& box) const {
        return {texels.part(box.x, box.y, box.width, box.height), weights.from(box.x, box.y)};
    }
};

/// Makes `box` of `to`, whose sides are at least a third of those of `from`. Both span the same UVs: a texel is the
/// mean of exactly the area that it covers, so the picture stays in place where a side is odd.
void shrink(const WeightedSurface& from, const WeightedSurface& to, const Box& box);
/// Gives each gap in `box` the mean of its neighbours that are none, since a bilinear filter reads it beside them.
void dilate(const WeightedSurface& level, const Box& box);

} // namespace lmc::rt
