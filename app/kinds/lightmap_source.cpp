#include "app/kinds/lightmap_kind.h"

#include "app/kinds/builds.h"
#include "app/kinds/lightmap_flaws.h"
#include "app/kinds/lightmap_parts.h"
#include "app/kinds/lightmap_sun.h"
#include "app/report/gaps_report.h"
#include "codec/core/text.h"
#include "codec/lightmap/data/frame_clip.h"
#include "codec/lightmap/data/harmonic_layers.h"
#include "codec/lightmap/store/clip_file.h"
#include "codec/lightmap/tune/codec_settings.h"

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

LightmapSource::LightmapSource(const Container& file, uint64_t memoryBudget, const Progress& progress)
    : encoder(decodedOriginal(file, memoryBudget, progress)), build(file) {
    const Sequence& sequence = original().sequence;
    files = {file.path()};
    found = {.name = toUtf8(file.path().stem()), .root = file.path().parent_path()};
    found.timeline = sequence.timeline;
    found.layers = {{.frames = std::vector<bakes::FrameFile>(size_t(sequence.timeline.frames()), {file.path()})}};
    repaired.resize(size_t(sequence.timeline.frames()));
}

void LightmapSource::requireBakes() const {
    if (build)
        throw Error(build->path(), Text::tr("it is compressed already, and errors would add up: start from its bakes"));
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
    requireBakes();
    Tuned tuned = tune(encoder, settings, progress);
    std::vector<std::string> notes = measureAgainstFiles(tuned.encoding, progress.silent());
    std::ranges::copy(qualityWarnings(tuned.encoding.quality, original().sequence.timeline), std::back_inserter(notes));
    if (!tuned.fallback.empty())
        notes.insert(notes.begin(), tuned.fallback);
    std::vector<Figure> figures = qualityFigures(tuned.encoding.quality);
    includeParts(figures, tuned.encoding.parts);
    return {std::move(tuned.encoding.file), tuned.shortfall, std::move(figures), {}, std::move(notes),
            std::move(tuned.encoding.trace)};
}

std::vector<RatePoint> LightmapSource::sizeCurve(const Settings& settings, const Progress& progress) const {
    requireBakes();
    constexpr double levels[] = {leastLocalSnr, 10, 15, 21, 27, 34, 46};
    // With a size among them, the settings take no preset's targets.
    const Settings sized = settings.overriddenBy({{"size", "1"}});
    std::vector<RatePoint> curve;
    for (const double level : levels) {
        const auto done = double(curve.size()), count = double(std::size(levels));
        const auto bytes = encoder.estimateBytes(sized.overriddenBy(knobsAt(sized, level)),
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
                                            "will see: lower Space or Time, or raise the local SNR")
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

static void addEarlierBuild(Report& report, const Original& original, const MeasuredFile& file,
                            const Container& earlier, bool withPictures, const Progress& progress) {
    try {
        addRegressions(report, original, file, MeasuredFile(original, earlier, progress), withPictures);
    } catch (const Error& error) {
        report.warnings.push_back(Text::tr("%1 does not fit the original, so only the sizes are compared: %2")
                                      .arg(earlier.path(), error.what()));
    }
}

void LightmapSource::compare(const Container& file, Detail detail, Report& report, const Progress& progress) const {
    compare(file, nullptr, detail, report, progress);
}

void LightmapSource::compare(const Container& file, const Container* earlier, Detail detail, Report& report,
                             const Progress& progress) const {
    const bool withPictures = detail == Detail::Pictures;
    const double measuring = earlier ? 0.35 : 0.55;
    const MeasuredFile measured(original(), file, progress.part(0, measuring));
    const auto& clip = measured.clip;
    const Quality& quality = measured.quality;
    const std::vector<double> ssims = frameSsims(original(), *clip, progress.part(measuring, earlier ? 0.65 : 1));
    const LayerQuality& irradiance = quality[0];
    std::ranges::copy(qualityFigures(quality), std::back_inserter(report.figures));
    std::ranges::copy(qualityWarnings(quality, clip->timeline), std::back_inserter(report.warnings));
    if (const auto parts = measureParts(original(), clip, progress.silent()); !parts.empty()) {
        includeParts(report.figures, parts);
        report.tables.push_back(partQualityTable(parts));
    }
    report.add({"min_ssim", Text::tr("Lowest SSIM")}, std::ranges::min(ssims));
    addFlaws(report, original(), measured, withPictures);
    if (earlier)
        addEarlierBuild(report, original(), measured, *earlier, withPictures, progress.part(0.65, 1));
    if (earlier || build)
        addChanges(report, earlier ? *earlier : build.value());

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
    report.plots[0].figure = "min_local_snr";
    report.plots[2].figure = "min_snr";
    if (withPictures && !build) {
        report.gaps = estimateGaps(original(), progress.silent());
        showGaps(report);
    }
}

} // namespace lmc::app
