// The slow part of opening something. It runs on a worker thread.
#pragma once

#include "app/project/project.h"
#include "app/studio/document.h"

namespace lmc::studio {

struct OpenRequest {
    /// Without an input, a file and a project, the sample is opened.
    std::filesystem::path input, file, projectFile;
    /// Input settings, and perhaps the codec's. A project's own are added to them.
    Settings settings;
    /// The project as it is in memory. Without it, `projectFile` is read.
    std::optional<app::Project> project;
    size_t entry = 0;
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

struct SystemChoice {
    size_t entry = 0;
    /// Empty if the entry has only one.
    std::string system;
    std::string label;
};

struct OpenOutcome {
    /// With the project and the input filled in.
    OpenRequest request;
    Opened opened;
    std::vector<SystemChoice> systems;
    std::string diskStamp;
};

OpenOutcome openRequest(OpenRequest request, const Progress& progress);

/// The names, sizes and times of the files that make up an input, as they are now.
std::string diskStampOf(const app::Kind& kind, const std::filesystem::path& input, const Settings& settings);

} // namespace lmc::studio
