#pragma once

#include <filesystem>

namespace lmc::test {

/// Bakes at 06h00, 12h00 and 18h00 of the atlases Lightmap-0 to Lightmap-2, 64 texels a side, and a scene.obj.
/// Atlas 0 is red, 1 green, and 2 blue and a hundred times darker; each is noisier than the one before. They light
/// three floors that lie side by side along x, at 0 to 2, 2 to 4 and 4 to 6, with z from 0 to 2.
void writeLevel(const std::filesystem::path& folder);
/// Bakes one atlas of it anew, with other noise.
void rebakeAtlas(const std::filesystem::path& folder, int atlas, uint64_t seed);

} // namespace lmc::test
