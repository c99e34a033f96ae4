// `lmc decode` for lightmaps.
#pragma once

#include "codec/container/container.h"
#include "codec/core/progress.h"
#include "codec/lightmap/data/sequence.h"

namespace lmc::app {

Declarations lightmapDecodeSettings();
/// Returns warnings.
std::vector<std::string> decodeLightmaps(const Container& file, const std::filesystem::path& output,
                                         const Settings& settings, const Progress& progress);

/// As a folder of bakes, with its lamps and its sun.
void writeSampleDay(const lightmap::Sequence& day, const std::filesystem::path& folder, const Progress& progress);

} // namespace lmc::app
