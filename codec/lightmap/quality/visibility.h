// How visible a clip's errors are, and of what kind. Errors of equal energy differ widely in that: docs/qa.md gives the
// model. Like Andersson et al., "FLIP: A Difference Evaluator for Alternating Images", it filters the error as the eye
// does before it judges, and treats colour, edges and points apart.
#pragma once

#include "codec/lightmap/quality/quality.h"

namespace lmc::lightmap {

enum class FlawKind : uint8_t { Blotch, Texel, Seam, Flicker, Hue };
std::string flawLabel(FlawKind kind);

/// The most visible error of one patch in one frame.
struct PatchFlaw {
    /// 1 is about what a player would just notice. −1 for a patch without used texels.
    float visibility = -1;
    FlawKind kind = FlawKind::Blotch;
    /// Within the patch.
    uint8_t x = 0, y = 0;
    /// For a seam.
    bool isUpright = false;
};

/// Laid out as the layer's PatchErrors are. Empty for probes.
struct VisibilityMap {
    int columns = 0, rows = 0;
    std::vector<PatchFlaw> values;

    size_t count() const { return size_t(columns) * size_t(rows); }
    std::span<const PatchFlaw> of(int frame) const {
        return std::span(values).subspan(size_t(frame) * count(), count());
    }
};

/// One for each of the clip's tracks.
using Visibility = std::vector<VisibilityMap>;

/// Decodes the layers of light again. Other layers are judged by the patches' errors in `quality`.
Visibility mapVisibility(const Original& original, const Clip& clip, const Quality& quality, const Progress& progress);

} // namespace lmc::lightmap
