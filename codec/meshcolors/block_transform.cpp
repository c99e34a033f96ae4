#include "codec/meshcolors/block_transform.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace lmc::meshcolors {
namespace {

// ITU-T T.81, tables K.1 and K.2.
// clang-format off
constexpr uint8_t lumaTable[64] = {
    16, 11, 10, 16,  24,  40,  51,  61,   12, 12, 14, 19,  26,  58,  60,  55,
    14, 13, 16, 24,  40,  57,  69,  56,   14, 17, 22, 29,  51,  87,  80,  62,
    18, 22, 37, 56,  68, 109, 103,  77,   24, 35, 55, 64,  81, 104, 113,  92,
    49, 64, 78, 87, 103, 121, 120, 101,   72, 92, 95, 98, 112, 100, 103,  99};
// clang-format on
/// The rest of the chroma table is 99.
constexpr uint8_t chromaCorner[4][4] = {{17, 18, 24, 47}, {18, 21, 26, 66}, {24, 26, 56, 99}, {47, 66, 99, 99}};

using Row = std::array<float, 8>;

/// By length, then by input: its share of each output.
struct Kernels {
    std::array<std::array<Row, 8>, 9> forward{}, inverse{};

    Kernels() {
        for (size_t length = 1; length <= 8; ++length) {
            for (size_t k = 0; k < length; ++k) {
                for (size_t n = 0; n < length; ++n) {
                    // Rounded, so that no difference between the libraries' cosines is left.
                    const double wave =
                        std::round(std::cos(std::numbers::pi * (double(n) + 0.5) * double(k) / double(length)) *
                                   0x1p20) /
                        0x1p20;
                    forward[length][n][k] = float(k ? wave : 1 / double(length));
                    inverse[length][k][n] = float(k ? 2 * wave / double(length) : 1);
                }
            }
        }
    }
};

const Kernels& kernels() {
    static const Kernels all;
    return all;
}

void transformLine(const std::array<Row, 8>& kernel, float* values, int length, int stride) {
    Row sums{};
    for (int i = 0; i < length; ++i)
        if (const float value = values[i * stride]; value != 0)
            for (size_t out = 0; out < 8; ++out)
                sums[out] += value * kernel[size_t(i)][out];
    for (int i = 0; i < length; ++i)
        values[i * stride] = sums[size_t(i)];
}

} // namespace

BlockShape::BlockShape(int reach, bool isEdge)
    : m_reach(reach), m_rows(isEdge ? 1 : std::min(reach, 8)), m_isEdge(isEdge) {
    for (int diagonal = 0; diagonal < reach; ++diagonal)
        for (int step = 0; step <= diagonal; ++step)
            if (const int y = diagonal % 2 ? step : diagonal - step; y < m_rows && diagonal - y < 8)
                m_scan.push_back(uint8_t(8 * y + diagonal - y));
}

const BlockShape& BlockShape::of(int reach, bool isEdge) {
    static const std::vector<BlockShape> shapes = [] {
        std::vector<BlockShape> all;
        all.reserve(32);
        for (int index = 0; index < 32; ++index)
            all.emplace_back(index / 2, index % 2);
        return all;
    }();
    return shapes[size_t(2 * std::min(reach, 15) + isEdge)];
}

// A block is symmetric, so column x is as long as row x.
void BlockShape::forward(BlockValues& values) const {
    for (int y = 0; y < m_rows; ++y)
        transformLine(kernels().forward[size_t(rowLength(y))], &values[size_t(8 * y)], rowLength(y), 1);
    for (int x = 0; x < m_rows && !m_isEdge; ++x)
        transformLine(kernels().forward[size_t(rowLength(x))], &values[size_t(x)], rowLength(x), 8);
}

void BlockShape::inverse(BlockValues& values) const {
    const Kernels& all = kernels();
    for (int x = 0; x < m_rows && !m_isEdge; ++x)
        transformLine(all.inverse[size_t(rowLength(x))], &values[size_t(x)], rowLength(x), 8);
    for (int y = 0; y < m_rows; ++y)
        transformLine(all.inverse[size_t(rowLength(y))], &values[size_t(8 * y)], rowLength(y), 1);
}

BlockValues quantiserSteps(size_t component, bool isEdge, float factor, bool even) {
    const auto evenScale = [&](size_t frequency) { return !even ? 1 : frequency ? 2 : 0.35355339f; };
    BlockValues steps{};
    for (size_t place = 0; place < (isEdge ? 8 : 64); ++place) {
        const size_t entry = isEdge ? BlockShape::of(15, false).scan()[place] : place, u = entry % 8, v = entry / 8;
        const float table = component == 0 ? lumaTable[entry] : u < 4 && v < 4 ? chromaCorner[v][u] : 99;
        steps[place] = table * factor * evenScale(place % 8) * (!isEdge ? evenScale(place / 8) : even ? 1 : 0.1f);
    }
    return steps;
}

} // namespace lmc::meshcolors
