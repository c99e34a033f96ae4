// Gives each lightmap its system and its bake, by what varies between the paths.
#pragma once

#include "codec/bakes/input_options.h"
#include "codec/bakes/row.h"

namespace lmc::bakes {

/// The table while it is being made.
struct Scan {
    std::filesystem::path root;
    std::string rootName;
    /// In natural order, with a folder's rows together.
    std::vector<Row> rows;
    /// All below the root.
    std::vector<std::filesystem::path> folders;
    /// The frame that was opened, if it was not a folder.
    std::filesystem::path focus;
    /// What was guessed, and what else is to be said.
    std::vector<std::string> assumptions, warnings;
    /// By system: why it cannot be read.
    std::map<std::string, std::string> problems;

    /// The lightmaps of the day.
    Rows leads();
};

/// Sets `system`, `bake` and `timeName` of each row of irradiance, or leaves it out. Where two readings remain, an
/// Error shows both.
void placeByNames(Scan& scan, const InputOptions& options);

/// The path that a file of one bake would have in another.
std::filesystem::path inOtherBake(const std::filesystem::path& file, const std::string& bake, const std::string& other);

} // namespace lmc::bakes
