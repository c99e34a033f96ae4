#pragma once

#include "codec/lightmap/data/kd_tree.h"
#include "codec/lightmap/data/sequence.h"

#include <filesystem>
#include <memory>

namespace lmc::rt {
class PageSource;
}

namespace lmc::lightmap {

struct Leaf {
    Rect rect;
    int depth = 0;
    /// Rising frame numbers, at least one.
    std::vector<int> keys;
    /// What its keys take in the file. 0 in a preview.
    uint64_t bytes = 0;
};

/// Gives the texels of keyframes.
class KeyStore {
public:
    virtual ~KeyStore() = default;
    virtual size_t scratchBytes() const { return 0; }
    /// Writes the leaf's texels in the layer's format, rows without padding. Safe from several threads, each with its
    /// own scratch. The stores of files do not allocate; damaged data is an Error.
    virtual void decode(size_t leaf, size_t key, uint8_t* texels, uint8_t* scratch) const = 0;
    /// Null and empty unless it reads a file.
    virtual const rt::PageSource* pages() const { return nullptr; }
    virtual std::filesystem::path path() const { return {}; }
};

/// One compressed layer.
struct Track {
    LayerShape shape;
    KdTree tree;
    /// The tree's leaves that are not empty, in its order.
    std::vector<Leaf> leaves;
    std::shared_ptr<const KeyStore> store;
    /// What it takes in the file, index included.
    uint64_t bytes = 0;

    /// A track with the leaves of `tree`, as yet without keys.
    static Track of(const LayerShape& shape, KdTree tree);
    size_t keyCount() const;
    /// Writes each texel's leaf, row after row, and `empty` for empty cells.
    void writeLeafMap(uint32_t* map, uint32_t empty) const;
    /// The leaf that holds a texel, if that is in no empty cell.
    std::optional<size_t> leafAt(int x, int y) const;
};

/// A compressed sequence that can be played.
struct Clip {
    Timeline timeline;
    std::vector<Track> tracks;
    std::vector<Point3> probePositions;
    SunTrack sun;
    Parts<Clip> parts;

    std::vector<LayerShape> shapes() const;
};

} // namespace lmc::lightmap
