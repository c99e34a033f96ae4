#include "app/studio/level/atlas_result.h"

#include "app/kinds/lightmap_flaws.h"
#include "app/kinds/lightmap_kind.h"
#include "app/level/level_report.h"
#include "codec/core/files.h"
#include "codec/io/images/image_file.h"
#include "codec/lightmap/store/clip_file.h"
#include "render/scene/light_meter.h"

namespace lmc::studio {

namespace {

constexpr double noon = 12;

/// Rgba8, exposed for its own light.
std::shared_ptr<const Image> thumbnailOf(const Image& frame, int side) {
    const int longer = std::max(frame.width(), frame.height());
    Image reduced(std::max(1, frame.width() * side / longer), std::max(1, frame.height() * side / longer),
                  PixelFormat::Rgba32F);
    scene::LightMeter meter;
    for (int y = 0; y < reduced.height(); ++y) {
        for (int x = 0; x < reduced.width(); ++x) {
            reduced.setTexel(x, y,
                             frame.texel(x * frame.width() / reduced.width(), y * frame.height() / reduced.height()));
            meter.add(reduced.texel(x, y));
        }
    }
    const float exposure = scene::LightMeter::key / meter.level().value_or(1);
    const std::span<float> values = reduced.floats();
    for (size_t i = 0; i < values.size(); ++i)
        values[i] = i % 4 == 3 ? 1 : io::linearToSrgb(values[i] > 0 ? std::min(values[i] * exposure, 1.f) : 0);
    return std::make_shared<const Image>(reduced.converted(PixelFormat::Rgba8));
}

/// `known` is a measurement of the file in any format, or null.
AtlasResult measured(const app::Source& source, const Container& file, const app::Measurement* known,
                     const lightmap::GameFormat* format, const Progress& progress) {
    constexpr size_t spotsKept = 20;
    const auto* lightmaps = dynamic_cast<const app::LightmapSource*>(&source);
    if (!lightmaps)
        return {file, app::compareFile(source, {}, file, app::Source::Detail::Figures, progress).figures};
    AtlasResult result{.file = file, .clip = lightmap::openClip(file), .format = format};
    app::MeasuredFile own(
        lightmaps->original(),
        known && known->format == format
            ? *known
            : aboutFile(file.path(),
                        [&] { return lightmaps->measure(result.clip, format, app::Measured::DayAndParts, progress); }),
        progress.silent());
    app::Report report = app::describeFile(file);
    app::describeFormat(*result.clip, format, report);
    result.figures = std::move(report.figures);
    std::ranges::copy(own.qualityFigures(), std::back_inserter(result.figures));
    result.tallies = own.patchTallies();
    result.spots = worstFlaws(lightmaps->original(), own.judged(), spotsKept);
    result.plainSnrs.reserve(result.spots.size());
    for (const lightmap::Flaw& spot : result.spots)
        result.plainSnrs.push_back(own.plainLocalSnr(spot));
    result.visibility = std::move(own.visibility[0]);
    return result;
}

AtlasResult encoded(const app::Source& source, const Settings& settings, const lightmap::GameFormat* format,
                    const Progress& progress) {
    if (const auto* lightmaps = dynamic_cast<const app::LightmapSource*>(&source)) {
        lightmap::Tuned tuned = lightmap::tune(lightmaps->encoder, settings, progress);
        lightmap::Encoding& encoding = tuned.encoding;
        lightmaps->measureAgainstFiles(encoding, progress.silent());
        const app::Measurement exact{nullptr, encoding.clip, std::move(encoding.quality), std::move(encoding.parts)};
        AtlasResult result = measured(source, encoding.file, &exact, format, progress.silent());
        result.shortfall = tuned.shortfall;
        return result;
    }
    const app::Encoded other = source.encode(settings, progress);
    AtlasResult result{other.file, app::describeFile(other.file).figures, other.shortfall};
    std::ranges::copy(other.figures, std::back_inserter(result.figures));
    return result;
}

} // namespace

double AtlasResult::figure(std::string_view key) const {
    const auto found = std::ranges::find_if(figures, [&](const app::Figure& known) { return known.field.key == key; });
    return found == figures.end() ? NAN : std::get<double>(found->value);
}

double AtlasResult::originalFigure(std::string_view key) const {
    const auto found = std::ranges::find_if(figures, [&](const app::Figure& known) { return known.field.key == key; });
    return found == figures.end() ? NAN : std::get<double>(found->original.value_or(NAN));
}

std::shared_ptr<const AtlasResult> encodeAtlas(const app::Task& task, bool hasOutput, KnownAtlas known,
                                               const lightmap::GameFormat* format, const Progress& progress) {
    const std::string stamp = app::inputStamp(task);
    if (known.diskStamp != diskStampOf(task))
        known = {};
    const bool upToDate = hasOutput && app::isUpToDate(task, stamp);
    if (upToDate) {
        known.file = Container::load(task.output);
        known.measurement.reset();
        known.shortfall.clear();
    }
    const double reading = known.source ? 0 : known.file ? 0.5 : 0.15;
    const auto source = known.source ? known.source : app::openInput(task, task.settings, progress.part(0, reading));
    AtlasResult result =
        known.file ? measured(*source, *known.file, known.measurement.get(), format, progress.part(reading, 1))
                   : encoded(*source, task.settings, format, progress.part(reading, 1));
    if (known.file)
        result.shortfall = known.shortfall;
    result.stamp = stamp;
    result.wasUpToDate = upToDate;
    return std::make_shared<const AtlasResult>(std::move(result));
}

std::shared_ptr<const AtlasResult> measureAtlas(const app::Task& task, const std::filesystem::path& file,
                                                const lightmap::GameFormat* format, const Progress& progress) {
    const Container loaded = Container::load(file);
    const auto source = app::openOriginal(task, loaded, progress.part(0, 0.5));
    return std::make_shared<const AtlasResult>(measured(*source, loaded, nullptr, format, progress.part(0.5, 1)));
}

bool exportAtlas(const app::Task& task, const AtlasResult& result) {
    if (app::isUpToDate(task, result.stamp))
        return false;
    app::requireWritable(task);
    writeFile(task.output, result.file.bytes());
    app::recordUpToDate(task, result.stamp);
    return true;
}

std::shared_ptr<const Image> readThumbnail(const app::Task& task, int side) {
    if (task.kind != &app::lightmapKind())
        return nullptr;
    try {
        const bakes::OpenSequence sequence(task.input, task.settings);
        return thumbnailOf(sequence.read(0, sequence.timeline().nearestFrame(noon)), side);
    } catch (const std::exception&) {
        // Reading the atlas whole will tell the user what is wrong.
        return nullptr;
    }
}

std::string diskStampOf(app::Task task) {
    task.settings = {};
    return app::quickStamp(task);
}

} // namespace lmc::studio
