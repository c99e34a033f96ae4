#pragma once

#include "codec/bakes/input_options.h"
#include "codec/bakes/row.h"

namespace lmc::bakes {

using io::Slice;

struct FrameFile {
    std::filesystem::path path;
    /// As in its Row.
    std::string bake;
};

struct LayerFiles {
    LayerId id;
    /// The day's in the order of time, then the states', then the lamps'. The path is empty where a lamp lacks the
    /// layer. One file of probes may serve many frames.
    std::vector<FrameFile> frames;
    Slice slice;
};

/// The day, the states, or one lamp.
struct PartFrames {
    lightmap::Timeline timeline;
    bool isLamp = false;
    /// Among the frames of each of `layers`.
    int firstFrame = 0;
    std::vector<size_t> layers;
};

/// The files of one lighting system. Those that it lacks are empty.
struct SequenceFiles {
    std::string name;
    /// Which of the engine's lightmaps it is, if its name or its baker tells.
    std::optional<int> index;
    const Profile* profile = nullptr;
    /// Its images are arrays of textures, if only of one.
    bool isStacked = false;
    /// The folder that was scanned.
    std::filesystem::path root;
    /// In the order of a Sequence's.
    std::vector<LayerFiles> layers;
    lightmap::Timeline timeline;
    std::vector<std::string> states, lamps;
    /// There are only lamps. The day's one frame names the files of a lamp, for their size and coverage.
    bool hasBlackDay = false;
    /// For each frame of the day, the place that its name gives it.
    std::vector<size_t> places;
    std::filesystem::path table, times, probePositions, mesh, sun;
    std::vector<std::string> warnings;
    /// Some warning tells of a guess.
    bool assumed = false;
    /// Why it cannot be read, or empty. It may then have only its first layer, and no timeline.
    std::string problem;

    const std::filesystem::path& firstFile() const { return layers[0].frames[0].path; }
    std::vector<std::filesystem::path> all() const;
    PartFrames day() const;
    /// The states, and then the lamps.
    std::vector<PartFrames> parts() const;
    Part partOf(size_t frame) const;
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
