#pragma once

#include <cstdint>
#include <span>

namespace lmc::rt {

/// The most that one block may hold.
constexpr uint64_t maxLz4Bytes = 0x7e000000;

/// Collet, "LZ4 Block Format Description". False unless the block is well formed and fills `out` exactly.
bool unpackLz4Block(std::span<const uint8_t> block, std::span<uint8_t> out);

} // namespace lmc::rt
