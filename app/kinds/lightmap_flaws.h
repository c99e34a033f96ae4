// What a report says and shows of the flaws in a file of lightmaps.
#pragma once

#include "app/report/report.h"
#include "codec/container/container.h"
#include "codec/lightmap/quality/flaws.h"

namespace lmc::app {

/// A file that has been held against its original.
struct MeasuredFile {
    MeasuredFile(const lightmap::Original& original, const Container& file, const Progress& progress);

    lightmap::JudgedClip judged() const { return {*clip, quality, visibility}; }

    std::shared_ptr<const lightmap::Clip> clip;
    lightmap::Quality quality;
    lightmap::Visibility visibility;
};

/// The figure max_visibility and the table worst_spots; with pictures, also the worst spots and the worst frame.
void addFlaws(Report& report, const lightmap::Original& original, const MeasuredFile& file, bool withPictures);
/// The earlier file's figures and the table regressions; with pictures, also the places that got worse.
void addRegressions(Report& report, const lightmap::Original& original, const MeasuredFile& file,
                    const MeasuredFile& earlier, bool withPictures);

} // namespace lmc::app
