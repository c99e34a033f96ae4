// Olsson's temporal segmentation (sections 7.4.2 and 7.4.3): a key whenever the summed change passes τt.
#pragma once

#include "codec/core/progress.h"
#include "codec/lightmap/data/sequence.h"

namespace lmc::lightmap {

/// What the classic method sums from frame to frame.
enum class Heuristic {
    /// The difference between a frame and the next: equation 7.6.
    NextFrame,
    /// The difference between the last key and the next frame.
    FromKey,
    /// The same, over the number of frames between them.
    FromKeyPerFrame,
    /// How far a frame lies off the line between its neighbours.
    SecondOrder,
};

/// RMS differences within a rectangle, for every frame. They depend on neither τt nor the start.
struct LeafChanges {
    /// To the next frame, and from the last to the first. 0 only if the bytes are the same.
    std::vector<float> toNext;
    /// Only for Heuristic::SecondOrder.
    std::vector<float> curvature;
};

LeafChanges measureChanges(const Layer& layer, const Timeline& timeline, const Rect& rect, Heuristic heuristic,
                           const Progress& progress);

/// Rising key frames. A looping day tries each start in [−30, 30) and takes the fewest keys, then the most even ones.
/// A τt of 0 loses nothing.
std::vector<int> chooseKeysByChange(const Layer& layer, const Timeline& timeline, const Rect& rect,
                                    const LeafChanges& changes, Heuristic heuristic, double tauT,
                                    const Progress& progress);

} // namespace lmc::lightmap
