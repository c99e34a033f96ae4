// The slow work on one atlas of a level. It runs on a worker thread, and keeps nothing of the original.
#pragma once

#include "app/kinds/measurement.h"
#include "app/level/level.h"
#include "codec/lightmap/quality/flaws.h"

namespace lmc::studio {

/// It never changes once it is made.
struct AtlasResult {
    Container file;
    std::vector<app::Figure> figures;
    /// How near it came to a target that it missed, or empty.
    std::string shortfall;
    /// The task's inputStamp(), and whether its output was up to date by it.
    std::string stamp;
    bool wasUpToDate = false;

    /// These are for lightmaps only. The visibility is irradiance's, and the spots are of any layer.
    std::shared_ptr<const lightmap::Clip> clip;
    lightmap::VisibilityMap visibility;
    std::vector<lightmap::Flaw> spots;
    /// For each spot, as Measurement::plainLocalSnr().
    std::vector<std::optional<double>> plainSnrs;
    std::vector<lightmap::PatchTally> tallies;
    /// What all that was measured in.
    const lightmap::GameFormat* format = nullptr;

    /// NaN if it has no such figure.
    double figure(std::string_view key) const;
    double originalFigure(std::string_view key) const;
    /// About what it holds in memory.
    uint64_t memoryBytes() const { return file.size() + visibility.values.size() * sizeof(lightmap::PatchFlaw); }
};

/// What the window has made already, from bakes with that diskStampOf().
struct KnownAtlas {
    std::shared_ptr<const app::Source> source;
    std::optional<Container> file;
    /// The file's, or null.
    std::shared_ptr<const app::Measurement> measurement;
    std::string shortfall;
    std::string diskStamp;
};

/// Takes the task's output if that is set and up to date, else the known file, and encodes only for want of both.
std::shared_ptr<const AtlasResult> encodeAtlas(const app::Task& task, bool hasOutput, KnownAtlas known,
                                               const lightmap::GameFormat* format, const Progress& progress);
std::shared_ptr<const AtlasResult> measureAtlas(const app::Task& task, const std::filesystem::path& file,
                                                const lightmap::GameFormat* format, const Progress& progress);
/// Unless the output is up to date. Returns whether it was written.
bool exportAtlas(const app::Task& task, const AtlasResult& result);

/// Of the bake nearest to noon. Null if that cannot be read.
std::shared_ptr<const Image> readThumbnail(const app::Task& task, int side = 96);
/// The names, sizes and times of its bakes, as they are now.
std::string diskStampOf(app::Task task);

} // namespace lmc::studio
