#include "codec/lightmap/fit/leaf_plan.h"

#include "codec/lightmap/keys/fewest_keys.h"
#include "codec/lightmap/transform/curve_fit.h"

namespace lmc::lightmap {

/// Where tiles are cut is decided by this many of the strongest components.
constexpr size_t tilingRank = 16;

LeafPlan::LeafPlan(const LeafLight& light, const OuterRing& ring, const Allowance& allowance, float weight)
    : rect(light.rect), grid(light.grid), keys(chooseFewestKeys(light, ring, allowance)), marks(light, ring) {
    const Signal& signal = light.signal;
    if (hasAlpha(signal.layer.format()))
        findAlphas(signal);
    if (light.cells.empty()) {
        tiling = Tiling(grid, marks.marks, signal.common.isPicture);
        return;
    }
    const Principal principal = Principal::fromSample(light.inSteps(keys, weight), tilingRank);
    const TexelRows images{principal.images, light.columns.data(), grid};
    tiling = Tiling(grid, marks.marks, signal.common.isPicture, &images, principal.energies.size());
}

void LeafPlan::findAlphas(const Signal& signal) {
    const bool changes = signal.survey.alphaChanges && signal.channels() == 3;
    for (size_t key = 0; key < (changes ? keys.size() : 1); ++key) {
        std::vector<uint16_t> plane = exactAlpha(signal, rect, size_t(keys[key]));
        if (signal.channels() == 4) {
            // Lit texels take no alpha from the plane, so they get whatever is cheapest.
            uint16_t usual[] = {0, 255};
            for (int y = 0; y < grid.height; ++y)
                for (auto at = size_t(grid.at(0, y)); at < size_t(grid.at(grid.width, y)); ++at)
                    if (!(marks.marks[at] & paged::Lit))
                        usual[marks.marks[at] & paged::Core] = plane[at];
            for (size_t at = 0; at < plane.size(); ++at)
                plane[at] = marks.marks[at] & paged::Lit ? usual[marks.marks[at] & paged::Core] : plane[at];
        }
        if (key == 0 || !std::equal(plane.rbegin(), plane.rend(), alphas.rbegin())) {
            alphaKeys.push_back(int32_t(key));
            alphas.insert(alphas.end(), plane.begin(), plane.end());
        }
    }
}

std::vector<LeafLight::Member> LeafPlan::members(const Signal& signal) const {
    std::vector<LeafLight::Member> result;
    std::vector<uint32_t> tiles(grid.size());
    for (uint32_t tile = 0; tile < tiling.tiles.size(); ++tile)
        for (const Cell cell : tiling.cellsOf(tiling.tiles[tile]))
            result.push_back({cell, tiles[size_t(grid.at(cell))] = tile});
    for (const paged::Fill& fill : std::span(marks.fills).first(marks.usedFills)) {
        const auto [dx, dy] = paged::fillOffsets[std::countr_zero(fill.sources)];
        const uint32_t tile = tiles[size_t(grid.at(fill.cell))] =
            tiles[size_t(grid.at(fill.cell.x + dx, fill.cell.y + dy))];
        if (signal.survey.used[signal.survey.at(rect.x + fill.cell.x, rect.y + fill.cell.y)])
            result.push_back({fill.cell, tile});
    }
    return result;
}

} // namespace lmc::lightmap
