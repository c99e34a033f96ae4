#include "app/kinds/lightmap_kind.h"

#include "app/kinds/lightmap_parts.h"
#include "app/kinds/lightmap_sun.h"
#include "app/report/pictures.h"
#include "codec/core/text.h"
#include "codec/lightmap/data/frame_clip.h"
#include "codec/lightmap/quality/region_player.h"
#include "codec/lightmap/store/clip_file.h"
#include "codec/lightmap/tune/codec_settings.h"

#include <numeric>

namespace lmc::app {

using namespace lightmap;

static FrameSupply supplyOf(const bakes::OpenSequence& sequence, const bakes::PartFrames& part) {
    FrameSupply supply{part.timeline};
    for (const size_t layer : part.layers)
        supply.shapes.push_back(sequence.shapes()[layer]);
    supply.read = [&sequence, part](size_t layer, int frame) {
        return sequence.read(part.layers[layer], part.firstFrame + frame);
    };
    supply.readFloats = [&sequence, part](size_t layer, int frame, Image& unrounded) {
        return sequence.read(part.layers[layer], part.firstFrame + frame, &unrounded);
    };
    return supply;
}

static FrameSupply supplyOf(const bakes::OpenSequence& sequence) {
    FrameSupply day = supplyOf(sequence, sequence.files().day());
    day.probePositions = sequence.probePositions();
    day.reading = sequence.reading();
    for (const bakes::PartFrames& part : sequence.files().parts())
        (part.isLamp ? day.parts.lamps.emplace_back() : day.parts.states) =
            std::make_shared<const FrameSupply>(supplyOf(sequence, part));
    return day;
}

LightmapSource::LightmapSource(const bakes::OpenSequence& sequence, const Settings& settings, uint64_t memoryBudget,
                               const Progress& progress)
    : found(sequence.files()), encoder(readWithSun(supplyOf(sequence), found, settings, memoryBudget, progress)) {
    files = found.all();
    warnings = found.warnings = sequence.warnings();
    const Timeline& frames = original().sequence.timeline;
    repaired.resize(size_t(frames.frames()));
    for (int bake = 0; bake < sequence.timeline().frames(); ++bake)
        repaired[size_t(frames.nearestFrame(sequence.timeline().hours(bake)))] = sequence.repaired(bake);
}

uint64_t LightmapSource::rawBytes() const {
    return rawBytesWithParts(*clipOf({encoder.original(), &original().sequence}));
}

std::vector<std::string> LightmapSource::measureAgainstFiles(Encoding& encoding, const Progress& progress) const {
    if (original().unrounded.empty())
        return {};
    const Quality aimed =
        std::exchange(encoding.quality, measure(original(), *encoding.clip, progress, Against::Files));
    // Half floats in their normal range keep about 70 dB, which no target of the eye's comes near.
    const auto fell = [](double from, double to) { return to < from - (to < 50 ? 0.1 : 1) && to < 60; };
    const double frame = encoding.quality[0].minSnr(), patch = minLocalSnr(encoding.quality);
    if (!fell(aimed[0].minSnr(), frame) && !fell(minLocalSnr(aimed), patch))
        return {};
    return {Text::tr("rounding the bakes to %1 lowers the worst frame to %2 and the worst patch to %3. If the light is "
                     "very dim, bake it in larger units")
                .arg(formatName(aimed[0].shape.format), showValue(frame, "dB"), showValue(patch, "dB"))};
}

Encoded LightmapSource::encode(const Settings& settings, const Progress& progress) const {
    Tuned tuned = tune(encoder, settings, progress);
    std::vector<std::string> notes = measureAgainstFiles(tuned.encoding, progress.silent());
    std::ranges::copy(qualityWarnings(tuned.encoding.quality, original().sequence.timeline), std::back_inserter(notes));
    std::vector<Figure> figures = qualityFigures(tuned.encoding.quality);
    includeParts(figures, tuned.encoding.parts);
    return {std::move(tuned.encoding.file), tuned.shortfall, std::move(figures), {}, std::move(notes)};
}

std::vector<RatePoint> LightmapSource::sizeCurve(const Settings& settings, const Progress& progress) const {
    constexpr double levels[] = {leastLocalSnr, 14, 21, 27, 34, 46};
    // With a size among them, the settings take no preset's targets.
    const Settings sized = settings.overriddenBy({{"size", "1"}});
    std::vector<RatePoint> curve;
    for (const double level : levels) {
        const auto done = double(curve.size()), count = double(std::size(levels));
        const auto bytes = encoder.estimateBytes(sized.overriddenBy(localKnobs(sized, level)),
                                                 progress.part(done / count, (done + 1) / count));
        if (!bytes)
            return {};
        curve.push_back({level, std::max(uint64_t(*bytes), curve.empty() ? 0 : curve.back().bytes + 1)});
    }
    return curve;
}

std::vector<std::string> qualityWarnings(const Quality& quality, const Timeline& timeline) {
    std::vector<std::string> warnings;
    for (const LayerQuality& layer : quality)
        for (const Spot& spot : worstPatches(layer, 1))
            if (spot.localSnr < visibleLocalSnr)
                warnings.push_back(Text::tr("%1 has only %2 of local SNR around texel (%3, %4) at %5, which a player "
                                            "will see: raise the local SNR")
                                       .arg(layerLabel(layer.shape),
                                            showValue(std::floor(100 * spot.localSnr) / 100, "dB"), spot.x, spot.y,
                                            formatTime(timeline.hours(spot.frame))));
    return warnings;
}

std::vector<Figure> qualityFigures(const Quality& quality) {
    const LayerQuality& irradiance = quality[0];
    std::vector<Figure> figures = {{{"min_local_snr", Text::tr("Worst patch"), "dB"}, minLocalSnr(quality)},
                                   {{"median_local_snr", Text::tr("Median patch"), "dB"}, irradiance.medianLocalSnr()},
                                   {{"min_snr", Text::tr("Worst frame's SNR"), "dB"}, irradiance.minSnr()},
                                   {{"median_snr", Text::tr("Median SNR"), "dB"}, irradiance.medianSnr()},
                                   {{"max_rmse", Text::tr("Largest RMSE")}, irradiance.maxRmse()},
                                   {{"max_error_percent", Text::tr("Worst texel"), "%"}, irradiance.maxErrorPercent()},
                                   {{"worst_frame", Text::tr("Worst frame")}, double(irradiance.worstFrame())}};
    double degrees = -1, shading = INFINITY;
    for (const LayerQuality& layer : quality) {
        if (isDirection(layer.shape.role)) {
            degrees = std::max(degrees, layer.maxDegrees());
            shading = std::min(shading, layer.minLocalSnr());
        }
    }
    if (degrees >= 0) {
        figures.push_back({{"max_direction_degrees", Text::tr("Direction error"), "°"}, degrees});
        figures.push_back({{"min_shading_snr", Text::tr("Worst shaded patch"), "dB"}, shading});
    }
    if (quality.back().shape.role == Role::Probes)
        figures.push_back({{"min_probe_snr", Text::tr("Probes' worst SNR"), "dB"}, quality.back().minSnr()});
    return figures;
}

/// Over all layers, worst first, each with its layer's place in the clip.
static Table worstSpotTable(const Original& original, const Clip& clip, const Quality& quality) {
    constexpr size_t listed = 5;
    Table table{"worst_spots",
                Text::tr("Worst spots"),
                {{"local_snr", Text::tr("Local SNR"), "dB"},
                 {"error_percent", Text::tr("Texel error"), "%"},
                 {"time", Text::tr("Time")},
                 {"frame", Text::tr("Frame")},
                 {"x", "x"},
                 {"y", "y"},
                 {"layer", Text::tr("Layer")}}};
    for (const Spot& spot : worstSpots(original, clip, quality, listed))
        table.rows.push_back({spot.localSnr, spot.errorPercent, formatTime(clip.timeline.hours(spot.frame)),
                              double(spot.frame), double(spot.x), double(spot.y),
                              layerName(clip.tracks[spot.track].shape)});
    return table;
}

/// A square around a texel, or all of a layer that is smaller.
static Rect around(const Spot& spot, int side, const Rect& bounds) {
    const auto start = [&](int centre, int length) {
        return std::clamp(centre - side / 2, 0, std::max(length - side, 0));
    };
    return Rect{start(spot.x, bounds.width), start(spot.y, bounds.height), side, side}.intersected(bounds);
}

static PictureRow picturesOf(std::string caption, const Original& original, const Clip& clip, int frame,
                             const Rect& rect, float brightness) {
    return comparisonPictures(std::move(caption), original.sequence.layers[0].part(frame, rect),
                              RegionPlayer(clip.timeline, clip.tracks[0], rect).at(clip.timeline.hours(frame)),
                              0.35f / std::max(brightness, 1e-9f));
}

/// The worst spots, exposed for their own light, and the worst frames with their patches' local SNR.
static std::vector<PictureRow> worstPictures(const Original& original, const Clip& clip, const LayerQuality& quality) {
    constexpr int shown = 3, spotSide = 64, largestSide = 1024;
    const Rect bounds = quality.shape.bounds();
    const LayerSurvey& survey = original.surveys[0];
    std::vector<PictureRow> rows;
    for (const Spot& spot : worstSpots(original, clip, 0, quality, shown)) {
        const Rgba texel = original.sequence.layers[0].part(spot.frame, {spot.x, spot.y, 1, 1}).texel(0, 0);
        rows.push_back(picturesOf(
            Text::tr("Around texel (%1, %2) at %3, exposed for its light: %4")
                .arg(spot.x, spot.y, formatTime(clip.timeline.hours(spot.frame)), showValue(spot.localSnr, "dB")),
            original, clip, spot.frame, around(spot, spotSide, bounds),
            2 * std::max({texel[0], texel[1], texel[2], survey.light[size_t(spot.frame)].floor})));
    }
    std::vector<int> frames(quality.frames.size());
    std::iota(frames.begin(), frames.end(), 0);
    std::ranges::stable_sort(frames, {}, [&](int frame) { return quality.snr(frame); });
    for (const int frame : std::span(frames).first(std::min<size_t>(frames.size(), shown))) {
        const std::span<const float> errors = quality.patches.of(frame);
        const Rect worst = quality.patches.rectOf(size_t(std::ranges::max_element(errors) - errors.begin()));
        rows.push_back(
            picturesOf(Text::tr("Frame %1 at %2: %3")
                           .arg(frame, formatTime(clip.timeline.hours(frame)), showValue(quality.snr(frame), "dB")),
                       original, clip, frame, around({.x = worst.x, .y = worst.y}, largestSide, bounds),
                       survey.frameRms[size_t(frame)]));
        rows.back().pictures.emplace_back(
            Text::tr("Local SNR, from %1 dB (dark) to %2 dB").arg(localHeatFrom, localHeatTo),
            localHeatPicture(quality.patches, frame));
    }
    return rows;
}

void LightmapSource::compare(const Container& file, Detail detail, Report& report, const Progress& progress) const {
    const auto clip = openClip(file);
    const Quality quality = measure(original(), *clip, progress.part(0, 0.3), Against::Files);
    const std::vector<double> ssims = frameSsims(original(), *clip, progress.part(0.3, 1));
    const LayerQuality& irradiance = quality[0];
    std::ranges::copy(qualityFigures(quality), std::back_inserter(report.figures));
    std::ranges::copy(qualityWarnings(quality, clip->timeline), std::back_inserter(report.warnings));
    if (const auto parts = measureParts(original(), clip, progress.silent()); !parts.empty()) {
        includeParts(report.figures, parts);
        report.tables.push_back(partQualityTable(parts));
    }
    report.add({"min_ssim", Text::tr("Lowest SSIM")}, std::ranges::min(ssims));
    if (Table spots = worstSpotTable(original(), *clip, quality); !spots.rows.empty())
        report.tables.push_back(std::move(spots));

    report.details = {
        "per_frame",
        "",
        {{"frame"}, {"time"}, {"file"}, {"rmse"}, {"snr"}, {"ssim"}, {"max_error_percent"}, {"local_snr"}}};
    report.plots = {{Text::tr("Worst patch"), "dB"}, {"RMSE"}, {"SNR", "dB"}, {"SSIM"}};
    for (int frame = 0; frame < clip->timeline.frames(); ++frame) {
        double local = INFINITY;
        for (const LayerQuality& layer : quality)
            local = std::min(local, layer.localSnr(frame));
        const double hours = clip->timeline.hours(frame),
                     values[] = {local, irradiance.rmse(frame), irradiance.snr(frame), ssims[size_t(frame)]};
        const auto bake = size_t(original().sequence.sun.isTraced ? found.timeline.nearestFrame(hours) : frame);
        report.details.rows.push_back({double(frame), formatTime(hours, true),
                                       toUtf8(found.layers[0].frames[bake].path.filename()), values[1], values[2],
                                       values[3], 100 * irradiance.frames[size_t(frame)].worstTexel, local});
        for (size_t plot = 0; plot < std::size(values); ++plot) {
            report.plots[plot].hours.push_back(hours);
            report.plots[plot].values.push_back(values[plot]);
        }
    }
    if (detail == Detail::Pictures)
        report.pictures = worstPictures(original(), *clip, irradiance);
}

} // namespace lmc::app
