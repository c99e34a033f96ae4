#include "app/kinds/measurement.h"

#include "codec/core/text.h"
#include "codec/lightmap/data/harmonic_layers.h"
#include "codec/lightmap/quality/measure.h"

namespace lmc::app {

using namespace lightmap;

static std::vector<Figure> figuresOfDay(const Quality& quality) {
    const LayerQuality& irradiance = quality[0];
    std::vector<Figure> figures = {{{"min_local_snr", Text::tr("Worst patch"), "dB"}, minLocalSnr(quality)},
                                   {{"median_local_snr", Text::tr("Median patch"), "dB"}, irradiance.medianLocalSnr()},
                                   {{"min_snr", Text::tr("Worst frame's SNR"), "dB"}, irradiance.minSnr()},
                                   {{"median_snr", Text::tr("Median SNR"), "dB"}, irradiance.medianSnr()},
                                   {{"max_rmse", Text::tr("Largest RMSE")}, irradiance.maxRmse()},
                                   {{"max_error_percent", Text::tr("Worst texel"), "%"}, irradiance.maxErrorPercent()},
                                   {{"worst_frame", Text::tr("Worst frame")}, double(irradiance.worstFrame())}};
    std::vector<LayerShape> shapes(quality.size());
    std::ranges::transform(quality, shapes.begin(), &LayerQuality::shape);
    const std::vector<size_t> shaded = findHarmonics(shapes, [](size_t) { return Image(); }).places;
    double degrees = -1, shading = INFINITY;
    for (const LayerQuality& layer : quality) {
        if (isDirection(layer.shape.role))
            degrees = std::max(degrees, layer.maxDegrees());
        if (isDirection(layer.shape.role) || std::ranges::count(shaded, size_t(&layer - quality.data())))
            shading = std::min(shading, layer.minLocalSnr());
    }
    if (degrees >= 0)
        figures.push_back({{"max_direction_degrees", Text::tr("Direction error"), "°"}, degrees});
    if (degrees >= 0 || !shaded.empty())
        figures.push_back({{"min_shading_snr", Text::tr("Worst shaded patch"), "dB"}, shading});
    if (quality.back().shape.role == LMC_PROBES) {
        figures.push_back({{"min_probe_snr", Text::tr("Probes' worst SNR"), "dB"}, quality.back().minSnr()});
        figures.push_back({{"max_probe_error_percent", Text::tr("Worst probe"), "%"},
                           100 * std::pow(10, -quality.back().minLocalSnr() / 20)});
    }
    return figures;
}

/// Makes the day's figures those of the worst of it and its parts, so that a gate holds for all.
static void includeParts(std::vector<Figure>& figures, std::span<const PartQuality> parts) {
    for (Figure& figure : figures) {
        auto* value = std::get_if<double>(&figure.value);
        const std::string& key = figure.field.key;
        for (const PartQuality& part : parts) {
            if (key == "min_snr" || key == "min_local_snr")
                *value = std::min(*value, key == "min_snr" ? part.minSnr : part.minLocalSnr);
            else if (key == "max_error_percent")
                *value = std::max(*value, part.maxErrorPercent);
            else if (key == "max_probe_error_percent")
                *value = std::max(*value, 100 * std::pow(10, -part.minProbeSnr / 20));
        }
    }
}

std::vector<Figure> Measurement::qualityFigures() const {
    if (quality.empty())
        return {};
    std::vector<Figure> figures = figuresOfDay(quality);
    includeParts(figures, parts);
    double lowest = INFINITY;
    for (const PatchTally& tally : patchTallies())
        lowest = std::min(lowest, tally.snrAt(1));
    figures.insert(figures.begin() + 1, {{"low_local_snr", Text::tr("Lowest 1% of patches"), "dB"}, lowest});
    if (plain) {
        const Report beside{.figures = plain->qualityFigures()};
        for (Figure& figure : figures)
            if (const Figure* other = beside.find(figure.field.key))
                figure.original = other->value;
    }
    return figures;
}

std::vector<PatchTally> Measurement::patchTallies() const {
    std::vector<PatchTally> tallies;
    tallies.reserve(quality.size());
    for (const LayerQuality& layer : quality)
        tallies.emplace_back(layer.patches.values);
    for (const PartQuality& part : parts)
        tallies.insert(tallies.end(), part.tallies.begin(), part.tallies.end());
    return tallies;
}

std::vector<std::string> Measurement::qualityWarnings() const {
    const auto shown = [](double snr) { return showValue(std::floor(100 * snr) / 100, "dB"); };
    std::vector<std::string> warnings;
    for (size_t track = 0; track < quality.size(); ++track) {
        const LayerQuality& layer = quality[track];
        for (Spot spot : worstPatches(layer, 1)) {
            if (spot.localSnr >= visibleLocalSnr)
                continue;
            spot.track = track;
            const std::string label = layerLabel(layer.shape), time = formatTime(sampled->timeline.hours(spot.frame));
            if (const std::optional<double> own = plainLocalSnr(spot); own && *own < visibleLocalSnr)
                warnings.push_back(
                    Text::tr("%1 as %2 has only %3 of local SNR around texel (%4, %5) at %6. The original "
                             "has %7 there in that format, so it takes a larger format to mend it")
                        .arg(label, formatName(format->of(layer.shape)), shown(spot.localSnr), spot.x, spot.y, time,
                             shown(*own)));
            else
                warnings.push_back(Text::tr("%1 has only %2 of local SNR around texel (%3, %4) at %5, which a player "
                                            "will see: lower Space or Time, or raise the local SNR")
                                       .arg(label, shown(spot.localSnr), spot.x, spot.y, time));
        }
    }
    return warnings;
}

std::optional<double> Measurement::plainLocalSnr(const Spot& spot) const {
    if (!plain)
        return std::nullopt;
    const auto layer = std::ranges::find(plain->quality, layerName(quality[spot.track].shape),
                                         [](const LayerQuality& each) { return layerName(each.shape); });
    return PatchErrors::snrOf(layer->patches.of(spot.frame)[spot.patch]);
}

Measurement measureAs(const Original& original, const std::shared_ptr<const Clip>& clip, const GameFormat* format,
                      Measured what, const Progress& progress) {
    // A file that does not fit is refused before it is decoded.
    for (size_t track = 0; track < clip->tracks.size(); ++track)
        matchingLayer(original.sequence, *clip, track);
    const auto sample = [&](const std::shared_ptr<const Clip>& exact, const Progress& part) {
        return format ? sampledClip(*exact, *format, original.memoryBudget, part) : exact;
    };
    // Each lamp is measured in a day of its own, and so are all together.
    const size_t lamps = what == Measured::DayAndParts ? clip->parts.lamps.size() : 0;
    const double ofDay = 1 / double(1 + lamps + (lamps > 1)), sampling = format ? 0.6 * ofDay : 0;
    Measurement result{format, sample(clip, progress.part(0, sampling))};
    result.quality = measure(original, *result.sampled, progress.part(sampling, ofDay), Against::Files);
    for (size_t track = 0; track < clip->tracks.size(); ++track)
        result.quality[track].leaves.resize(clip->tracks[track].leaves.size());
    if (what == Measured::DayAndParts)
        result.parts = measureParts(original, clip, progress.part(ofDay, 1),
                                    [&](const auto& part) { return sample(part, progress.silent()); });
    return result;
}

} // namespace lmc::app
