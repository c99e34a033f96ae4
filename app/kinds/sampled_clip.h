// The texels that a game samples once the runtime has put a clip into a texture format.
#pragma once

#include "codec/core/progress.h"
#include "codec/lightmap/play/footage.h"
#include "codec/lightmap/play/game_formats.h"

namespace lmc::app {

/// Null for "exact". Any other name that is none of gameFormats is an Error, which says that `setting` gave it.
const lightmap::GameFormat* gameFormatNamed(const std::string& name, const std::string& setting,
                                            bool allowsExact = true);
constexpr const char* exactFormatName = "exact";

/// For measuring: every frame of each leaf is a key, so its own keys are not to be shown. The clip's leaves keep their
/// numbers, and its empty cells, into which a block may spill, follow as more leaves. It has no trees and no parts.
/// Blocks that do not fit a share of `memoryBudget` go to a temporary file.
std::shared_ptr<const lightmap::Clip> sampledClip(const lightmap::Clip& clip, const lightmap::GameFormat& format,
                                                  uint64_t memoryBudget, const Progress& progress);
/// At any one time. A null format gives the exact decode.
Image sampledFrame(const lightmap::Footage& footage, double hours, const lightmap::GameFormat* format);

/// What every bake, state and lamp would take as a texture of its own in that format, without mipmaps.
uint64_t plainBakeBytes(const lightmap::Clip& clip, const lightmap::GameFormat& format);

} // namespace lmc::app
