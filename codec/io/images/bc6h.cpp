#include "codec/io/images/bptc.h"

#include <algorithm>
#include <cstdlib>
#include <sstream>
#include <vector>

namespace lmc::io::bptc {
namespace {

/// Where each mode keeps its colours, in the order of the block's bits. As in Microsoft's "BC6H Format", a field is a
/// channel and an end: w and x of the first line, y and z of the second. Then come the field's first and last bit.
constexpr std::pair<size_t, const char*> bc6hLayouts[] = {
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

/// By end, then by channel.
using EndValues = std::array<std::array<int, 3>, 4>;

struct Bc6hMode {
    struct Bit {
        uint8_t end, channel, place;
    };
    /// None in a reserved mode.
    std::vector<Bit> bits;
    EndValues widths{};
};

std::array<Bc6hMode, 32> parseModes() {
    std::array<Bc6hMode, 32> modes;
    for (const auto& [code, layout] : bc6hLayouts) {
        std::istringstream fields(layout);
        for (std::string field; fields >> field;) {
            const auto channel = uint8_t(std::string_view("rgb").find(field[0])), end = uint8_t(field[1] - 'w');
            const size_t dash = field.find('-');
            const int first = std::stoi(field.substr(2));
            const int last = dash == std::string::npos ? first : std::stoi(field.substr(dash + 1));
            for (int i = 0; i <= std::abs(last - first); ++i) {
                modes[code].bits.push_back({end, channel, uint8_t(first < last ? first + i : first - i)});
                ++modes[code].widths[end][channel];
            }
        }
    }
    return modes;
}

int signExtended(int value, int width) {
    return value - (value >> (width - 1) << width);
}

/// Spreads a value of `width` bits over 16.
int widened(int value, int width, bool isSigned) {
    if (isSigned)
        value = signExtended(value, width);
    const int bits = width - isSigned, magnitude = std::abs(value), most = isSigned ? 0x7fff : 0xffff;
    if (width == 16 || value == 0)
        return value;
    const int spread = magnitude >= (1 << bits) - 1 ? most : (2 * magnitude + 1) << (15 - width);
    return value < 0 ? -spread : spread;
}

/// Scales the 16 bits to the largest finite half.
uint16_t halfOf(int value, bool isSigned) {
    const int magnitude = std::abs(value) * 31 >> (isSigned ? 5 : 6);
    return uint16_t(value < 0 && magnitude ? 0x8000 | magnitude : magnitude);
}

} // namespace

Texels<uint16_t> decodeBc6h(const uint8_t* block, bool isSigned) {
    static const std::array<Bc6hMode, 32> modes = parseModes();
    constexpr uint16_t opaque = 0x3c00;
    Texels<uint16_t> texels;
    texels.fill({0, 0, 0, opaque});

    BlockBits bits(block);
    int code = bits.take(2);
    if (code > 1)
        code |= bits.take(3) << 2;
    const Bc6hMode& mode = modes[size_t(code)];
    if (mode.bits.empty())
        return texels;
    EndValues ends{};
    for (const Bc6hMode::Bit& bit : mode.bits)
        ends[bit.end][bit.channel] |= bits.take(1) << bit.place;
    const Partition partition = mode.widths[2][0] ? Partition{2, size_t(bits.take(5))} : Partition();

    // Ends with fewer bits than the first are differences from it.
    const int width = mode.widths[0][0];
    for (size_t end = 2 * size_t(partition.subsets); end-- > 0;) {
        for (size_t channel = 0; channel < 3; ++channel) {
            int& value = ends[end][channel];
            if (const int own = mode.widths[end][channel]; own < width)
                value = (ends[0][channel] + signExtended(value, own)) & ((1 << width) - 1);
            value = widened(value, width, isSigned);
        }
    }
    const std::array<int, 16> weights = partition.takeWeights(bits, partition.subsets == 2 ? 3 : 4);
    for (size_t texel = 0; texel < texels.size(); ++texel) {
        const size_t first = 2 * partition.subsetOf(texel);
        for (size_t channel = 0; channel < 3; ++channel)
            texels[texel][channel] =
                halfOf(between(ends[first][channel], ends[first + 1][channel], weights[texel]), isSigned);
    }
    return texels;
}

} // namespace lmc::io::bptc
