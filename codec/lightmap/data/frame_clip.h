// Uncompressed frames as clips, so that whatever shows or measures a clip takes originals too.
#pragma once

#include "codec/lightmap/data/clip.h"

namespace lmc::lightmap {

/// Keys that are read straight from a layer's frames.
class FrameKeys : public KeyStore {
public:
    FrameKeys(std::shared_ptr<const Layer> layer, std::vector<Leaf> leaves)
        : m_layer(std::move(layer)), m_leaves(std::move(leaves)) {}

    void decode(size_t leaf, size_t key, uint8_t* texels, uint8_t* scratch) const override;

protected:
    std::shared_ptr<const Layer> m_layer;
    std::vector<Leaf> m_leaves;
};

/// Appends a rectangle as squares that no page of a file crosses.
void addSquares(KdTree& tree, const Rect& rect, int side, int depth);

/// As clipOf(), but with squares of that side for leaves, so that a small region is quick to read.
std::shared_ptr<const Clip> clipOfSquares(const std::shared_ptr<const Sequence>& sequence, int side);
/// One leaf for each layer, and every frame a key.
std::shared_ptr<const Clip> clipOf(const std::shared_ptr<const Sequence>& sequence);
/// One frame of one layer, in any format.
std::shared_ptr<const Clip> stillClip(Image image);

} // namespace lmc::lightmap
