// The project file, which the window and the command line share. docs/pipeline.md specifies it.
#pragma once

#include "app/report/report.h"
#include "codec/core/bytes.h"
#include "codec/core/settings.h"
#include "render/scene/viewpoint.h"

#include <optional>

namespace lmc::app {

/// The newest that can be read. Version 2 adds the level's size, viewpoints and atlases with settings of their own.
/// Version 3 adds the gates and the texture format.
constexpr int projectVersion = 3;

/// In memory, paths are ready to be opened; in the file they are relative to it.
struct Project {
    struct Entry {
        std::filesystem::path input;
        /// An .lmc file, or a folder for one. Empty means beside the project.
        std::filesystem::path output;
        Settings settings;
        /// By the name of a system at the input, the settings that it alone has.
        std::map<std::string, Settings> atlases;
    };

    /// For all entries.
    Settings settings;
    std::vector<Entry> entries;
    /// The most that all files together may take.
    std::optional<uint64_t> levelSize;
    std::vector<scene::Viewpoint> viewpoints;
    /// For lmc compare and for reports.
    Gates gates;
    /// The one that the game samples lightmaps in, and so the one that they are measured in. Null for the exact decode.
    const lightmap::GameFormat* textureFormat = nullptr;

    /// The entry's own settings over the shared ones.
    Settings settingsOf(const Entry& entry) const;
};

Setting levelSizeSetting();
/// Removes the setting level-size, and gives its value. One that is not allowed is an Error.
std::optional<uint64_t> takeLevelSize(Settings& settings);

/// Whether that value of the setting is a path.
bool namesFile(const std::string& setting, const std::string& value);
bool isProjectFile(const std::filesystem::path& path);

/// Malformed text, an unknown key or a newer version is an Error.
Project decodeProject(ByteView bytes, const std::filesystem::path& folder);
Project readProject(const std::filesystem::path& path);
/// In the oldest version that can hold it.
void writeProject(const std::filesystem::path& path, const Project& project);

} // namespace lmc::app
