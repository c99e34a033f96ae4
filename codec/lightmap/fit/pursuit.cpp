#include "codec/lightmap/fit/pursuit.h"

#include "codec/lightmap/quality/survey.h"
#include "codec/lightmap/transform/curve_fit.h"

namespace lmc::lightmap {
namespace {

using paged::strokeCount;
using paged::strokeLength;
using paged::strokeStart;
using simd::Floats;
using simd::lanes;

/// Of the strokes along x, those with the highest bounds. Trying all makes files no smaller.
constexpr size_t triedStrokes = 12;
/// Of the mean weight. A stroke that barely reaches a texel that counts must not blow up those that do not.
constexpr float stiffness = 0.003f;

/// By stroke and place: its value in four lanes, and the square of that in the others.
constexpr auto strokeLanes = [] {
    std::array<std::array<std::array<float, lanes>, patchSide>, strokeCount> table{};
    for (size_t stroke = 0; stroke < strokeCount; ++stroke)
        for (size_t x = 0; x < patchSide; ++x)
            for (size_t lane = 0; lane < lanes; ++lane)
                table[stroke][x][lane] =
                    paged::strokeValues[stroke][x] * (lane < 4 ? 1 : paged::strokeValues[stroke][x]);
    return table;
}();

/// Eight neighbouring strokes of one length, over a line of vectors.
template <int W, int Length>
LMC_INLINE void overStrokes(int first, const Floats<W>* line, Floats<W> (&sums)[lanes]) {
    LMC_UNROLL for (int i = 0; i < lanes; ++i) sums[i] = 0.f;
    for (int x = 0; x < Length; ++x) {
        LMC_UNROLL for (int i = 0; i < lanes; ++i) {
            const int at = ((first + i) % patchSide & -Length) + x;
            sums[i] += line[at] * Floats<W>::load(strokeLanes[size_t(first + i)][size_t(at)].data());
        }
    }
}

/// `take(first, sums)` gets every eight strokes.
template <int W, int Length = patchSide, class Take>
LMC_INLINE void overAllStrokes(const Floats<W>* line, Take take, int first = 0) {
    for (const int each : {first, first + lanes}) {
        Floats<W> sums[lanes];
        overStrokes<W, Length>(each, line, sums);
        take(each, sums);
    }
    if constexpr (Length > 1)
        overAllStrokes<W, Length / 2>(line, take, first + patchSide);
}

} // namespace

float Pursuit::error() const {
    float totals[4] = {};
    for (const auto& row : m_texels)
        for (const Texel& texel : row)
            for (int c = 0; c < 4; ++c)
                totals[c] +=
                    texel.weights[c] * (texel.original[c] - texel.decoded[c]) * (texel.original[c] - texel.decoded[c]);
    return totals[0] + totals[1] + totals[2] + totals[3];
}

Pursuit::Sums Pursuit::sumsAt(int x, int y) const {
    const Texel& texel = m_texels[y][x];
    Sums sums{};
    for (size_t c = 0; c < 4; ++c) {
        const float slope = m_slope.at(texel.decoded[c]), weight = texel.weights[c] * slope;
        sums[c] = weight * (texel.original[c] - texel.decoded[c]);
        sums[4 + c] = weight * slope;
    }
    return sums;
}

std::optional<paged::TouchUp> Pursuit::next() {
    int bestX = 0, bestY = 0;
    Sums best{};
    simd::run([&]<int W>() LMC_INLINE_LAMBDA {
        Floats<W> rows[strokeCount][patchSide];
        float least = 1e-30f;
        for (int y = 0; y < patchSide; ++y) {
            Floats<W> line[patchSide];
            for (int x = 0; x < patchSide; ++x) {
                const Sums sums = sumsAt(x, y);
                line[x] = Floats<W>::load(sums.data());
                least += (stiffness / (patchSide * patchSide)) * sums[5];
            }
            overAllStrokes<W>(line, [&](int first, const Floats<W>(&sums)[lanes]) LMC_INLINE_LAMBDA {
                LMC_UNROLL for (int i = 0; i < lanes; ++i) rows[first + i][y] = sums[i];
            });
        }
        // By the Cauchy-Schwarz inequality, no pair with a stroke along x gains more than its rows would one by one.
        std::pair<float, int> bounds[strokeCount];
        for (int alongX = 0; alongX < strokeCount; ++alongX) {
            Floats<W> bound = 0.f;
            for (int first = 0; first < patchSide; first += lanes) {
                Floats<W> sums[lanes];
                std::copy_n(&rows[alongX][first], lanes, sums);
                transpose(sums);
                LMC_UNROLL for (int c = 0; c < 4; ++c) bound += sums[c] * sums[c] / (sums[4 + c] + least);
            }
            bounds[alongX] = {-sum(bound), alongX};
        }
        std::partial_sort(bounds, bounds + triedStrokes, std::end(bounds));
        float most = 0;
        for (const auto& bound : std::span(bounds, triedStrokes)) {
            const int alongX = bound.second;
            overAllStrokes<W>(rows[alongX], [&](int first, Floats<W>(&sums)[lanes]) LMC_INLINE_LAMBDA {
                transpose(sums);
                Floats<W> gains = 0.f;
                LMC_UNROLL for (int c = 0; c < 4; ++c) gains += sums[c] * sums[c] / (sums[4 + c] += least);
                if (!any(gains > most))
                    return;
                for (int i = 0; i < lanes; ++i) {
                    if (gains[i] > most) {
                        most = gains[i];
                        bestX = alongX;
                        bestY = first + i;
                        for (size_t lane = 0; lane < lanes; ++lane)
                            best[lane] = sums[lane][i];
                    }
                }
            });
        }
    });
    return apply(bestX, bestY, best);
}

std::optional<paged::TouchUp> Pursuit::nextAt(int x, int y) {
    return apply(strokeCount - patchSide + x, strokeCount - patchSide + y, sumsAt(x, y));
}

std::optional<paged::TouchUp> Pursuit::apply(int alongX, int alongY, const Sums& sums) {
    float wanted[4], largest = 0;
    for (size_t c = 0; c < 4; ++c)
        wanted[c] = sums[4 + c] > 0 ? sums[c] / sums[4 + c] : 0;
    toOpponent(wanted);
    for (const float value : wanted)
        largest = std::max(largest, std::abs(value));
    if (!(largest > 0x1p-30f && largest < 0x1p30f))
        return std::nullopt;
    std::optional<paged::TouchUp> best;
    float mostWorth = 0;
    for (int finer = -1; finer < 3; ++finer) {
        paged::TouchUp trial{.strokes = {uint8_t(alongX), uint8_t(alongY)},
                             .exponent = int8_t(std::ilogb(largest) - finer)};
        float cost = bits::touchUpPlace, gain = 0;
        for (size_t c = 0; c < 4; ++c) {
            trial.levels[c] = int32_t(std::lround(std::ldexp(wanted[c], -trial.exponent)));
            cost += bits::touchUpLevel * float(std::abs(trial.levels[c]));
        }
        const std::array<float, 4> colour = paged::colourOf(trial);
        for (size_t c = 0; c < 4; ++c)
            gain += colour[c] * (2 * sums[c] - colour[c] * sums[4 + c]);
        if (gain / cost > mostWorth) {
            mostWorth = gain / cost;
            best = trial;
        }
    }
    if (!best)
        return best;
    const std::array<float, 4> colour = paged::colourOf(*best);
    for (int y = strokeStart(alongY); y < strokeStart(alongY) + strokeLength(alongY); ++y) {
        for (int x = strokeStart(alongX); x < strokeStart(alongX) + strokeLength(alongX); ++x) {
            const float share =
                paged::strokeValues[size_t(alongX)][size_t(x)] * paged::strokeValues[size_t(alongY)][size_t(y)];
            for (size_t c = 0; c < 4; ++c) {
                float& light = m_texels[y][x].decoded[c];
                light =
                    std::clamp(light + colour[c] * share * m_slope.at(light), m_common.lowest(), m_common.highest());
            }
        }
    }
    return best;
}

} // namespace lmc::lightmap
