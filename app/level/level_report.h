// Holds every atlas of a level against its original.
#pragma once

#include "app/level/level.h"

namespace lmc::app {

struct LevelCheck {
    /// An atlas's file. What it throws becomes that atlas's failure.
    std::function<Container(const Task&)> fileOf;
    Gates gates;
    Source::Detail detail = Source::Detail::Figures;
    /// The folder of an earlier build to hold it against, or empty.
    std::filesystem::path earlier;
    /// The texture format that lightmaps are measured in, or null.
    const lightmap::GameFormat* format = nullptr;
};

struct LevelReport {
    /// With a row for each atlas, the worst spots of them all, and with pictures also each viewpoint.
    Report report;
    /// The atlases that could not be measured. The report's warnings say why.
    size_t errors = 0;
};

/// The task's input, read as it was for that file.
std::shared_ptr<const Source> openOriginal(const Task& task, const Container& file, const Progress& progress);

LevelReport compareLevel(const Level& level, const LevelCheck& check, const Progress& progress);

/// What a report needs that is written to that file, which may be none.
Source::Detail detailOfReport(const std::filesystem::path& file);

/// An atlas's file in a folder that a level was exported to.
std::filesystem::path fileIn(const std::filesystem::path& folder, const Task& task);
/// The folder's .lmc files that are no atlas's.
std::vector<std::filesystem::path> strayFiles(const std::filesystem::path& folder, const Level& level,
                                              const std::function<std::filesystem::path(const Task&)>& fileOf);
/// Of each .lmc file there that is no atlas's, and so was not checked.
void warnOfStrayFiles(Report& report, const Level& level, const std::filesystem::path& folder);

} // namespace lmc::app
