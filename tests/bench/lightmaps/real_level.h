// The benchmarks on arena: a real level's size, smoothness, speed and memory.
#pragma once

#include <filesystem>

namespace lmc::bench {

void levelQuality(const std::filesystem::path& arena);
/// Against x265, as ../shared/tools/peer.py runs it.
void levelSpeed(const std::filesystem::path& arena);
/// On the larger atlases that ../shared/tools/level.py makes.
void levelScaling(const std::filesystem::path& arena);

} // namespace lmc::bench
