#include "app/kinds/lightmap_parts.h"

#include "codec/lightmap/parts/bakes.h"
#include "codec/lightmap/play/game_formats.h"
#include "codec/lightmap/play/track_pages.h"
#include "codec/runtime/lightmap/lamp_tiles.h"

namespace lmc::app {

using namespace lightmap;

static uint64_t bytesOfTracks(const Clip& clip) {
    uint64_t bytes = 0;
    for (const Track& track : clip.tracks)
        bytes += track.bytes;
    return bytes;
}

LampCost costOfLamp(const Clip& lamp) {
    const TrackPages pages(lamp.timeline, lamp.tracks[0]);
    rt::LampTiles tiles;
    pages.check(tiles.find(pages.source()));
    const LayerShape& atlas = lamp.tracks[0].shape;
    LampCost cost{bytesOfTracks(lamp), tiles.places().size() * sizeof(int16_t),
                  double(tiles.count()) / rt::Grid{atlas.width, atlas.height, rt::lampTileSide}.count()};
    for (const Track& track : lamp.tracks)
        if (track.shape.role != LMC_PROBES)
            cost.videoBytes += rt::imageBytes(blockFormat.of(track.shape), tiles.width(), tiles.height());
    return cost;
}

uint64_t rawBytesWithParts(const Clip& clip) {
    uint64_t bytes = rawBytes(clip.shapes(), clip.timeline.frames());
    for (const auto& part : clip.parts.all())
        bytes += rawBytesWithParts(*part);
    return bytes;
}

void describeParts(const Clip& clip, Report& report) {
    report.lists.push_back({"frame_names", bakeNames(clip)});
    report.lists.push_back({"lamps", lampNames(clip)});
    if (!clip.sun.empty())
        report.add({"sun", Text::tr("Sun")}, std::string(clip.sun.isTraced ? "traced" : "live"));
    if (const LayerShape& last = clip.tracks.back().shape; last.role == LMC_PROBES)
        report.add({"probes", Text::tr("Probes")}, double(last.height));
    if (const auto& states = clip.parts.states) {
        Table& table = report.tables.emplace_back(
            Table{"states", Text::tr("States"), {{"name", Text::tr("State")}, {"frame", Text::tr("Frame")}}});
        for (int state = 0; state < states->timeline.frames(); ++state)
            table.rows.push_back({states->timeline.name(state), double(clip.timeline.frames() + state)});
    }
    Table lamps{"lamp_costs",
                Text::tr("Lamps"),
                {{"name", Text::tr("Lamp")},
                 {"reach_percent", Text::tr("Reach"), "%"},
                 {"bytes", Text::tr("Size"), "B"},
                 {"video_memory_bytes", Text::tr("Video memory"), "B"}}};
    for (const auto& lamp : clip.parts.lamps) {
        const LampCost cost = costOfLamp(*lamp);
        lamps.rows.push_back(
            {lamp->timeline.name(0), 100 * cost.reach, double(cost.fileBytes), double(cost.videoBytes)});
    }
    if (!lamps.rows.empty())
        report.tables.push_back(std::move(lamps));
}

Table partQualityTable(std::span<const PartQuality> parts, const std::vector<PartQuality>* plain) {
    Table table{"part_quality",
                Text::tr("States and lamps"),
                {{"kind", Text::tr("Light")},
                 {"name", Text::tr("Name")},
                 {"min_local_snr", Text::tr("Worst patch"), "dB"},
                 {"min_snr", Text::tr("Worst frame's SNR"), "dB"},
                 {"max_error_percent", Text::tr("Worst texel"), "%"}}};
    constexpr const char* kinds[] = {"state", "lamp", "all lamps"};
    for (const PartQuality& part : parts)
        table.rows.push_back(
            {std::string(kinds[size_t(part.kind)]), part.name, part.minLocalSnr, part.minSnr, part.maxErrorPercent});
    if (plain) {
        table.columns.push_back({"original_min_local_snr", Text::tr("Original's worst patch"), "dB"});
        for (size_t row = 0; row < parts.size(); ++row)
            table.rows[row].emplace_back((*plain)[row].minLocalSnr);
    }
    return table;
}

} // namespace lmc::app
