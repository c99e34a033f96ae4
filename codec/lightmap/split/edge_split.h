// Olsson's image segmentation (section 7.4.1): cut along the strongest edge.
#pragma once

#include "codec/lightmap/data/kd_tree.h"
#include "codec/lightmap/quality/survey.h"

namespace lmc::lightmap {

/// No edge scores more, so a τs of this gives one leaf.
constexpr double strongestEdge = 1;

/// Each texel's mean over frames and colours.
std::vector<float> meanLightOf(const Layer& layer, const Progress& progress);

/// Cuts the day's mean light wherever an edge scores above `tauS`. Every cell is a leaf: see withEmptyCells().
KdTree splitAlongEdges(const LayerSurvey& survey, std::span<const float> meanLight, double tauS);

/// The tree with those leaves marked empty that are always zero in the surveyed layer.
KdTree withEmptyCells(KdTree tree, const LayerSurvey& survey);

} // namespace lmc::lightmap
