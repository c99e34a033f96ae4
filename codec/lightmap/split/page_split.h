// The compact method's k-d tree of each page.
#pragma once

#include "codec/compute/memo.h"
#include "codec/lightmap/signal/allowance.h"

namespace lmc::lightmap {

/// Cuts wherever the parts, each with curves of its own, are estimated to take fewer bytes than the whole. Looser goals
/// leave fewer bytes to save, and so get larger leaves.
///
/// A rectangle is analysed once, under a reference goal and for all steps at a time, so a moved slider finds most of
/// its tree known. A tree does not depend on what was known before. Any thread may ask.
class PageTrees {
public:
    PageTrees(const Original& original, size_t layer, Goal reference)
        : m_reference(original, layer, std::move(reference)) {}

    KdTree treeOf(const Signal& signal, int page) const;

    struct Forecast {
        KdTree tree;
        /// An estimate for each leaf, or 0.
        std::vector<float> bits;
    };
    /// As much of that tree as is known. It reads no light.
    Forecast forecast(const Signal& signal, int page) const;

    /// A rectangle's bits as one leaf, at steps an octave apart.
    using Bits = std::array<float, 8>;

private:
    class Growth;
    /// The best offset across x and across y, or 0.
    using Cuts = std::array<int, 2>;

    Signal m_reference;
    mutable Memo<Rect, Bits> m_bits;
    mutable Memo<Rect, Cuts> m_cuts;
};

} // namespace lmc::lightmap
