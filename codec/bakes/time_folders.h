// The layout with a folder for each time of day, as Unity's lightmapper and Bakery fill it.
#pragma once

#include "codec/bakes/sequence_finder.h"

namespace lmc::bakes {

/// What the names of Unity's systems start with.
constexpr const char* unityPrefix = "Lightmap-";

/// The lighting system that a file belongs to, if it is named as an atlas of those bakers.
std::optional<std::string> atlasOf(const std::filesystem::path& file);

/// A system for each atlas in `folders`, which lie in `root`. A file that one of the folders lacks is listed all the
/// same, so that reading it names it. Empty if there are no atlases.
std::vector<SequenceFiles> findAtlases(const std::filesystem::path& root, std::vector<std::filesystem::path> folders,
                                       bool digitsAreTime);

/// One day of these systems, if each is a single frame in a folder whose name is a time.
std::optional<SequenceFiles> joinTimeFolders(std::vector<SequenceFiles> systems, bool digitsAreTime);

} // namespace lmc::bakes
