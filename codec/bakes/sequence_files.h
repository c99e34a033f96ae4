#pragma once

#include "codec/bakes/input_options.h"
#include "codec/bakes/row.h"

namespace lmc::bakes {

/// One cell of an image that is cut into a grid. They count along the rows, from the top.
struct Slice {
    int index = 0, columns = 1, rows = 1;

    int count() const { return columns * rows; }
    /// Its place in an image of that size. One that cannot be cut so is an Error that names `file`.
    Rect in(const Rect& whole, const std::filesystem::path& file) const;
    bool operator==(const Slice&) const = default;
};

struct FrameFile {
    std::filesystem::path path;
    /// As in its Row.
    std::string bake;
};

struct LayerFiles {
    LayerId id;
    /// In the order of time. Probes may have one file for all frames.
    std::vector<FrameFile> frames;
    Slice slice;
};

/// The files of one lighting system. Those that it lacks are empty.
struct SequenceFiles {
    std::string name;
    /// The folder that was scanned.
    std::filesystem::path root;
    /// In the order of a Sequence's.
    std::vector<LayerFiles> layers;
    lightmap::Timeline timeline;
    /// For each frame, the place that its name gives it.
    std::vector<size_t> places;
    std::filesystem::path table, times, probePositions, mesh;
    std::vector<std::string> warnings;
    /// Some warning tells of a guess.
    bool assumed = false;
    /// Why it cannot be read, or empty. It then has only its first layer, in the order of the names, and no timeline.
    std::string problem;

    std::vector<std::filesystem::path> all() const;
    void addLayer(LayerFiles layer);
    void assume(std::string warning);
    /// For messages: from the root.
    std::string nameOf(const std::filesystem::path& file) const;

    /// Of one item for each frame, in the order of the names.
    template <class Item>
    std::vector<Item> inOrderOfTime(std::vector<Item> items) const {
        std::vector<Item> ordered;
        ordered.reserve(places.size());
        for (const size_t place : places)
            ordered.push_back(std::move(items[place]));
        return ordered;
    }
};

} // namespace lmc::bakes
