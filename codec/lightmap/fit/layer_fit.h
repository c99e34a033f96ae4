// Finds the step, and each frame's weight, at which every frame of a layer just reaches its goal.
#pragma once

#include "codec/lightmap/fit/leaf_fit.h"
#include "codec/lightmap/quality/quality.h"
#include "codec/lightmap/store/clip_file.h"

namespace lmc::lightmap {

struct LayerGoal {
    /// The mean squared error of a lit texel's channel, at even brightness.
    double variance = 0;
    /// The largest texelError(), or 0 for none.
    double bound = 0;
    /// Where the search starts.
    double firstStep = 0;
};

struct FitLeaf {
    std::unique_ptr<LeafFitter> fitter;
    /// What its step is multiplied by.
    float share = 1;
};

/// `track` has a leaf for each of `leaves`. The goal is checked on the really decoded layer. Where interpolation alone
/// takes more than half of a frame's allowed noise, the store still gets its half.
PackedTrack fitLayer(const Original& original, size_t layer, const Signal& signal, Track track,
                     std::vector<FitLeaf> leaves, const LayerGoal& goal, const Progress& progress);

} // namespace lmc::lightmap
