#include "render.h"

#include "../simd/dispatch.h"
#include "../texture/texel_vectors.h"
#include "strokes.h"

namespace lmc::paged {
namespace {

/// `first` in the lanes of the first key, and `second` in those of the other.
template <int W>
LMC_INLINE Floats<W> byKey(float first, float second) {
    const float values[lanes] = {first, first, first, first, second, second, second, second};
    return Floats<W>::load(values);
}

/// The mix is linear, so the components are mixed as coefficients and only the result is transformed.
template <int W>
LMC_INLINE void renderTiles(const Common& common, const Leaf& leaf, const size_t (&keys)[2], RenderScratch& scratch) {
    for (size_t k = 0; k < leaf.components.size(); ++k)
        for (size_t i = 0; i < 2; ++i)
            std::memcpy(scratch.mix + lanes * k + 4 * i, &leaf.curves[keys[i] * leaf.curveStride() + 4 * k], 16);
    const Bend a = common.bendAt(leaf.keys[keys[0]]), b = common.bendAt(leaf.keys[keys[1]]);
    const Bends<W> bends{byKey<W>(a.scale, b.scale), byKey<W>(a.floor, b.floor), byKey<W>(a.rate, b.rate),
                         byKey<W>(a.knee, b.knee)};
    const Floats<W> highest = common.highest(), lowest = common.lowest(), centre = common.centre();
    const Padded grid = leaf.grid;

    for (const Tile& tile : leaf.tiles) {
        const std::span<const Cell> cells = leaf.cells.subspan(tile.firstCell, tile.cells);
        const std::span<const Term> terms = leaf.terms.subspan(tile.firstTerm, tile.terms);
        int columns = 1, rows = 1;
        for (const Term& term : terms) {
            columns = std::max(columns, term.u + 1);
            rows = std::max(rows, term.v + 1);
        }
        std::memset(scratch.coefficients, 0, sizeof(float) * lanes * size_t(columns * rows));
        for (const Term& term : terms) {
            float* sum = scratch.coefficients + lanes * (term.v * columns + term.u);
            (Floats<W>::load(sum) + Floats<W>::load(scratch.mix + lanes * term.component) * float(term.level))
                .store(sum);
        }
        float* texels = scratch.texels;
        inverseTile<W>(scratch.waves, TileShape(cells), cells.size(), scratch.coefficients, columns, rows,
                       scratch.between, [&](int cell, const Floats<W>& units) LMC_INLINE_LAMBDA {
                           units.store(texels + lanes * grid.at(cells[size_t(cell)]));
                       });
        const Floats<W> step = eighthOctaves(tile.step);
        for (const Cell cell : cells) {
            float* texel = texels + lanes * grid.at(cell);
            clamp(bends.toLight(Floats<W>::load(texel) * step) + centre, lowest, highest).store(texel);
        }
    }
}

template <int W>
LMC_INLINE void fillPadding(const Leaf& leaf, float* texels) {
    int offsets[8];
    for (size_t side = 0; side < 8; ++side)
        offsets[side] = lanes * (fillOffsets[side][1] * leaf.grid.stride() + fillOffsets[side][0]);
    for (const Fill& fill : leaf.fills) {
        float* texel = texels + lanes * leaf.grid.at(fill.cell);
        Floats<W> total = 0.f;
        for (unsigned sources = fill.sources; sources; sources &= sources - 1) {
            const int side = std::countr_zero(sources);
            total += Floats<W>::load(texel + offsets[side]) * float(2 - (side >> 2));
        }
        (total / float(fill.weight)).store(texel);
    }
}

template <int W>
LMC_INLINE void touchUp(const Common& common, const Leaf& leaf, const size_t (&keys)[2], float* texels) {
    for (const TouchUp& each : leaf.touchUps) {
        if (each.key != keys[0] && each.key != keys[1])
            continue;
        const TouchSlope slope(common.frames[size_t(leaf.keys[each.key])], common.knee);
        float both[lanes] = {};
        for (size_t i = 0; i < 2; ++i)
            if (each.key == keys[i])
                std::memcpy(both + 4 * i, colourOf(each).data(), 16);
        const int left = each.patch % leaf.patchColumns() * patchSide - leaf.inset.x,
                  top = each.patch / leaf.patchColumns() * patchSide - leaf.inset.y;
        const int firstX = left + strokeStart(each.strokes[0]), firstY = top + strokeStart(each.strokes[1]);
        const int endX = std::min(firstX + strokeLength(each.strokes[0]), leaf.grid.width),
                  endY = std::min(firstY + strokeLength(each.strokes[1]), leaf.grid.height);
        for (int y = std::max(firstY, 0); y < endY; ++y) {
            const Floats<W> colour = Floats<W>::load(both) * strokeValues[each.strokes[1]][size_t(y - top)];
            for (int x = std::max(firstX, 0); x < endX; ++x) {
                float* texel = texels + lanes * leaf.grid.at(x, y);
                if (texel[3] < 0)
                    continue;
                const auto light = Floats<W>::load(texel);
                const Floats<W> units = colour * strokeValues[each.strokes[0]][size_t(x - left)];
                clamp(light + units * (slope.least + min(abs(light), slope.kneeLight) * slope.rate), common.lowest(),
                      common.highest())
                    .store(texel);
            }
        }
    }
}

const uint16_t* alphaPlaneOf(const Leaf& leaf, size_t key) {
    size_t plane = 0;
    while (plane + 1 < leaf.alphaKeys.size() && size_t(leaf.alphaKeys[plane + 1]) <= key)
        ++plane;
    return leaf.alphas.empty() ? nullptr : &leaf.alphas[plane * leaf.grid.size()];
}

template <int W>
LMC_INLINE void storeKeys(const Common& common, const Leaf& leaf, const size_t (&keys)[2],
                          const rt::Surface (&surfaces)[2], const float* texels) {
    const uint16_t* alphas[] = {alphaPlaneOf(leaf, keys[0]), alphaPlaneOf(leaf, keys[1])};
    for (int y = 0; y < leaf.grid.height; ++y) {
        for (int x = 0; x < leaf.grid.width; x += lanes) {
            const int at = leaf.grid.at(x, y);
            Floats<W> planes[lanes];
            LMC_UNROLL for (int i = 0; i < lanes; ++i) planes[i] = Floats<W>::load(texels + lanes * (at + i));
            transpose(planes);
            LMC_UNROLL for (int key = 0; key < 2; ++key) {
                if (!surfaces[key].first)
                    continue;
                Floats<W> rgba[] = {planes[4 * key], planes[4 * key + 1], planes[4 * key + 2], planes[4 * key + 3]};
                if (alphas[key]) {
                    const Floats<W> exact = common.format == rt::Format::Rgba8
                                                ? toFloats(simd::Ints<W>::load(alphas[key] + at)) / 255.f
                                                : simd::loadHalves<W>(alphas[key] + at);
                    // Where alpha is coded, unlit texels are marked by one below 0.
                    const simd::Ints<W> unlit = rgba[3] < 0.f;
                    rgba[3] = common.channels == 4 ? select(unlit, exact, rgba[3]) : exact;
                    if (surfaces[key].marksGaps)
                        rgba[3] = select(unlit & (exact == 0.f), Floats<W>(-0.f), exact);
                }
                rt::storeTexels(common.format, rgba, size_t(leaf.grid.width - x), surfaces[key].at(x, y));
            }
        }
    }
}

} // namespace

const float* renderLight(const Common& common, const Leaf& leaf, size_t firstKey, size_t secondKey,
                         RenderScratch& scratch) {
    simd::run([&]<int W>() LMC_INLINE_LAMBDA {
        renderTiles<W>(common, leaf, {firstKey, secondKey}, scratch);
        fillPadding<W>(leaf, scratch.texels);
        touchUp<W>(common, leaf, {firstKey, secondKey}, scratch.texels);
    });
    return scratch.texels;
}

void renderKeys(const Common& common, const Leaf& leaf, size_t firstKey, size_t secondKey, const rt::Surface& first,
                const rt::Surface& second, RenderScratch& scratch) {
    float unlit[lanes];
    for (int lane = 0; lane < lanes; ++lane)
        unlit[lane] = lane % 4 == 3 ? -1 : float(common.background[lane % 4]) / 255;
    for (size_t at = 0; at < leaf.grid.size() + lanes; ++at)
        std::memcpy(scratch.texels + lanes * at, unlit, sizeof unlit);
    const float* texels = renderLight(common, leaf, firstKey, secondKey, scratch);
    const size_t keys[] = {firstKey, secondKey};
    const rt::Surface surfaces[] = {first, second};
    simd::run([&]<int W>() LMC_INLINE_LAMBDA { storeKeys<W>(common, leaf, keys, surfaces, texels); });
    for (const Fix& fix : leaf.fixes)
        for (size_t key = 0; key < 2; ++key)
            if (fix.key == keys[key] && surfaces[key].first)
                std::memcpy(surfaces[key].at(fix.cell.x, fix.cell.y), fix.words, rt::unitBytes(common.format));
}

} // namespace lmc::paged
