// The list of a level's files that an engine reads. docs/pipeline.md specifies it.
#pragma once

#include "app/level/level.h"

namespace lmc::app {

/// In the deepest folder that holds all of the level's files.
std::filesystem::path manifestPath(const Level& level);

/// Throws an Error if another program's file has its name, or if it cannot name one of the level's files.
void requireManifestWritable(const Level& level);

struct ManifestTotals {
    /// Without the files that are out of date, which count as missing.
    uint64_t bytes = 0;
    size_t missing = 0;
};
/// Describes the level's files as they are on disk, so any process of a farm may call it at any time. It writes nothing
/// while there are none.
ManifestTotals writeManifest(const Level& level);

} // namespace lmc::app
