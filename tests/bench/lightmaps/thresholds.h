// The benchmarks of Space, Time and a size.
#pragma once

#include <filesystem>

namespace lmc::bench {

void thresholdsOnArena(const std::filesystem::path& arena);
void thresholdsOnCourtyard(const std::filesystem::path& courtyard);

} // namespace lmc::bench
