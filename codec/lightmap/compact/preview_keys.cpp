#include "codec/lightmap/compact/preview_keys.h"

#include "codec/lightmap/split/tiling.h"
#include "codec/lightmap/transform/curve_fit.h"
#include "codec/runtime/paged/transform.h"

namespace lmc::lightmap {
namespace {

// With these, the median patch comes within about 1 dB of the file's, on real and on smooth bakes.
/// Of what a patch may err by, the share that the store's median patch does.
constexpr float usualShare = 0.75f;
/// As in Allowance: what smooth light is allowed, and what each unit of its fine detail adds.
constexpr float smoothShare = 0.2f, hiding = 8;
/// A step lies within these multiples of the error that it is to give, and is found in so many halvings.
constexpr float finestStep = 3, coarsestStep = 12;
constexpr int stepRounds = 3;
/// Touch-ups leave hardly a texel further off than this many times what its patch may be.
constexpr float farthest = 3;
/// Levels are rounded up from here, as the store's rounding by cost does on average.
constexpr float deadZone = 0.62f;

struct PreviewScratch {
    paged::Waves waves;
    alignas(64) float coefficients[paged::maxTileSide * paged::maxTileSide * lanes],
        between[paged::maxTileSide * paged::maxTileSide * lanes];
    /// A player asks for a key and then for the next, which was made with it.
    std::tuple<uint64_t, size_t, size_t> spareOf;
    Bytes spare;
};

/// The mean of each frame's three colours, in all four of its lanes.
template <int W>
LMC_INLINE Floats<W> meanByFrame(const Floats<W>& v) {
    const float a = (v[0] + v[1] + v[2]) / 3, b = (v[4] + v[5] + v[6]) / 3, both[lanes] = {a, a, a, a, b, b, b, b};
    return Floats<W>::load(both);
}

template <int W>
LMC_INLINE Floats<W> quantised(const Floats<W>& value, const Floats<W>& step, const Floats<W>& perStep) {
    const Floats<W> steps = abs(value) * perStep;
    const Floats<W> size =
        select(steps < 1e6f, toFloats(truncated(min(steps, 1e6f) + (1 - deadZone))) * step, abs(value));
    return fromBits(bitsOf(size) | (bitsOf(value) & INT32_MIN));
}

/// The step that leaves about that RMS error in a tile's coefficients.
template <int W>
LMC_INLINE Floats<W> stepFor(const Floats<W>& error, const float* coefficients, size_t count) {
    Floats<W> low = error * finestStep, high = error * coarsestStep;
    for (int round = 0; round < stepRounds; ++round) {
        const Floats<W> step = sqrt(low * high), perStep = 1.f / step;
        Floats<W> total = 0.f;
        for (size_t i = 0; i < count; ++i) {
            const auto value = Floats<W>::load(coefficients + lanes * i), off = value - quantised(value, step, perStep);
            total += off * off;
        }
        const auto isCoarse = meanByFrame(total) > error * error * float(count);
        low = select(isCoarse, low, step);
        high = select(isCoarse, step, high);
    }
    return low;
}

} // namespace

PreviewKeys::PreviewKeys(std::shared_ptr<const Original> original, size_t layer, const Goal& goal)
    : m_original(std::move(original)), m_signal(*m_original, layer, goal) {
    static std::atomic<uint64_t> made = 0;
    m_serial = ++made;
}

void PreviewKeys::decode(size_t number, size_t key, uint8_t* texels, uint8_t*) const {
    PreviewScratch& scratch = threadScratch<PreviewScratch>();
    const Leaf& leaf = m_leaves[number];
    if (scratch.spareOf != std::tuple(m_serial, number, key)) {
        const size_t next = (key + 1) % leaf.keys.size();
        scratch.spare.resize(leaf.rect.area() * bytesPerTexel(m_signal.layer.format()));
        scratch.spareOf = {m_serial, number, next};
        quantise(leaf.rect, {leaf.keys[key], leaf.keys[next]}, {texels, scratch.spare.data()});
    } else {
        std::ranges::copy(scratch.spare, texels);
    }
}

void PreviewKeys::quantise(const Rect& rect, const int (&frames)[2], uint8_t* const (&texels)[2]) const {
    const paged::Common& common = m_signal.common;
    const size_t size = bytesPerTexel(m_signal.layer.format()), area = rect.area();
    paged::Bend companders[2];
    for (size_t i = 0; i < 2; ++i) {
        m_signal.layer.read(frames[i], rect, texels[i]);
        companders[i] = common.bendAt(frames[i]);
    }
    const paged::Padded grid{rect.width, rect.height};
    Bytes marks(grid.size());
    std::vector<uint32_t> rows(grid.size());
    std::vector<float> coded(area + lanes);
    for (int y = 0, texel = 0; y < rect.height; ++y) {
        const uint8_t* used = &m_signal.survey.used[m_signal.survey.at(rect.x, rect.y + y)];
        for (int x = 0; x < rect.width; ++x, ++texel) {
            marks[size_t(grid.at(x, y))] = used[x] ? paged::Coded : 0;
            rows[size_t(grid.at(x, y))] = uint32_t(texel);
            coded[size_t(texel)] = used[x];
        }
    }
    // A row for each texel, with luma and two chromas of both frames.
    Matrix units(area + lanes, lanes);
    simd::run([&]<int W>() LMC_INLINE_LAMBDA {
        const ToUnits<W> toUnits[] = {ToUnits<W>(companders[0]), ToUnits<W>(companders[1])};
        for (size_t at = 0; at < area; at += lanes) {
            Floats<W> planes[lanes];
            for (size_t i = 0; i < 2; ++i) {
                Floats<W> c[4];
                rt::loadTexels(common.format, texels[i] + at * size, area - at, c);
                LMC_UNROLL for (size_t k = 0; k < 4; ++k) planes[4 * i + k] =
                    k < 3 && companders[i].scale > 0 ? toUnits[i](c[k] - common.centre()) : Floats<W>(0);
                toOpponent(planes + 4 * i);
            }
            transpose(planes);
            LMC_UNROLL for (size_t i = 0; i < lanes; ++i) planes[i].store(units[at + i]);
        }
    });
    const Tiling tiling(grid, marks, common.isPicture);
    const Matrix coefficients = tiling.transform({units, rows.data(), grid});
    PreviewScratch& scratch = threadScratch<PreviewScratch>();
    // Below the knee, the error in units that a patch may have.
    const auto ofPatch = float(common.knee * m_signal.tolerance());
    simd::run([&]<int W>() LMC_INLINE_LAMBDA {
        const float kneeOfLane[lanes] = {companders[0].knee, companders[0].knee, companders[0].knee,
                                         companders[0].knee, companders[1].knee, companders[1].knee,
                                         companders[1].knee, companders[1].knee};
        for (const paged::Tile& tile : tiling.tiles) {
            const std::span<const Cell> cells = tiling.cellsOf(tile);
            const float* values = coefficients[tile.firstCell];
            Floats<W> error = 1.f;
            if (common.knee > 0) {
                Floats<W> detail = 0.f;
                for (size_t i = cells.size() / 2; i < cells.size(); ++i)
                    detail += abs(Floats<W>::load(values + lanes * i));
                const Floats<W> hidden =
                    min(smoothShare + meanByFrame(detail) * (2 * hiding / float(cells.size()) / ofPatch), 1.f);
                // The first coefficient has the mean of the light.
                const float mean[] = {values[0], values[4]}, perMean = 1 / std::sqrt(3 * float(cells.size()));
                const float above[lanes] = {mean[0], mean[0], mean[0], mean[0], mean[1], mean[1], mean[1], mean[1]};
                // Near the knee and above it, the frame's noise allows less than the patch does.
                const Floats<W> darker = max(Floats<W>::load(kneeOfLane) - Floats<W>::load(above) * perMean, 0.f);
                error = min(hidden * (usualShare * ofPatch),
                            (1.f + darker * (1 / common.knee)) * (1.f + darker * (0.5f / common.knee)));
            }
            const auto share =
                float(m_signal.goal.importance.errorShare({rect.x + cells[0].x, rect.y + cells[0].y, 1, 1}));
            const float reach = common.knee > 0 ? farthest * ofPatch * share : INFINITY;
            error *= share;
            const Floats<W> step = stepFor(error, values, cells.size()), perStep = 1.f / step;
            const paged::TileShape shape(cells);
            int columns = 1, height = 1;
            for (int v = 0; v < shape.rows; ++v) {
                for (int u = 0; u < shape.coefficientRows[v]; ++u, values += lanes) {
                    const Floats<W> value = quantised(Floats<W>::load(values), step, perStep);
                    value.store(scratch.coefficients + lanes * (v * shape.columns + u));
                    if (any(abs(value) > 0.f)) {
                        columns = std::max(columns, u + 1);
                        height = v + 1;
                    }
                }
            }
            for (int v = 1; v < height && columns < shape.columns; ++v)
                std::memmove(scratch.coefficients + lanes * v * columns,
                             scratch.coefficients + lanes * v * shape.columns, sizeof(float) * lanes * size_t(columns));
            paged::inverseTile<W>(scratch.waves, shape, cells.size(), scratch.coefficients, columns, height,
                                  scratch.between, [&](int cell, const Floats<W>& value) LMC_INLINE_LAMBDA {
                                      float* texel = units[rows[size_t(grid.at(cells[size_t(cell)]))]];
                                      const auto own = Floats<W>::load(texel);
                                      clamp(value, own - reach, own + reach).store(texel);
                                  });
        }
        for (size_t at = 0; at < area; at += lanes) {
            Floats<W> planes[lanes];
            LMC_UNROLL for (size_t i = 0; i < lanes; ++i) planes[i] = Floats<W>::load(units[at + i]);
            transpose(planes);
            for (size_t i = 0; i < 2; ++i) {
                if (companders[i].scale == 0)
                    continue;
                const paged::Bends<W> compander{companders[i].scale, companders[i].floor, companders[i].rate,
                                                companders[i].knee};
                Floats<W> c[4];
                rt::loadTexels(common.format, texels[i] + at * size, area - at, c);
                paged::fromOpponent(planes + 4 * i);
                LMC_UNROLL for (size_t k = 0; k < 3; ++k) c[k] = select(
                    Floats<W>::load(&coded[at]) > 0.f,
                    clamp(compander.toLight(planes[4 * i + k]) + common.centre(), common.lowest(), common.highest()),
                    c[k]);
                rt::storeTexels(common.format, c, area - at, texels[i] + at * size);
            }
        }
    });
}

} // namespace lmc::lightmap
