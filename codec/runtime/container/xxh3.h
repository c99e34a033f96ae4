#pragma once

#include <cstdint>
#include <span>

namespace lmc::rt {

/// XXH3 with 64 bits, no seed and the default secret: Collet, "xxHash fast digest algorithm".
uint64_t xxh3(std::span<const uint8_t> bytes);

} // namespace lmc::rt
