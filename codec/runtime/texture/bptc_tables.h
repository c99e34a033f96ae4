// What the encoders here and the programs' decoders know of BC6H and BC7.
#pragma once

#include <cstdint>

namespace lmc::rt::bptc {

/// For each partition in two, a bit for each texel, from the lowest: whether it lies on the second line.
inline constexpr uint16_t twoSubsets[64] = {
    0xcccc, 0x8888, 0xeeee, 0xecc8, 0xc880, 0xfeec, 0xfec8, 0xec80, 0xc800, 0xffec, 0xfe80, 0xe800, 0xffe8,
    0xff00, 0xfff0, 0xf000, 0xf710, 0x008e, 0x7100, 0x08ce, 0x008c, 0x7310, 0x3100, 0x8cce, 0x088c, 0x3110,
    0x6666, 0x366c, 0x17e8, 0x0ff0, 0x718e, 0x399c, 0xaaaa, 0xf0f0, 0x5a5a, 0x33cc, 0x3c3c, 0x55aa, 0x9696,
    0xa55a, 0x73ce, 0x13c8, 0x324c, 0x3bdc, 0x6996, 0xc33c, 0x9966, 0x0660, 0x0272, 0x04e4, 0x4e40, 0x2720,
    0xc936, 0x936c, 0x39c6, 0x639c, 0x9336, 0x9cc6, 0x817e, 0xe718, 0xccf0, 0x0fcc, 0x7744, 0xee22};
/// One texel of each line has an index without its top bit. On the first line that is texel 0.
inline constexpr uint8_t secondOfTwo[64] = {15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15, 15,
                                            15, 2,  8,  2,  2,  8,  8,  15, 2,  8,  2,  2,  8,  8,  2,  2,
                                            15, 15, 6,  8,  2,  8,  15, 15, 2,  8,  2,  2,  2,  15, 15, 6,
                                            6,  2,  6,  8,  15, 15, 2,  2,  15, 15, 15, 15, 15, 2,  2,  15};
/// BC6H has only the first of them.
constexpr int bc6hPartitions = 32;

struct Bc6hMode {
    /// Bits of one channel of one end, from the lowest. Ends 0 and 1 are the first line's.
    struct Run {
        uint8_t end = 0, channel = 0, firstBit = 0, bits = 0;
    };

    /// The block's first two bits if below 2, and else its first five.
    uint8_t code = 0;
    /// By end and channel. An end with fewer bits than the first is a difference from it.
    uint8_t widths[4][3] = {};
    /// In the order of the block's bits.
    Run runs[24];
    uint8_t runCount = 0;

    constexpr int codeBits() const { return code < 2 ? 2 : 5; }
    constexpr int lines() const { return widths[2][0] ? 2 : 1; }

    /// As in Microsoft's "BC6H Format", a field is a channel, an end from w to z, and its first and last bit.
    consteval Bc6hMode(uint8_t modeCode, const char* fields) : code(modeCode) {
        const auto number = [&] {
            int value = 0;
            while (*fields >= '0' && *fields <= '9')
                value = 10 * value + *fields++ - '0';
            return value;
        };
        for (; *fields; fields += *fields == ' ') {
            const auto channel = uint8_t(fields[0] == 'r'   ? 0
                                         : fields[0] == 'g' ? 1
                                                            : 2),
                       end = uint8_t(fields[1] - 'w');
            fields += 2;
            const int first = number();
            fields += *fields == '-';
            const int last = fields[-1] == '-' ? number() : first;
            for (int bit = first; bit > last; --bit)
                add({end, channel, uint8_t(bit), 1});
            add(first > last ? Run{end, channel, uint8_t(last), 1}
                             : Run{end, channel, uint8_t(first), uint8_t(last - first + 1)});
        }
    }

private:
    constexpr void add(const Run& run) {
        runs[runCount++] = run;
        widths[run.end][run.channel] += run.bits;
    }
};

inline constexpr Bc6hMode bc6hModes[] = {
    {0, "gy4 by4 bz4 rw0-9 gw0-9 bw0-9 rx0-4 gz4 gy0-3 gx0-4 bz0 gz0-3 bx0-4 bz1 by0-3 ry0-4 bz2 rz0-4 bz3"},
    {1, "gy5 gz4-5 rw0-6 bz0-1 by4 gw0-6 by5 bz2 gy4 bw0-6 bz3 bz5-4 rx0-5 gy0-3 gx0-5 gz0-3 bx0-5 by0-3 ry0-5 rz0-5"},
    {2, "rw0-9 gw0-9 bw0-9 rx0-4 rw10 gy0-3 gx0-3 gw10 bz0 gz0-3 bx0-3 bw10 bz1 by0-3 ry0-4 bz2 rz0-4 bz3"},
    {6, "rw0-9 gw0-9 bw0-9 rx0-3 rw10 gz4 gy0-3 gx0-4 gw10 gz0-3 bx0-3 bw10 bz1 by0-3 ry0-3 bz0 bz2 rz0-3 gy4 bz3"},
    {10, "rw0-9 gw0-9 bw0-9 rx0-3 rw10 by4 gy0-3 gx0-3 gw10 bz0 gz0-3 bx0-4 bw10 by0-3 ry0-3 bz1-2 rz0-3 bz4-3"},
    {14, "rw0-8 by4 gw0-8 gy4 bw0-8 bz4 rx0-4 gz4 gy0-3 gx0-4 bz0 gz0-3 bx0-4 bz1 by0-3 ry0-4 bz2 rz0-4 bz3"},
    {18, "rw0-7 gz4 by4 gw0-7 bz2 gy4 bw0-7 bz3-4 rx0-5 gy0-3 gx0-4 bz0 gz0-3 bx0-4 bz1 by0-3 ry0-5 rz0-5"},
    {22, "rw0-7 bz0 by4 gw0-7 gy5-4 bw0-7 gz5 bz4 rx0-4 gz4 gy0-3 gx0-5 gz0-3 bx0-4 bz1 by0-3 ry0-4 bz2 rz0-4 bz3"},
    {26, "rw0-7 bz1 by4 gw0-7 by5 gy4 bw0-7 bz5-4 rx0-4 gz4 gy0-3 gx0-4 bz0 gz0-3 bx0-5 by0-3 ry0-4 bz2 rz0-4 bz3"},
    {30, "rw0-5 gz4 bz0-1 by4 gw0-5 gy5 by5 bz2 gy4 bw0-5 gz5 bz3 bz5-4 "
         "rx0-5 gy0-3 gx0-5 gz0-3 bx0-5 by0-3 ry0-5 rz0-5"},
    {3, "rw0-9 gw0-9 bw0-9 rx0-9 gx0-9 bx0-9"},
    {7, "rw0-9 gw0-9 bw0-9 rx0-8 rw10 gx0-8 gw10 bx0-8 bw10"},
    {11, "rw0-9 gw0-9 bw0-9 rx0-7 rw11-10 gx0-7 gw11-10 bx0-7 bw11-10"},
    {15, "rw0-9 gw0-9 bw0-9 rx0-3 rw15-10 gx0-3 gw15-10 bx0-3 bw15-10"}};

} // namespace lmc::rt::bptc
