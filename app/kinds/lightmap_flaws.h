// What a report says and shows of the flaws in a file of lightmaps.
#pragma once

#include "app/kinds/measurement.h"
#include "codec/container/container.h"
#include "codec/lightmap/quality/flaws.h"

namespace lmc::app {

/// A measurement, and how visible its errors are.
struct MeasuredFile : Measurement {
    MeasuredFile(const lightmap::Original& original, Measurement measured, const Progress& progress);
    /// Of the day alone. `textureFormat` may be null.
    MeasuredFile(const lightmap::Original& original, const Container& file, const lightmap::GameFormat* textureFormat,
                 const Progress& progress);

    lightmap::JudgedClip judged() const { return {*sampled, quality, visibility}; }

    lightmap::Visibility visibility;
};

/// The figure max_visibility and the table worst_spots; with pictures, also the worst spots and the worst frame.
void addFlaws(Report& report, const lightmap::Original& original, const MeasuredFile& file, bool withPictures,
              const Progress& progress);
/// The earlier file's figures and the table regressions; with pictures, also the places that got worse.
void addRegressions(Report& report, const lightmap::Original& original, const MeasuredFile& file,
                    const MeasuredFile& earlier, bool withPictures);

} // namespace lmc::app
