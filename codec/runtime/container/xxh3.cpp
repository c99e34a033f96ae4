#include "xxh3.h"

#include "../base/reader.h"

namespace lmc::rt {
namespace {

// Every number in this file is fixed by the specification.
constexpr uint8_t secret[192] = {
    0xb8, 0xfe, 0x6c, 0x39, 0x23, 0xa4, 0x4b, 0xbe, 0x7c, 0x01, 0x81, 0x2c, 0xf7, 0x21, 0xad, 0x1c, 0xde, 0xd4,
    0x6d, 0xe9, 0x83, 0x90, 0x97, 0xdb, 0x72, 0x40, 0xa4, 0xa4, 0xb7, 0xb3, 0x67, 0x1f, 0xcb, 0x79, 0xe6, 0x4e,
    0xcc, 0xc0, 0xe5, 0x78, 0x82, 0x5a, 0xd0, 0x7d, 0xcc, 0xff, 0x72, 0x21, 0xb8, 0x08, 0x46, 0x74, 0xf7, 0x43,
    0x24, 0x8e, 0xe0, 0x35, 0x90, 0xe6, 0x81, 0x3a, 0x26, 0x4c, 0x3c, 0x28, 0x52, 0xbb, 0x91, 0xc3, 0x00, 0xcb,
    0x88, 0xd0, 0x65, 0x8b, 0x1b, 0x53, 0x2e, 0xa3, 0x71, 0x64, 0x48, 0x97, 0xa2, 0x0d, 0xf9, 0x4e, 0x38, 0x19,
    0xef, 0x46, 0xa9, 0xde, 0xac, 0xd8, 0xa8, 0xfa, 0x76, 0x3f, 0xe3, 0x9c, 0x34, 0x3f, 0xf9, 0xdc, 0xbb, 0xc7,
    0xc7, 0x0b, 0x4f, 0x1d, 0x8a, 0x51, 0xe0, 0x4b, 0xcd, 0xb4, 0x59, 0x31, 0xc8, 0x9f, 0x7e, 0xc9, 0xd9, 0x78,
    0x73, 0x64, 0xea, 0xc5, 0xac, 0x83, 0x34, 0xd3, 0xeb, 0xc3, 0xc5, 0x81, 0xa0, 0xff, 0xfa, 0x13, 0x63, 0xeb,
    0x17, 0x0d, 0xdd, 0x51, 0xb7, 0xf0, 0xda, 0x49, 0xd3, 0x16, 0x55, 0x26, 0x29, 0xd4, 0x68, 0x9e, 0x2b, 0x16,
    0xbe, 0x58, 0x7d, 0x47, 0xa1, 0xfc, 0x8f, 0xf8, 0xb8, 0xd1, 0x7a, 0xd0, 0x31, 0xce, 0x45, 0xcb, 0x3a, 0x8f,
    0x95, 0x16, 0x04, 0x28, 0xaf, 0xd7, 0xfb, 0xca, 0xbb, 0x4b, 0x40, 0x7e};
constexpr uint64_t prime32[] = {0x9e3779b1, 0x85ebca77, 0xc2b2ae3d};
constexpr uint64_t prime64[] = {0x9e3779b185ebca87, 0xc2b2ae3d27d4eb4f, 0x165667b19e3779f9, 0x85ebca77c2b2ae63,
                                0x27d4eb2f165667c5};

uint64_t word(const uint8_t* bytes) {
    return loadNumber<uint64_t>(bytes);
}

uint64_t halfWord(const uint8_t* bytes) {
    return loadNumber<uint32_t>(bytes);
}

/// The two halves of the 128-bit product, xored.
uint64_t foldedProduct(uint64_t a, uint64_t b) {
    constexpr uint64_t low = UINT32_MAX;
    const uint64_t across = (a >> 32) * (b & low),
                   middle = ((a & low) * (b & low) >> 32) + (across & low) + (a & low) * (b >> 32);
    return a * b ^ ((across >> 32) + (middle >> 32) + (a >> 32) * (b >> 32));
}

uint64_t avalanche(uint64_t hash) {
    hash = (hash ^ hash >> 37) * 0x165667919e3779f9;
    return hash ^ hash >> 32;
}

uint64_t avalancheOfXxh64(uint64_t hash) {
    hash = (hash ^ hash >> 33) * prime64[1];
    hash = (hash ^ hash >> 29) * prime64[2];
    return hash ^ hash >> 32;
}

uint64_t hashUpTo16(const uint8_t* in, size_t size) {
    if (size == 0)
        return avalancheOfXxh64(word(secret + 56) ^ word(secret + 64));
    if (size <= 3) {
        const uint64_t joined = in[size - 1] | size << 8 | uint64_t(in[0]) << 16 | uint64_t(in[size / 2]) << 24;
        return avalancheOfXxh64(joined ^ halfWord(secret) ^ halfWord(secret + 4));
    }
    if (size <= 8) {
        uint64_t hash = (halfWord(in + size - 4) | halfWord(in) << 32) ^ word(secret + 8) ^ word(secret + 16);
        constexpr uint64_t factor = 0x9fb21c651e98df25;
        hash = (hash ^ std::rotl(hash, 49) ^ std::rotl(hash, 24)) * factor;
        hash = (hash ^ ((hash >> 35) + size)) * factor;
        return hash ^ hash >> 28;
    }
    const uint64_t first = word(in) ^ word(secret + 24) ^ word(secret + 32),
                   last = word(in + size - 8) ^ word(secret + 40) ^ word(secret + 48);
    uint64_t reversed = 0;
    for (int shift = 0; shift < 64; shift += 8)
        reversed = reversed << 8 | (first >> shift & 255);
    return avalanche(size + reversed + last + foldedProduct(first, last));
}

uint64_t hashUpTo240(const uint8_t* in, size_t size) {
    const auto mixed = [&](size_t at, size_t key) {
        return foldedProduct(word(in + at) ^ word(secret + key), word(in + at + 8) ^ word(secret + key + 8));
    };
    uint64_t hash = size * prime64[0];
    if (size <= 128) {
        for (size_t at = 0; 2 * at < size; at += 16)
            hash += mixed(at, 2 * at) + mixed(size - 16 - at, 2 * at + 16);
        return avalanche(hash);
    }
    for (size_t at = 0; at < 128; at += 16)
        hash += mixed(at, at);
    hash = avalanche(hash);
    for (size_t at = 128; at + 16 <= size; at += 16)
        hash += mixed(at, at - 125);
    return avalanche(hash + mixed(size - 16, 119));
}

uint64_t hashLong(const uint8_t* in, size_t size) {
    constexpr size_t stripeBytes = 64, stripesToABlock = 16;
    uint64_t sums[] = {prime32[2], prime64[0], prime64[1], prime64[2], prime64[3], prime32[1], prime64[4], prime32[0]};
    const auto add = [&](const uint8_t* stripe, const uint8_t* key) {
        for (size_t i = 0; i < 8; ++i) {
            const uint64_t keyed = word(stripe + 8 * i) ^ word(key + 8 * i);
            sums[i] += word(stripe + 8 * (i ^ 1)) + (keyed & UINT32_MAX) * (keyed >> 32);
        }
    };
    for (size_t stripe = 0; stripe < (size - 1) / stripeBytes; ++stripe) {
        add(in + stripe * stripeBytes, secret + stripe % stripesToABlock * 8);
        if ((stripe + 1) % stripesToABlock == 0)
            for (size_t i = 0; i < 8; ++i)
                sums[i] = (sums[i] ^ sums[i] >> 47 ^ word(secret + 128 + 8 * i)) * prime32[0];
    }
    add(in + size - stripeBytes, secret + 121);
    uint64_t hash = size * prime64[0];
    for (size_t i = 0; i < 8; i += 2)
        hash += foldedProduct(sums[i] ^ word(secret + 11 + 8 * i), sums[i + 1] ^ word(secret + 19 + 8 * i));
    return avalanche(hash);
}

} // namespace

uint64_t xxh3(std::span<const uint8_t> bytes) {
    const size_t size = bytes.size();
    return (size <= 16 ? hashUpTo16 : size <= 240 ? hashUpTo240 : hashLong)(bytes.data(), size);
}

} // namespace lmc::rt
