#pragma once

#include <filesystem>
#include <vector>

namespace lmc::io {

/// A folder's entries in natural order, without hidden ones.
std::vector<std::filesystem::path> listFolder(const std::filesystem::path& folder);

/// False for whatever is no readable folder.
bool hasEntries(const std::filesystem::path& folder);

} // namespace lmc::io
