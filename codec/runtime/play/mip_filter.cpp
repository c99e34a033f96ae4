#include "mip_filter.h"

#include "../texture/texel_vectors.h"
#include "../texture/texels.h"

namespace lmc::rt {
namespace {

/// How many texels of the smaller level are made at a time.
constexpr int runLength = 64;
constexpr int mostTaps = 3;
/// Where there are only gaps, they are averaged.
constexpr float leastWeight = 0x1p-20f;
constexpr float largestHalf = 65504;

/// The texels of the larger level that one of the smaller covers along an axis, and its share of each.
struct Taps {
    int first = 0, count = 0;
    float shares[mostTaps] = {};

    Taps() = default;
    Taps(int texel, int from, int to) {
        const int64_t start = int64_t(texel) * from, end = start + from;
        first = int(start / to);
        for (int64_t edge = int64_t(first) * to; edge < end; edge += to)
            shares[count++] = float(std::min(edge + to, end) - std::max(edge, start)) / float(from);
    }
};

/// Red, green, blue and alpha times the weight, and then the weight.
using Sums = float[5][mostTaps * runLength + 2 * lanes];

template <int W>
LMC_INLINE void sumRows(const WeightedSurface& from, const Taps& rows, int left, int width, Sums& sums) {
    for (int x = 0; x < width; x += lanes) {
        Floats<W> total[5] = {0.f, 0.f, 0.f, 0.f, 0.f};
        for (int tap = 0; tap < rows.count; ++tap) {
            uint8_t bytes[lanes] = {};
            const uint8_t* weights = from.weights.at(left + x, rows.first + tap);
            if (width - x < lanes)
                weights = static_cast<const uint8_t*>(std::memcpy(bytes, weights, size_t(width - x)));
            const Floats<W> weight = max(toFloats(Ints<W>::load(weights)), leastWeight) * rows.shares[tap];
            Floats<W> rgba[4];
            loadTexels(from.texels.format, from.texels.at(left + x, rows.first + tap), size_t(width - x), rgba);
            LMC_UNROLL for (int c = 0; c < 4; ++c) total[c] += rgba[c] * weight;
            total[4] += weight;
        }
        LMC_UNROLL for (int c = 0; c < 5; ++c) total[c].store(&sums[c][x]);
    }
}

template <int W>
LMC_INLINE Floats<W> sumColumns(const float* sums, const Taps* columns, int left, bool halves) {
    if (halves) {
        const float* pairs = sums + (columns->first - left);
        Floats<W> even = Floats<W>::load(pairs), odd = Floats<W>::load(pairs + lanes);
        unzip(even, odd);
        return (even + odd) * 0.5f;
    }
    float values[lanes] = {};
    for (int lane = 0; lane < lanes; ++lane)
        for (int tap = 0; tap < columns[lane].count; ++tap)
            values[lane] += sums[columns[lane].first - left + tap] * columns[lane].shares[tap];
    return Floats<W>::load(values);
}

template <int W>
LMC_INLINE void shrinkRun(const WeightedSurface& from, const WeightedSurface& to, const Box& run) {
    Taps columns[runLength];
    for (int x = 0; x < run.width; ++x)
        columns[x] = Taps(run.x + x, from.texels.width, to.texels.width);
    const int left = columns[0].first, width = columns[run.width - 1].first + columns[run.width - 1].count - left;
    Sums sums = {};
    for (int y = run.y; y < run.y + run.height; ++y) {
        sumRows<W>(from, Taps(y, from.texels.height, to.texels.height), left, width, sums);
        for (int x = 0; x < run.width; x += lanes) {
            const bool halves = from.texels.width == 2 * to.texels.width;
            const Floats<W> weight = sumColumns<W>(sums[4], columns + x, left, halves);
            Floats<W> rgba[4];
            LMC_UNROLL for (int c = 0; c < 4; ++c) rgba[c] =
                clamp(sumColumns<W>(sums[c], columns + x, left, halves) / max(weight, leastWeight / 2), -largestHalf,
                      largestHalf);
            const auto count = size_t(std::min(lanes, run.width - x));
            storeTexels(to.texels.format, rgba, count, to.texels.at(run.x + x, y));
            // A sliver of padding is still padding.
            const uint64_t bytes = lowBytes(max(rounded(weight), (weight > 2 * leastWeight) & WeightPlane::padding));
            std::memcpy(to.weights.at(run.x + x, y), &bytes, count);
        }
    }
}

} // namespace

void shrink(const WeightedSurface& from, const WeightedSurface& to, const Box& box) {
    simd::run([&]<int W>() {
        for (int x = 0; x < box.width; x += runLength)
            shrinkRun<W>(from, to, {box.x + x, box.y, std::min(runLength, box.width - x), box.height});
    });
}

void dilate(const WeightedSurface& level, const Box& box) {
    const Surface& texels = level.texels;
    for (int y = box.y; y < box.y + box.height; ++y) {
        for (int x = box.x; x < box.x + box.width; ++x) {
            if (*level.weights.at(x, y) != WeightPlane::gap)
                continue;
            const Box around = overlapOf({x - 1, y - 1, 3, 3}, {0, 0, texels.width, texels.height});
            float sum[4] = {}, total = 0;
            for (int row = around.y; row < around.y + around.height; ++row) {
                const uint8_t* weights = level.weights.at(around.x, row);
                if (std::count(weights, weights + around.width, WeightPlane::gap) == around.width)
                    continue;
                float rgba[3][4];
                convertTexels(texels.format, texels.at(around.x, row), size_t(around.width), Format::Rgba32F,
                              reinterpret_cast<uint8_t*>(rgba));
                for (int i = 0; i < around.width; ++i) {
                    total += float(weights[i]);
                    for (int c = 0; c < 4; ++c)
                        sum[c] += rgba[i][c] * float(weights[i]);
                }
            }
            if (total == 0)
                continue;
            for (float& channel : sum)
                channel /= total;
            convertTexels(Format::Rgba32F, reinterpret_cast<const uint8_t*>(sum), 1, texels.format, texels.at(x, y));
        }
    }
}

} // namespace lmc::rt
