#pragma once

#include "codec/lightmap/signal/outer_ring.h"
#include "codec/runtime/paged/shapes.h"

namespace lmc::lightmap {

/// This thread's own working memory of some type. It must not be held across a parallelFor.
template <class Scratch>
Scratch& threadScratch() {
    thread_local const auto scratch = std::make_unique<Scratch>();
    return *scratch;
}

/// Which texels of a leaf are coded, and which are filled from those.
struct Marks {
    /// Padding is filled, unless a filter reads it and the fill would be too far from what the baker put there.
    /// `light` has all lit texels.
    Marks(const LeafLight& light, const OuterRing& ring);

    /// In the padded grid.
    Bytes marks;
    std::vector<paged::Fill> fills;
    /// The fills up to the last used texel.
    size_t usedFills = 0;

private:
    void findFills(const LeafLight& light);
    bool codeMisfits(const LeafLight& light, const OuterRing& ring, const Matrix& days);
};

} // namespace lmc::lightmap
