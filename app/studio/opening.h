// The slow part of opening something. It runs on a worker thread.
#pragma once

#include "app/studio/level/level_document.h"

namespace lmc::studio {

struct OpenRequest {
    /// Without an input, a file and a project, the sample is opened.
    std::filesystem::path input, file, projectFile;
    /// A folder of .lmc files that a level is compared with.
    std::filesystem::path exported;
    /// An earlier build's file, or for a level its folder. It is pinned as A.
    std::filesystem::path earlier;
    /// Input settings, and perhaps the codec's, over those of the project.
    Settings settings;
    /// For the project that is open, whose history and results are then kept: that project, and its open atlas.
    /// `settings` then take the place of that atlas's.
    struct Again {
        app::Project project;
        app::Task atlas;
        bool isAlone = false;
    };
    std::optional<Again> again;
    /// Whether it holds settings that are in no project file.
    bool unsaved = false;
    /// The kind whose sample is meant.
    std::string sample = "lightmaps";

    /// Sorts an argument or a dropped file into its place. Of two builds, the first is the earlier one, and without an
    /// original it takes that place.
    void add(const std::filesystem::path& path);
    std::filesystem::path mainPath() const {
        return !projectFile.empty() ? projectFile : !input.empty() ? input : file;
    }
};

struct OpenOutcome {
    /// With the input filled in.
    OpenRequest request;
    /// Null for an .lmc file alone.
    std::shared_ptr<const LevelScan> level;
    app::Project project;
    /// The atlas to show, and what was read of it. A level that is new is only listed, and has nothing read yet.
    size_t atlas = 0;
    std::optional<Opened> opened;
};

OpenOutcome openRequest(OpenRequest request, const Progress& progress);
/// Reads an atlas, and the file that it is compared with, unless that path is empty.
Opened readAtlas(const app::Task& task, const std::filesystem::path& file, const Progress& progress);

} // namespace lmc::studio
