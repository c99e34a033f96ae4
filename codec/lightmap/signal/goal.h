#pragma once

#include "codec/lightmap/signal/importance.h"

#include <cmath>

namespace lmc::lightmap {

/// A patch's worst texel errs by about this many times its RMS.
constexpr double texelOverRms = 3;

/// What one layer is fitted to. The keys are chosen first, and make of the original a *blended day*: what a player
/// would show if they were exact. The store is then held either to that or to the original, and a limit always to the
/// original. A limit of 0 is off. Noise is a share of the frame's energy, or for an 8-bit layer a square for each
/// texel.
struct Goal {
    /// What the store aims at in bright light, and what no frame may pass.
    double noise = 0, noiseLimit = 0;
    /// A patch's RMS relative error: the store's, and the limit.
    double local = 0, localLimit = 0;
    /// The limit on a texel's error.
    double texel = 0;

    /// What blending may add.
    struct Blending {
        /// To a patch, against the larger of the true and the blended light: τt.
        double time = INFINITY;
        /// To a leaf's share of the noise, to a patch as a multiple of `local`, and to a texel.
        double noise = INFINITY, local = INFINITY, texel = INFINITY;
    } blending;
    /// Whether the store is held to the blended day, and so does not make up for blending.
    bool followsBlend = false;
    /// Whether `noiseLimit` is too.
    bool noiseFollowsBlend = false;

    /// The expert's τs.
    double tauS = 1;
    Importance importance;

    /// Whether the blended day and the original are both needed.
    bool keepsOriginal() const { return followsBlend && (localLimit > 0 || texel > 0 || !noiseFollowsBlend); }
};

} // namespace lmc::lightmap
