// Writes sequences as the folders that sequence_reader.h reads.
#pragma once

#include "codec/core/progress.h"
#include "codec/lightmap/data/clip.h"

namespace lmc::bakes {

void writeSequence(const lightmap::Sequence& sequence, const std::filesystem::path& folder, const Progress& progress);
/// `format` is exr, ktx2 or dds. With exr, directions are written as PNG. Returns warnings.
std::vector<std::string> writeDecoded(const std::shared_ptr<const lightmap::Clip>& clip,
                                      const std::filesystem::path& folder, const std::string& format,
                                      const Progress& progress);

/// The lighting at one time, as a sequence of one frame. If `path` names an image, only the irradiance is written.
std::vector<std::string> writeDecodedAt(const std::shared_ptr<const lightmap::Clip>& clip, double hours,
                                        const std::filesystem::path& path, const std::string& format);

} // namespace lmc::bakes
