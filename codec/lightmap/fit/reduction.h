#pragma once

#include "codec/compute/low_rank.h"
#include "codec/lightmap/fit/signal.h"

namespace lmc::lightmap {

/// A leaf's frames as coordinates in a few orthonormal images. Choosing keys and fitting components then needs no pass
/// over the texels.
struct ReducedLeaf {
    /// A row for each frame and channel.
    Matrix coordinates;
    Matrix images;
    /// Each frame's sum of squares that lies outside the images.
    std::vector<float> leftOver;
};

/// The blocks of a leaf's low-rank factorisation. A deeper one starts with the same blocks, so what is taken from it
/// does not depend on how deep it goes.
class Reduction {
public:
    /// Goes on from `shallower`, if that is given, until it suffices for that variance.
    Reduction(const Signal& signal, const Rect& rect, double variance, const Reduction* shallower,
              const Progress& progress);

    /// Whether it holds all that is worth coding when the mean squared error is to be `variance`.
    bool suffices(double variance) const { return blocksFor(variance).has_value(); }
    ReducedLeaf reduced(double variance) const;

private:
    struct Block {
        RankBlock part;
        float weakest = 0;
        std::vector<float> leftOver;
    };
    std::optional<size_t> blocksFor(double variance) const;

    size_t m_rows = 0, m_cells = 0, m_litCells = 0, m_channels = 0;
    std::vector<std::shared_ptr<const Block>> m_blocks;
};

} // namespace lmc::lightmap
