#include "codec/lightmap/fit/quantise.h"

#include "codec/lightmap/signal/marks.h"
#include "codec/runtime/paged/coefficient_syntax.h"

namespace lmc::lightmap {
namespace {

constexpr int neighbourStride = paged::maxTileSide + 4;
/// The same coefficient of the components before and after counts as a neighbour of this weight.
constexpr float acrossWeight = 1.5f;

struct QuantiserScratch {
    /// By place, with a margin of 2: what the magnitudes would be under a plain dead zone, and the weights of those.
    alignas(64) float likely[neighbourStride * neighbourStride * lanes];
    float exists[neighbourStride * neighbourStride], shares[paged::maxTileSide * paged::maxTileSide];
    alignas(64) int32_t levels[paged::maxTileSide * paged::maxTileSide * lanes];
    struct Place {
        uint8_t u, v;
        uint16_t at;
    } places[paged::maxTileSide * paged::maxTileSide];
    uint16_t nonzero[paged::maxTileSide * paged::maxTileSide];
};

template <class Load>
LMC_INLINE auto neighbourSum(int stride, Load load) {
    return (load(-1) + load(1) + load(-stride) + load(stride)) * 2.f + load(-stride - 1) + load(-stride + 1) +
           load(stride - 1) + load(stride + 1) + load(-2) + load(2) + load(-2 * stride) + load(2 * stride);
}

template <int W>
LMC_INLINE Floats<W> likelyMagnitudes(const Floats<W>& values) {
    return toFloats(truncated(min(abs(values), 1e6f) + 0.4f));
}

} // namespace

std::vector<paged::Term> quantiseTile(const paged::TileShape& shape, const Matrix& images, size_t firstRow,
                                      float factor, std::span<float> gains) {
    QuantiserScratch& scratch = threadScratch<QuantiserScratch>();
    const int stride = shape.columns + 4;
    const auto area = size_t(stride * (shape.rows + 4));
    std::fill_n(scratch.exists, area, 0.f);
    std::fill_n(scratch.likely, area * lanes, 0.f);
    size_t cells = 0;
    for (int v = 0; v < shape.rows; ++v)
        for (int u = 0; u < shape.coefficientRows[v]; ++u)
            scratch
                .exists[(scratch.places[cells++] = {uint8_t(u), uint8_t(v), uint16_t((v + 2) * stride + u + 2)}).at] =
                1;
    const float overhead = cells > paged::smallTile ? bits::extents : bits::flag;
    for (size_t i = 0; i < cells; ++i)
        scratch.shares[i] = 1 / (2 * acrossWeight + neighbourSum(stride, [&](int by) {
                                     return scratch.exists[scratch.places[i].at + by];
                                 }));

    std::vector<paged::Term> terms;
    simd::run([&]<int W>() LMC_INLINE_LAMBDA {
        for (size_t column = 0; column < images.columns(); column += lanes) {
            Floats<W> largest = 0.f, saved = -overhead;
            for (size_t i = 0; i < cells; ++i) {
                const Floats<W> likely = likelyMagnitudes(Floats<W>::load(images[firstRow + i] + column) * factor);
                likely.store(scratch.likely + lanes * scratch.places[i].at);
                largest = max(largest, likely);
            }
            size_t found = 0;
            for (size_t i = 0; i < cells && any(largest > 0.f); ++i) {
                const float *row = images[firstRow + i] + column,
                            *likely = scratch.likely + lanes * scratch.places[i].at;
                const Floats<W> value = Floats<W>::load(row) * factor, size = min(abs(value), 0x1p27f);
                if (!any(size > 0.5f))
                    continue;
                float beside[lanes + 2] = {};
                Floats<W>::load(likely).store(beside + 1);
                beside[0] = column ? std::abs(row[-1] * factor) : 0;
                const Floats<W> sum =
                    neighbourSum(stride,
                                 [&](int by) LMC_INLINE_LAMBDA { return Floats<W>::load(likely + lanes * by); }) +
                    min(Floats<W>::load(beside) + Floats<W>::load(beside + 2), 4.f) * acrossWeight;
                const LevelCost<Floats<W>> cost(sum * scratch.shares[i]);
                const Floats<W> down = toFloats(truncated(size)),
                                level = down + select(size - down > cost.threshold(down), Floats<W>(1), 0.f);
                saved += select(level > 0.f, level * (2.f * size - level) * (1 / errorPerBit) - cost.of(level), 0.f);
                if (any(level > 0.f)) {
                    truncated(select(value < 0.f, 0.f - level, level)).store(scratch.levels + lanes * found);
                    scratch.nonzero[found++] = uint16_t(i);
                }
            }
            for (size_t k = column; k < std::min(column + lanes, images.columns()); ++k) {
                if (!(saved[int(k - column)] > 0))
                    continue;
                gains[k] += saved[int(k - column)];
                size_t count = terms.size();
                terms.resize(count + found);
                for (size_t i = 0; i < found; ++i) {
                    const auto& place = scratch.places[scratch.nonzero[i]];
                    terms[count] = {place.u, place.v, uint16_t(k), scratch.levels[lanes * i + k - column]};
                    count += terms[count].level != 0;
                }
                terms.resize(count);
            }
        }
    });
    return terms;
}

} // namespace lmc::lightmap
