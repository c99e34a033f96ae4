// The project file, which the window and the command line share. docs/pipeline.md specifies it.
#pragma once

#include "codec/core/bytes.h"
#include "codec/core/settings.h"

namespace lmc::app {

constexpr int projectVersion = 1;

/// In memory, paths are ready to be opened; in the file they are relative to it.
struct Project {
    struct Entry {
        std::filesystem::path input;
        /// An .lmc file, or a folder for one. Empty means beside the project.
        std::filesystem::path output;
        Settings settings;
    };

    /// For all entries.
    Settings settings;
    std::vector<Entry> entries;

    /// The entry's own settings over the shared ones.
    Settings settingsOf(const Entry& entry) const;
};

bool isProjectFile(const std::filesystem::path& path);

/// Malformed text, an unknown key or a newer version is an Error.
Project decodeProject(ByteView bytes, const std::filesystem::path& folder);
Project readProject(const std::filesystem::path& path);
void writeProject(const std::filesystem::path& path, const Project& project);

} // namespace lmc::app
