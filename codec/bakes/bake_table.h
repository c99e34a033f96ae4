// From a folder to a table of file, system, time and layer. docs/input.md gives the rules.
#pragma once

#include "codec/bakes/sequence_files.h"

namespace lmc::bakes {

struct BakeTable {
    /// What the rows' files are relative to.
    std::filesystem::path root;
    /// One for every image, used or not.
    std::vector<Row> rows;
    /// At least one, in the natural order of their names. Each has the warnings about the whole table too.
    std::vector<SequenceFiles> systems;
};

/// The table of a folder, or of the folders around one frame, with only that frame's system. A folder that has no
/// lightmaps, or that can be read in two ways, is an Error that names the way out.
BakeTable scanBakes(const std::filesystem::path& input, const InputOptions& options);

} // namespace lmc::bakes
