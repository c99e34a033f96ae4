#include "codec/lightmap/parts/lamp_reach.h"

#include "codec/compute/parallel.h"
#include "codec/runtime/lightmap/lamp_tiles.h"

namespace lmc::lightmap {

static rt::Grid lampTilesOf(const LayerSurvey& survey) {
    return {survey.width, survey.height, rt::lampTileSide};
}

template <class Visit>
static void forTexelsOfTile(const LayerSurvey& survey, int tile, Visit visit) {
    const Rect box = lampTilesOf(survey).box(tile);
    for (int y = box.y; y < box.y + box.height; ++y)
        for (int x = box.x; x < box.x + box.width; ++x)
            visit(survey.at(x, y));
}

static std::vector<float> rgbLengths(const Layer& layer, int frame, const Rect& rect) {
    std::vector<float> values(4 * rect.area());
    layer.unpack(frame, rect, values.data());
    for (size_t texel = 0; texel < rect.area(); ++texel) {
        const float* rgb = &values[4 * texel];
        values[texel] = std::sqrt(rgb[0] * rgb[0] + rgb[1] * rgb[1] + rgb[2] * rgb[2]);
    }
    values.resize(rect.area());
    return values;
}

LampReach::LampReach(const Original& day, const Progress& progress)
    : m_day(day), m_darkest(day.surveys[0].lit.size(), INFINITY) {
    constexpr int bandRows = 64;
    const Rect bounds = day.sequence.layers[0].shape().bounds();
    for (const Original* bakes : {&day, day.parts.states.get()}) {
        if (!bakes)
            continue;
        for (const FrameLight& light : bakes->surveys[0].light) {
            m_leastEnergy = std::min(m_leastEnergy, light.energy);
            m_leastFloor = light.energy > 0 ? std::min(m_leastFloor, light.floor) : m_leastFloor;
        }
        parallelFor(size_t((bounds.height - 1) / bandRows + 1), progress, [&](size_t number) {
            const Rect band = bounds.intersected({0, int(number) * bandRows, bounds.width, bandRows});
            float* darkest = &m_darkest[day.surveys[0].at(0, band.y)];
            for (int frame = 0; frame < bakes->sequence.timeline.frames(); ++frame) {
                const std::vector<float> lengths = rgbLengths(bakes->sequence.layers[0], frame, band);
                for (size_t texel = 0; texel < lengths.size(); ++texel)
                    darkest[texel] = std::min(darkest[texel], lengths[texel]);
            }
        });
    }
}

float LampReach::leastFloor(size_t lamp) const {
    const FrameLight& own = m_day.parts.lamps[lamp]->surveys[0].light[0];
    return std::min(m_leastFloor, own.floor);
}

std::vector<Bytes> LampReach::findTiles(const Loss& loss, const Progress& progress) const {
    // One texel may lose this many times what its patch may.
    constexpr double texelOverPatch = 3;
    const LayerSurvey& day = m_day.surveys[0];
    const size_t lamps = m_day.parts.lamps.size();
    // The first lamps must leave something for the others, though few of them are dim in the same places.
    const double ownShare = 1 / std::sqrt(double(lamps));
    std::vector<Bytes> kept;
    std::vector<float> lost(m_darkest.size());
    for (size_t lamp = 0; lamp < lamps; ++lamp) {
        progress.check();
        const Original& own = *m_day.parts.lamps[lamp];
        const Layer& layer = own.sequence.layers[0];
        const std::vector<float> light = rgbLengths(layer, 0, layer.shape().bounds());
        const float floor = leastFloor(lamp);
        std::vector<std::pair<double, int>> dim;
        Bytes& tiles = kept.emplace_back(size_t(lampTilesOf(day).count()), 1);
        for (int tile = 0; tile < int(tiles.size()); ++tile) {
            double count = 0, alone = 0, together = 0, worst = 0, energy = 0;
            forTexelsOfTile(day, tile, [&](size_t at) {
                if (!day.used[at] && !own.surveys[0].used[at])
                    return;
                const double beneath = std::max(m_darkest[at], floor), share = light[at] / beneath,
                             total = (light[at] + lost[at]) / beneath;
                count += 1;
                alone += share * share;
                together += total * total;
                worst = std::max(worst, total);
                energy += double(light[at]) * light[at];
            });
            const double allowed = count * loss.patch * loss.patch;
            if (energy == 0 ||
                (alone <= allowed * ownShare * ownShare && together <= allowed && worst <= texelOverPatch * loss.patch))
                dim.emplace_back(energy, tile);
        }
        std::ranges::sort(dim);
        double room = (m_leastEnergy + own.surveys[0].light[0].energy) * loss.frame * loss.frame / double(lamps);
        for (const auto& [energy, tile] : dim) {
            if ((room -= energy) < 0)
                break;
            tiles[size_t(tile)] = 0;
            forTexelsOfTile(day, tile, [&](size_t at) { lost[at] += light[at]; });
        }
    }
    return kept;
}

/// The day's coverage, so that the lamp is fitted wherever the sum is measured. Padding whose chart lies in a tile that
/// was left out counts as covered, or it would be filled from another chart.
void LampReach::markCoverage(Image& light, const Bytes& kept) const {
    const LayerSurvey& day = m_day.surveys[0];
    for (int y = 0; y < day.height; ++y) {
        for (int x = 0; x < day.width; ++x) {
            if (!kept[day.at(x, y)])
                continue;
            bool isCovered = day.covered.empty() || day.covered[day.at(x, y)];
            const Rect around = Rect{x - 1, y - 1, 3, 3}.intersected(light.bounds());
            for (int ny = around.y; ny < around.bottom() && !isCovered; ++ny)
                for (int nx = around.x; nx < around.right(); ++nx)
                    isCovered |= day.covered[day.at(nx, ny)] && !kept[day.at(nx, ny)];
            Rgba texel = light.texel(x, y);
            texel[3] = isCovered && (!day.covered.empty() || texel[0] + texel[1] + texel[2] > 0);
            light.setTexel(x, y, texel);
        }
    }
}

std::shared_ptr<Original> LampReach::trimmed(size_t lamp, const Bytes& tiles, const Progress& progress) const {
    const Sequence& whole = m_day.parts.lamps[lamp]->sequence;
    const LayerSurvey& day = m_day.surveys[0];
    Bytes kept(m_darkest.size());
    for (size_t tile = 0; tile < tiles.size(); ++tile)
        forTexelsOfTile(day, int(tile), [&](size_t at) { kept[at] = tiles[tile]; });
    Sequence sequence{whole.timeline, {}, {}, whole.reading};
    for (const Layer& layer : whole.layers) {
        Image frame = layer.frame(0);
        const size_t size = bytesPerTexel(frame.format());
        for (size_t at = 0; layer.role != LMC_PROBES && at < kept.size(); ++at)
            if (!kept[at])
                std::memset(frame.at(0, 0) + at * size, 0, size);
        if (layer.role == LMC_IRRADIANCE && hasAlpha(frame.format()))
            markCoverage(frame, kept);
        sequence.layers.push_back({layer.role, {std::move(frame)}, layer.name});
    }
    auto result = std::make_shared<Original>(std::move(sequence), progress, m_day.memoryBudget);
    float& floor = result->surveys[0].light[0].floor;
    floor = std::min(floor, leastFloor(lamp));
    return result;
}

} // namespace lmc::lightmap
