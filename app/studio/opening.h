// The slow part of opening something. It runs on a worker thread.
#pragma once

#include "app/project/project.h"
#include "app/studio/document.h"

namespace lmc::studio {

struct LevelScan;

struct OpenRequest {
    /// Without an input, a file and a project, the sample is opened.
    std::filesystem::path input, file, projectFile;
    /// A folder of .lmc files that a level is compared with.
    std::filesystem::path exported;
    /// Input settings, and perhaps the codec's. A project's own are added to them.
    Settings settings;
    /// The project as it is in memory. Without it, `projectFile` is read.
    std::optional<app::Project> project;
    std::vector<scene::Viewpoint> viewpoints;
    /// Whether it is for the level that is open, whose results are then kept.
    bool keepsLevel = false;
    /// Whether it holds settings that are in no project file.
    bool unsaved = false;
    /// The kind whose sample is meant.
    std::string sample = "lightmaps";

    /// Sorts an argument or a dropped file into its place.
    void add(const std::filesystem::path& path);
    std::filesystem::path mainPath() const {
        return !projectFile.empty() ? projectFile : !input.empty() ? input : file;
    }
};

struct OpenOutcome {
    /// With the project and the input filled in.
    OpenRequest request;
    Opened opened;
    std::string diskStamp;
    /// A level is only listed, and then nothing is opened yet.
    std::shared_ptr<const LevelScan> level;
};

OpenOutcome openRequest(OpenRequest request, const Progress& progress);
/// The request's one input, with its settings as they are.
OpenOutcome openInput(OpenRequest request, const Progress& progress);

/// The names, sizes and times of the files that make up an input, as they are now.
std::string diskStampOf(const app::Kind& kind, const std::filesystem::path& input, const Settings& settings);

} // namespace lmc::studio
