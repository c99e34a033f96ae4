#pragma once

#include "codec/core/files.h"

namespace lmc::fuzz {

/// The small files of every format version, from the checkout's root.
inline std::vector<Bytes> fixturesIn(const std::filesystem::path& folder) {
    std::vector<std::filesystem::path> paths(std::filesystem::directory_iterator(folder), {});
    std::ranges::sort(paths);
    std::vector<Bytes> files(paths.size());
    std::ranges::transform(paths, files.begin(), readFile);
    return files;
}

inline std::vector<Bytes> lightmapSeeds() {
    return fixturesIn("tests/codec/lightmap/fixtures");
}

} // namespace lmc::fuzz
