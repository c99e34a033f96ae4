#include "app/kinds/lightmap_kind.h"

#include "app/report/pictures.h"
#include "codec/core/text.h"
#include "codec/lightmap/play/player.h"
#include "codec/lightmap/store/clip_file.h"

#include <numeric>

namespace lmc::app {

using namespace lightmap;

LightmapSource::LightmapSource(bakes::LoadedSequence loaded, const Progress& progress)
    : found(std::move(loaded.files)), repaired(std::move(loaded.repaired)),
      encoder(std::make_shared<const Original>(std::move(loaded.sequence), progress)) {
    files = found.all();
    warnings = found.warnings;
}

uint64_t LightmapSource::rawBytes() const {
    return lightmap::rawBytes(original().sequence.shapes(), original().sequence.timeline.frames());
}

Encoded LightmapSource::encode(const Settings& settings, const Progress& progress) const {
    Tuned tuned = tune(encoder, settings, progress);
    return {std::move(tuned.encoding.file), tuned.shortfall, qualityFigures(tuned.encoding.quality)};
}

std::vector<Figure> qualityFigures(const Quality& quality) {
    const LayerQuality& irradiance = quality[0];
    std::vector<Figure> figures = {{{"min_snr", Text::tr("Worst frame's SNR"), "dB"}, irradiance.minSnr()},
                                   {{"median_snr", Text::tr("Median SNR"), "dB"}, irradiance.medianSnr()},
                                   {{"max_rmse", Text::tr("Largest RMSE")}, irradiance.maxRmse()},
                                   {{"max_error_percent", Text::tr("Worst texel"), "%"}, irradiance.maxErrorPercent()},
                                   {{"worst_frame", Text::tr("Worst frame")}, double(irradiance.worstFrame())}};
    double degrees = -1;
    for (const LayerQuality& layer : quality)
        degrees = isDirection(layer.shape.role) ? std::max(degrees, layer.maxDegrees()) : degrees;
    if (degrees >= 0)
        figures.push_back({{"max_direction_degrees", Text::tr("Direction error"), "°"}, degrees});
    if (quality.back().shape.role == Role::Probes)
        figures.push_back({{"min_probe_snr", Text::tr("Probes' worst SNR"), "dB"}, quality.back().minSnr()});
    return figures;
}

static Table worstSpotTable(const Original& original, const Clip& clip, const LayerQuality& quality) {
    Table table{"worst_spots",
                Text::tr("Worst spots"),
                {{"error_percent", Text::tr("Texel error"), "%"},
                 {"time", Text::tr("Time")},
                 {"frame", Text::tr("Frame")},
                 {"x", "x"},
                 {"y", "y"}}};
    for (const Spot& spot : worstSpots(original, clip, 0, quality, 5))
        table.rows.push_back({spot.errorPercent, formatTime(clip.timeline.hours(spot.frame)), double(spot.frame),
                              double(spot.x), double(spot.y)});
    return table;
}

static std::vector<PictureRow> worstFramePictures(const Original& original, const std::shared_ptr<const Clip>& clip,
                                                  const LayerQuality& quality) {
    std::vector<int> frames(quality.frames.size());
    std::iota(frames.begin(), frames.end(), 0);
    std::ranges::stable_sort(frames, {}, [&](int frame) { return quality.snr(frame); });
    frames.resize(std::min<size_t>(frames.size(), 3));
    Player player(clip, 0);
    std::vector<PictureRow> rows;
    for (const int frame : frames) {
        player.seek(clip->timeline.hours(frame));
        const std::string caption =
            Text::tr("Frame %1 at %2: %3")
                .arg(frame, formatTime(clip->timeline.hours(frame)), showValue(quality.snr(frame), "dB"));
        rows.push_back(comparisonPictures(caption, original.sequence.layers[0].frames[size_t(frame)], player.frame(),
                                          0.35f / std::max(original.surveys[0].frameRms[size_t(frame)], 1e-9f)));
    }
    return rows;
}

void LightmapSource::compare(const Container& file, Detail detail, Report& report, const Progress& progress) const {
    const auto clip = openClip(file);
    const Quality quality = measure(original(), *clip, progress.part(0, 0.3));
    const std::vector<double> ssims = frameSsims(original(), clip, progress.part(0.3, 1));
    const LayerQuality& irradiance = quality[0];
    std::ranges::copy(qualityFigures(quality), std::back_inserter(report.figures));
    report.add({"min_ssim", Text::tr("Lowest SSIM")}, std::ranges::min(ssims));
    if (Table spots = worstSpotTable(original(), *clip, irradiance); !spots.rows.empty())
        report.tables.push_back(std::move(spots));

    report.details = {
        "per_frame", "", {{"frame"}, {"time"}, {"file"}, {"rmse"}, {"snr"}, {"ssim"}, {"max_error_percent"}}};
    report.plots = {{"RMSE"}, {"SNR", "dB"}, {"SSIM"}};
    for (int frame = 0; frame < clip->timeline.frames(); ++frame) {
        const double hours = clip->timeline.hours(frame),
                     values[] = {irradiance.rmse(frame), irradiance.snr(frame), ssims[size_t(frame)]};
        report.details.rows.push_back({double(frame), formatTime(hours, true),
                                       toUtf8(found.layers[0].frames[size_t(frame)].path.filename()), values[0],
                                       values[1], values[2], 100 * irradiance.frames[size_t(frame)].worstTexel});
        for (size_t plot = 0; plot < 3; ++plot) {
            report.plots[plot].hours.push_back(hours);
            report.plots[plot].values.push_back(values[plot]);
        }
    }
    if (detail == Detail::Pictures)
        report.pictures = worstFramePictures(original(), clip, irradiance);
}

} // namespace lmc::app
