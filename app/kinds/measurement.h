// A file of lightmaps against its original, as a game samples it.
#pragma once

#include "app/kinds/sampled_clip.h"
#include "app/report/report.h"
#include "codec/lightmap/parts/part_quality.h"

namespace lmc::app {

struct Measurement {
    /// Null for the exact decode.
    const lightmap::GameFormat* format = nullptr;
    /// The texels that were measured: the file's own clip, or its sampledClip().
    std::shared_ptr<const lightmap::Clip> sampled;
    /// Empty without an original.
    lightmap::Quality quality;
    std::vector<lightmap::PartQuality> parts;
    /// That of the original in the same format, which is what the game would otherwise ship. Null without a format.
    std::shared_ptr<const Measurement> plain;

    /// Of the worst of the day and its parts, each beside the plain bakes' own.
    std::vector<Figure> qualityFigures() const;
    /// What the plain bakes have in the patch and frame of a spot.
    std::optional<double> plainLocalSnr(const lightmap::Spot& spot) const;
    /// One for each layer of the day, and of each state and lamp.
    std::vector<lightmap::PatchTally> patchTallies() const;
    /// For each layer with a patch that errs visibly: when and where it is worst, and whether the format is the cause.
    std::vector<std::string> qualityWarnings() const;
};

enum class Measured { Day, DayAndParts };
/// It leaves `plain` null: see LightmapSource::measure().
Measurement measureAs(const lightmap::Original& original, const std::shared_ptr<const lightmap::Clip>& clip,
                      const lightmap::GameFormat* format, Measured what, const Progress& progress);

} // namespace lmc::app
