// Finds which files make up a sequence, from their names alone. docs/input.md gives the rules.
#pragma once

#include "codec/core/settings.h"
#include "codec/lightmap/data/sequence.h"

namespace lmc::bakes {

struct FrameFile {
    std::filesystem::path path;
    /// The number that counts the frames, and its place among the name's numbers.
    std::optional<int64_t> number;
    size_t numberPlace = 0;
    std::optional<double> hours;
};

struct LayerFiles {
    lightmap::Role role;
    /// In the order of time. Probes may have one file for all frames.
    std::vector<FrameFile> frames;
};

/// The files of one lighting system. Those that it lacks are empty.
struct SequenceFiles {
    std::string name;
    std::vector<LayerFiles> layers;
    std::filesystem::path times, probePositions, mesh;
    std::vector<std::string> warnings;
    /// Once the frames are in the order of their times: the place that each one's name gives it.
    std::vector<size_t> places;

    std::vector<std::filesystem::path> all() const;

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

/// The lighting systems in a folder, or the one that a frame belongs to: at least one. An ambiguous folder is an Error
/// that names the way out. `settings` are lightmap input settings.
std::vector<SequenceFiles> findSequences(const std::filesystem::path& input, const Settings& settings);

} // namespace lmc::bakes
