// One build against another. An earlier .lmc can stand beside the original, or in its place.
#pragma once

#include "app/kinds/kind.h"
#include "codec/lightmap/quality/original.h"

namespace lmc::app {

/// The input itself if it is an .lmc file, or those in a folder that holds no image at any depth. Otherwise none.
std::vector<std::filesystem::path> filesOfBuild(const std::filesystem::path& input);
/// Its lightmaps, decoded. Other data is an Error.
std::shared_ptr<const lightmap::Original> decodedOriginal(const Container& file, uint64_t memoryBudget,
                                                          const Progress& progress);

/// As compareFile(), and with what has changed since `earlier`, and lightmaps in a texture format. Either may be null.
Report compareBuilds(const Source& source, const std::filesystem::path& input, const Container& file,
                     const Container* earlier, const lightmap::GameFormat* format, Source::Detail detail,
                     const Progress& progress);
/// The figures earlier_bytes and bytes_change, each layer's change, and the settings that differ.
void addChanges(Report& report, const Container& earlier);
/// Puts a report's changes into a sentence or two among its findings. It does nothing for a report without any.
void summariseChanges(Report& report);

} // namespace lmc::app
