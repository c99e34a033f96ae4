#include "app/kinds/lightmap_kind.h"

#include "app/kinds/builds.h"
#include "app/kinds/cost_report.h"
#include "app/kinds/lightmap_flaws.h"
#include "app/kinds/lightmap_parts.h"
#include "app/kinds/lightmap_sun.h"
#include "app/report/gaps_report.h"
#include "codec/core/text.h"
#include "codec/lightmap/data/frame_clip.h"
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
        std::exchange(encoding.quality, lightmap::measure(original(), *encoding.clip, progress, Against::Files));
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
    const Measurement measured{nullptr, tuned.encoding.clip, std::move(tuned.encoding.quality),
                               std::move(tuned.encoding.parts)};
    std::ranges::copy(measured.qualityWarnings(), std::back_inserter(notes));
    if (!tuned.fallback.empty())
        notes.insert(notes.begin(), tuned.fallback);
    return {std::move(tuned.encoding.file), tuned.shortfall, measured.qualityFigures(), {}, std::move(notes),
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

std::shared_ptr<const Measurement> LightmapSource::measurePlain(const GameFormat& format,
                                                                const Progress& progress) const {
    // As the smallest pages of a file, so that the block encoders know no more of a chart's surroundings.
    constexpr int pageSide = 64;
    if (const std::lock_guard lock(m_mutex); m_plain && m_plain->format == &format)
        return m_plain;
    auto plain = std::make_shared<const Measurement>(
        measureAs(original(), clipOfSquares({encoder.original(), &original().sequence}, pageSide), &format,
                  Measured::DayAndParts, progress));
    const std::lock_guard lock(m_mutex);
    return m_plain = std::move(plain);
}

Measurement LightmapSource::measure(const std::shared_ptr<const Clip>& clip, const GameFormat* format, Measured what,
                                    const Progress& progress) const {
    const double own = format ? 0.6 : 1;
    Measurement measured = measureAs(original(), clip, format, what, progress.part(0, own));
    if (format)
        measured.plain = measurePlain(*format, progress.part(own, 1));
    return measured;
}

void describeFormat(const Clip& clip, const GameFormat* format, Report& report) {
    if (!format)
        return;
    for (Figure& figure : report.figures)
        if (figure.field.key == "bytes" || figure.field.key.ends_with("video_memory_bytes"))
            figure.original = double(plainBakeBytes(clip, *format));
    for (const Figure& cost : videoMemoryFigures(clip, *format))
        for (Figure& figure : report.figures)
            figure.value = figure.field.key == cost.field.key ? cost.value : figure.value;
    report.add({"texture_format", Text::tr("Measured as")}, std::string(format->label));
}

/// A row and a point on each plot for every frame.
static void addFrames(Report& report, const LightmapSource& source, const Measurement& measured,
                      const std::vector<double>& ssims, const std::vector<double>& plainSsims) {
    report.details = {
        "per_frame",
        "",
        {{"frame"}, {"time"}, {"file"}, {"rmse"}, {"snr"}, {"ssim"}, {"max_error_percent"}, {"local_snr"}}};
    constexpr size_t firstFigure = 3;
    for (size_t i = firstFigure, own = report.details.columns.size(); measured.plain && i < own; ++i)
        report.details.columns.push_back({"original_" + report.details.columns[i].key});
    report.plots = {{Text::tr("Worst patch"), "dB"}, {"RMSE"}, {"SNR", "dB"}, {"SSIM"}};
    report.plots[0].figure = "min_local_snr";
    report.plots[2].figure = "min_snr";
    const Timeline& timeline = measured.sampled->timeline;
    for (int frame = 0; frame < timeline.frames(); ++frame) {
        const double hours = timeline.hours(frame);
        const auto bake =
            size_t(source.original().sequence.sun.isTraced ? source.found.timeline.nearestFrame(hours) : frame);
        std::vector<Value> row{double(frame), formatTime(hours, true),
                               toUtf8(source.found.layers[0].frames[bake].path.filename())};
        const auto add = [&](const Quality& quality, double ssim, std::vector<double> Plot::*curve) {
            double local = INFINITY;
            for (const LayerQuality& layer : quality)
                local = std::min(local, layer.localSnr(frame));
            const double values[] = {local, quality[0].rmse(frame), quality[0].snr(frame), ssim};
            row.insert(row.end(),
                       {values[1], values[2], ssim, 100 * quality[0].frames[size_t(frame)].worstTexel, local});
            for (size_t plot = 0; plot < std::size(values); ++plot)
                (report.plots[plot].*curve).push_back(values[plot]);
        };
        add(measured.quality, ssims[size_t(frame)], &Plot::values);
        if (measured.plain)
            add(measured.plain->quality, plainSsims[size_t(frame)], &Plot::originalValues);
        for (Plot& plot : report.plots)
            plot.hours.push_back(hours);
        report.details.rows.push_back(std::move(row));
    }
}

static void addEarlierBuild(Report& report, const Original& original, const MeasuredFile& file,
                            const Container& earlier, bool withPictures, const Progress& progress) {
    try {
        addRegressions(report, original, file, MeasuredFile(original, earlier, file.format, progress), withPictures);
    } catch (const Error& error) {
        report.warnings.push_back(Text::tr("%1 does not fit the original, so only the sizes are compared: %2")
                                      .arg(earlier.path(), error.what()));
    }
}

void LightmapSource::compare(const Container& file, Detail detail, Report& report, const Progress& progress) const {
    compare(file, nullptr, nullptr, detail, report, progress);
}

void LightmapSource::compare(const Container& file, const Container* earlier, const GameFormat* format, Detail detail,
                             Report& report, const Progress& progress) const {
    const bool withPictures = detail == Detail::Pictures;
    const Progress own = progress.part(0, earlier ? 0.65 : 1);
    const auto clip = openClip(file);
    const MeasuredFile measured(original(), measure(clip, format, Measured::DayAndParts, own.part(0, 0.3)),
                                own.part(0.3, 0.55));
    const std::vector<double> ssims = frameSsims(original(), *measured.sampled, own.part(0.55, format ? 0.7 : 1));
    describeFormat(*clip, format, report);
    std::ranges::copy(measured.qualityFigures(), std::back_inserter(report.figures));
    std::ranges::copy(measured.qualityWarnings(), std::back_inserter(report.warnings));
    report.tallies = measured.patchTallies();
    if (!measured.parts.empty())
        report.tables.push_back(partQualityTable(measured.parts, measured.plain ? &measured.plain->parts : nullptr));
    report.add({"min_ssim", Text::tr("Lowest SSIM")}, std::ranges::min(ssims));
    std::vector<double> plainSsims;
    if (const auto& plain = measured.plain) {
        plainSsims = frameSsims(original(), *plain->sampled, own.part(0.7, 0.85));
        report.figures.back().original = std::ranges::min(plainSsims);
        report.originalTallies = plain->patchTallies();
    }
    addFlaws(report, original(), measured, withPictures, own.part(format ? 0.85 : 1, 1));
    if (earlier)
        addEarlierBuild(report, original(), measured, *earlier, withPictures, progress.part(0.65, 1));
    if (earlier || build)
        addChanges(report, earlier ? *earlier : build.value());
    addFrames(report, *this, measured, ssims, plainSsims);
    if (withPictures && !build) {
        report.gaps = estimateGaps(original(), progress.silent());
        showGaps(report);
    }
}

} // namespace lmc::app
