// Writes sequences as the folders that sequence_reader.h reads. It holds a few frames for each thread, never the day.
#pragma once

#include "codec/core/progress.h"
#include "codec/lightmap/data/clip.h"

namespace lmc::lightmap {
struct GameFormat;
}

namespace lmc::bakes {

/// As originals, which decoding will not overwrite.
void writeSequence(const lightmap::Sequence& sequence, const std::filesystem::path& folder, const Progress& progress);
/// `format` is exr, ktx2, dds or astc. With exr, directions and other data are written as PNG, and with astc, signed
/// light as KTX2. With `blocks`, each layer is written as a game that chose those gets it. Returns warnings.
std::vector<std::string> writeDecoded(const std::shared_ptr<const lightmap::Clip>& clip,
                                      const std::filesystem::path& folder, const std::string& format,
                                      const Progress& progress, const lightmap::GameFormat* blocks = nullptr);

/// The lighting at one time, as a sequence of one frame. If `path` names an image, only the irradiance is written.
std::vector<std::string> writeDecodedAt(const std::shared_ptr<const lightmap::Clip>& clip, double hours,
                                        const std::filesystem::path& path, const std::string& format,
                                        const lightmap::GameFormat* blocks = nullptr);

/// Under the names, and in the formats, that the file's recorded reading gives: every frame, or one bake at `hours`.
/// It overwrites only what it wrote itself. A slice goes into its place in the image that holds the other slices.
std::vector<std::string> writeOriginalLayout(const std::shared_ptr<const lightmap::Clip>& clip,
                                             const Settings& recorded, std::optional<double> hours,
                                             const std::filesystem::path& folder, const Progress& progress);

} // namespace lmc::bakes
