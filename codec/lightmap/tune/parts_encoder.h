// Encodes a day's states and lamps, each as a day of its own, and joins them to its file.
#pragma once

#include "codec/lightmap/parts/lamp_reach.h"
#include "codec/lightmap/parts/part_quality.h"
#include "codec/lightmap/store/clip_file.h"

#include <mutex>

namespace lmc::lightmap {

/// Several threads may use it at once. All settings are what knobsOf() gives.
class PartsEncoder {
public:
    explicit PartsEncoder(std::shared_ptr<const Original> day) : m_day(std::move(day)) {}

    /// For the day and for its states. With lamps they are a little stricter, so that the sum keeps the promises.
    Settings settingsOfBakes(const Settings& settings) const;
    /// About the share of all the work that finish() takes.
    double shareOfWork() const;

    struct Finished {
        Container file;
        std::shared_ptr<const Clip> clip;
        std::vector<PartQuality> parts;
    };
    /// `tracks` are the day's.
    Finished finish(const Settings& settings, std::vector<PackedTrack> tracks, const Progress& progress) const;
    double estimateBytes(const Settings& settings, const Progress& progress) const;

private:
    const LampReach& reach(const Progress& progress) const;

    std::shared_ptr<const Original> m_day;
    mutable std::mutex m_mutex;
    mutable std::optional<LampReach> m_reach;
};

} // namespace lmc::lightmap
