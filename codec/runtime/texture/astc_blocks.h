// The bits of 4 × 4 ASTC blocks with a weight for each texel, as in Khronos's "Data Format Specification", chapter
// "ASTC Compressed Texture Image Formats". Only ranges of 2ⁿ or 3 × 2ⁿ values are used.
#pragma once

#include "../simd/vectors.h"

#include <array>
#include <bit>
#include <cstdint>

namespace lmc::rt::astc {

/// Its low half first.
using Block = std::array<uint64_t, 2>;

/// For five trits, read as a number from the lowest, the least byte that decodes to them. Trits that a sequence lacks
/// then need no bits.
inline constexpr auto packedTrits = [] {
    std::array<uint8_t, 243> packed{};
    for (int byte = 255; byte >= 0; --byte) {
        const auto bits = [](int value, int first, int count) { return value >> first & ((1 << count) - 1); };
        const auto atMostTwo = [](int pair) { return pair == 3 ? 2 : pair; };
        const bool bothTwo = bits(byte, 2, 3) == 7;
        const int rest = bothTwo ? bits(byte, 5, 3) << 2 | bits(byte, 0, 2) : bits(byte, 0, 5);
        const int upper = bothTwo                 ? 8
                          : bits(byte, 5, 2) == 3 ? 6 + bits(byte, 7, 1)
                                                  : 3 * bits(byte, 7, 1) + bits(byte, 5, 2);
        const int lower = bits(rest, 0, 2) == 3   ? 18 + 3 * bits(rest, 4, 1) + atMostTwo(bits(rest, 2, 2))
                          : bits(rest, 2, 2) == 3 ? 24 + bits(rest, 0, 2)
                                                  : 9 * bits(rest, 4, 1) + 3 * bits(rest, 2, 2) + bits(rest, 0, 2);
        packed[size_t(27 * upper + lower)] = uint8_t(byte);
    }
    return packed;
}();

/// The integer sequence of `Count` codes below `Levels`, where `codeAt` gives each. It must fit in 64 bits.
template <int Levels, int Count, class CodeAt>
inline uint64_t sequenceOf(CodeAt codeAt) {
    constexpr int bits = std::countr_zero(unsigned(Levels));
    uint64_t sequence = 0;
    if constexpr (Levels % 3 != 0) {
        LMC_UNROLL for (int i = 0; i < Count; ++i) sequence |= uint64_t(codeAt(i)) << i * bits;
    } else {
        // A group's byte of trits is dealt out after its five codes.
        constexpr int dealt[] = {0, 2, 4, 5, 7, 8}, powers[] = {1, 3, 9, 27, 81};
        LMC_UNROLL for (int first = 0; first < Count; first += 5) {
            uint64_t group = 0;
            int trits = 0;
            LMC_UNROLL for (int i = 0; i < 5; ++i) {
                const int code = first + i < Count ? codeAt(first + i) : 0;
                trits += (code >> bits) * powers[i];
                group |= uint64_t(code & ((1 << bits) - 1)) << (i * bits + dealt[i]);
            }
            const uint64_t packed = packedTrits[size_t(trits)];
            LMC_UNROLL for (int i = 0; i < 5; ++i) group |= (packed & ((1u << dealt[i + 1]) - (1u << dealt[i])))
                                                            << (i + 1) * bits;
            sequence |= group << first / 5 * (5 * bits + 8);
        }
    }
    return sequence;
}

inline uint64_t reversed(uint64_t bits) {
    constexpr uint64_t masks[] = {0x5555555555555555, 0x3333333333333333, 0x0f0f0f0f0f0f0f0f,
                                  0x00ff00ff00ff00ff, 0x0000ffff0000ffff, 0x00000000ffffffff};
    LMC_UNROLL for (int i = 0; i < 6; ++i) bits = (bits & masks[i]) << (1 << i) | (bits >> (1 << i) & masks[i]);
    return bits;
}

/// The block mode of 4 × 4 weights.
constexpr uint32_t blockMode(int levels, bool dualPlane = false) {
    const uint32_t range = levels == 4 || levels == 16 ? 4 : levels == 12 ? 3 : 7;
    return uint32_t(dualPlane) << 10 | uint32_t(levels > 8) << 9 | 2 << 5 | (range & 1) << 4 | range >> 1;
}

/// The endpoints follow the header, and the weights run down from the top.
inline Block blockOf(uint64_t header, int headerBits, uint64_t endpoints, uint64_t weights) {
    return {header | endpoints << headerBits, endpoints >> (64 - headerBits) | reversed(weights)};
}
inline Block withOnePartition(uint32_t mode, uint32_t endpointMode, uint64_t endpoints, uint64_t weights) {
    return blockOf(mode | endpointMode << 13, 17, endpoints, weights);
}
inline Block withTwoPartitions(uint32_t mode, uint32_t seed, uint32_t endpointMode, uint64_t endpoints,
                               uint64_t weights) {
    return blockOf(mode | 1 << 11 | seed << 13 | endpointMode << 25, 29, endpoints, weights);
}
/// A void-extent block without an extent. `rgba` has four halves, or four 16-bit integers.
constexpr Block flatBlock(bool isHdr, uint64_t rgba) {
    return {0xfffffffffffffdfc | uint64_t(isHdr) << 9, rgba};
}

/// A bit for each texel in the second of two partitions.
constexpr uint16_t secondPartitionOf(uint32_t seed) {
    uint32_t hash = seed + 1024;
    hash ^= hash >> 15;
    hash *= 0xeede0891;
    hash ^= hash >> 5;
    hash += hash << 16;
    hash ^= hash >> 7;
    hash ^= hash >> 3;
    hash ^= hash << 6;
    hash ^= hash >> 17;
    uint32_t slopes[4] = {};
    for (uint32_t i = 0; i < 4; ++i) {
        const uint32_t root = hash >> 4 * i & 15;
        slopes[i] = root * root >> ((seed & 1) != i % 2 && (seed & 2) ? 4 : 5);
    }
    uint16_t second = 0;
    for (uint32_t i = 0; i < 16; ++i) {
        // Small blocks double their coordinates.
        const uint32_t x = i % 4 * 2, y = i / 4 * 2;
        if (((slopes[0] * x + slopes[1] * y + (hash >> 14)) & 63) <
            ((slopes[2] * x + slopes[3] * y + (hash >> 10)) & 63))
            second = uint16_t(second | 1 << i);
    }
    return second;
}

} // namespace lmc::rt::astc
