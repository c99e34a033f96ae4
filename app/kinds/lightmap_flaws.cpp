#include "app/kinds/lightmap_flaws.h"

#include "app/report/pictures.h"
#include "codec/core/text.h"
#include "codec/lightmap/quality/measure.h"
#include "codec/lightmap/quality/region_player.h"
#include "codec/lightmap/store/clip_file.h"

namespace lmc::app {

using namespace lightmap;

namespace {

constexpr size_t flawsListed = 10, flawsPictured = 3;

/// A square around a texel, or all of a layer that is smaller.
Rect squareAround(int x, int y, int side, const Rect& bounds) {
    const auto start = [&](int centre, int length) {
        return std::clamp(centre - side / 2, 0, std::max(length - side, 0));
    };
    return Rect{start(x, bounds.width), start(y, bounds.height), side, side}.intersected(bounds);
}

Table flawTable(std::string key, std::string title, const std::vector<Flaw>& flaws, const Clip& clip) {
    Table table{std::move(key),
                std::move(title),
                {{"visibility", Text::tr("Visibility"), "×"},
                 {"kind", Text::tr("Kind")},
                 {"time", Text::tr("Time")},
                 {"frame", Text::tr("Frame")},
                 {"x", "x"},
                 {"y", "y"},
                 {"layer", Text::tr("Layer")},
                 {"local_snr", Text::tr("Local SNR"), "dB"},
                 {"error_percent", Text::tr("Texel error"), "%"}}};
    for (const Flaw& flaw : flaws)
        table.rows.push_back({flaw.visibility, flawLabel(flaw.kind), formatTime(clip.timeline.hours(flaw.frame)),
                              double(flaw.frame), double(flaw.x), double(flaw.y),
                              layerName(clip.tracks[flaw.track].shape), flaw.localSnr, flaw.errorPercent});
    return table;
}

void addColumn(Table& table, Field column, const std::vector<Flaw>& flaws,
               const std::function<Value(const Flaw&)>& valueOf) {
    table.columns.push_back(std::move(column));
    for (size_t row = 0; row < flaws.size(); ++row)
        table.rows[row].push_back(valueOf(flaws[row]));
}

/// The surroundings of a flaw, enlarged, outlined and exposed for their own light.
class FlawCrops {
public:
    FlawCrops(const Original& original, const Clip& clip, const Flaw& flaw)
        : m_flaw(flaw), m_shape(clip.tracks[flaw.track].shape),
          m_rect(squareAround(flaw.x, flaw.y, side, m_shape.bounds())), m_source(original),
          m_layer(matchingLayer(original.sequence, clip, flaw.track)),
          m_original(original.sequence.layers[m_layer].part(flaw.frame, m_rect)) {}

    Image original() const { return shown(m_original); }
    Image decoded(const Clip& clip) const { return shown(texelsOf(clip)); }

    static constexpr int differencePercent = 20;
    Image difference(const Clip& clip) const {
        const Image decoded = texelsOf(clip);
        const float floor = m_shape.format == PixelFormat::Rgba8 ? 1 : m_flaw.light / 4;
        Matrix errors(size_t(m_rect.height), size_t(m_rect.width));
        for (int y = 0; y < m_rect.height; ++y)
            for (int x = 0; x < m_rect.width; ++x)
                errors[size_t(y)][x] = texelError(m_original.texel(x, y).data(), decoded.texel(x, y).data(), floor);
        return marked(heatPicture(errors, differencePercent / 100.f), true);
    }

private:
    static constexpr int side = 48, zoom = 6;

    Image texelsOf(const Clip& clip) const {
        const auto track = std::ranges::find_if(clip.tracks, [&](const Track& each) {
            return each.shape.role == m_shape.role && each.shape.name == m_shape.name;
        });
        return RegionPlayer(clip.timeline, *track, m_rect).at(clip.timeline.hours(m_flaw.frame));
    }

    Image shown(const Image& texels) const {
        const bool isData = m_shape.format == PixelFormat::Rgba8;
        return marked(screenPicture(texels, 1, isData ? std::nullopt : std::optional(spotExposure(m_flaw.light))),
                      false);
    }

    Image marked(const Image& picture, bool hatchesPadding) const {
        const Rect box{(m_flaw.outline.x - m_rect.x) * zoom, (m_flaw.outline.y - m_rect.y) * zoom,
                       m_flaw.outline.width * zoom, m_flaw.outline.height * zoom};
        const Rect frame{box.x - 2, box.y - 2, box.width + 4, box.height + 4};
        Image large(picture.width() * zoom, picture.height() * zoom, PixelFormat::Rgba8);
        for (int y = 0; y < large.height(); ++y) {
            for (int x = 0; x < large.width(); ++x) {
                const float stripe = (x + y) % 8 < 2 ? 0.3f : 0.14f;
                large.setTexel(x, y,
                               frame.contains(x, y) && !box.contains(x, y) ? Rgba{0.2f, 0.85f, 1, 1}
                               : hatchesPadding &&
                                       !isMeasured(m_source, m_layer, m_rect.x + x / zoom, m_rect.y + y / zoom)
                                   ? Rgba{stripe, stripe, stripe, 1}
                                   : picture.texel(x / zoom, y / zoom));
            }
        }
        return large;
    }

    const Flaw& m_flaw;
    const LayerShape& m_shape;
    Rect m_rect;
    const Original& m_source;
    size_t m_layer;
    Image m_original;
};

std::string decodedLabel(const Measurement& file) {
    return file.format ? Text::tr("Decoded as %1").arg(file.format->label) : Text::tr("Decoded");
}

PictureRow flawPictures(const Original& original, const Measurement& file, const Flaw& flaw, const Clip* earlier) {
    const Clip& clip = *file.sampled;
    const FlawCrops crops(original, clip, flaw);
    std::string caption =
        Text::tr("%1 at %2, texel (%3, %4): %5, visibility %6")
            .arg(layerLabel(clip.tracks[flaw.track].shape), formatTime(clip.timeline.hours(flaw.frame)), flaw.x, flaw.y,
                 flawLabel(flaw.kind), showValue(flaw.visibility, "×"));
    PictureRow row{earlier ? Text::tr("%1, up from %2").arg(caption, showValue(flaw.earlierVisibility, "×")) : caption,
                   {{Text::tr("Original"), crops.original()}},
                   earlier ? PictureRow::Place::Worse : PictureRow::Place::Worst,
                   flaw.visibility - flaw.earlierVisibility};
    if (earlier)
        row.pictures.emplace_back(Text::tr("Earlier build"), crops.decoded(*earlier));
    else if (file.plain)
        row.pictures.emplace_back(Text::tr("Original as %1").arg(file.format->label),
                                  crops.decoded(*file.plain->sampled));
    row.pictures.emplace_back(decodedLabel(file), crops.decoded(clip));
    row.pictures.emplace_back(Text::tr("Error, from 0 (black) to %1%").arg(FlawCrops::differencePercent),
                              crops.difference(clip));
    return row;
}

/// The frame of the lowest SNR, with a map of its flaws.
PictureRow worstFramePictures(const Original& original, const MeasuredFile& file) {
    constexpr int largestSide = 1024;
    const LayerQuality& quality = file.quality[0];
    const Timeline& timeline = file.sampled->timeline;
    const int frame = quality.worstFrame();
    const std::span<const float> errors = quality.patches.of(frame);
    const Rect worst = quality.patches.rectOf(size_t(std::ranges::max_element(errors) - errors.begin())),
               rect = squareAround(worst.x, worst.y, largestSide, quality.shape.bounds());
    const float exposure = spotExposure(original.surveys[0].frameRms[size_t(frame)]);
    return {
        Text::tr("Frame %1 at %2: %3")
            .arg(frame, formatTime(timeline.hours(frame)), showValue(quality.snr(frame), "dB")),
        {{Text::tr("Original"), screenPicture(original.sequence.layers[0].part(frame, rect), 1, exposure)},
         {decodedLabel(file),
          screenPicture(RegionPlayer(timeline, file.sampled->tracks[0], rect).at(timeline.hours(frame)), 1, exposure)},
         {Text::tr("Visibility, from 0 (black) to %1×").arg(hottestVisibility),
          visibilityPicture(file.visibility[0], frame)}}};
}

double mostVisible(const Visibility& visibility) {
    float most = 0;
    for (const VisibilityMap& map : visibility)
        for (const PatchFlaw& flaw : map.values)
            most = std::max(most, flaw.visibility);
    return most;
}

} // namespace

MeasuredFile::MeasuredFile(const Original& original, Measurement measured, const Progress& progress)
    : Measurement(std::move(measured)), visibility(mapVisibility(original, *sampled, quality, progress)) {}

MeasuredFile::MeasuredFile(const Original& original, const Container& file, const GameFormat* textureFormat,
                           const Progress& progress)
    : MeasuredFile(original, measureAs(original, openClip(file), textureFormat, Measured::Day, progress.part(0, 0.3)),
                   progress.part(0.3, 1)) {}

void addFlaws(Report& report, const Original& original, const MeasuredFile& file, bool withPictures,
              const Progress& progress) {
    const std::vector<Flaw> flaws = worstFlaws(original, file.judged(), flawsListed);
    report.add({"max_visibility", Text::tr("Most visible flaw"), "×"}, mostVisible(file.visibility));
    if (file.plain)
        report.figures.back().original =
            mostVisible(mapVisibility(original, *file.plain->sampled, file.plain->quality, progress));
    if (!flaws.empty()) {
        Table& table =
            report.tables.emplace_back(flawTable("worst_spots", Text::tr("Worst spots"), flaws, *file.sampled));
        if (file.plain)
            addColumn(table, {"original_local_snr", Text::tr("Original's local SNR"), "dB"}, flaws,
                      [&](const Flaw& flaw) { return file.plainLocalSnr(flaw).value(); });
        addColumn(table, {"note", Text::tr("Note")}, flaws, &Flaw::note);
    }
    if (!withPictures)
        return;
    for (const Flaw& flaw : std::span(flaws).first(std::min(flaws.size(), flawsPictured)))
        report.pictures.push_back(flawPictures(original, file, flaw, nullptr));
    report.pictures.push_back(worstFramePictures(original, file));
}

void addRegressions(Report& report, const Original& original, const MeasuredFile& file, const MeasuredFile& earlier,
                    bool withPictures) {
    const std::vector<Flaw> flaws = regressions(original, file.judged(), earlier.judged(), flawsListed);
    report.add({"earlier_min_local_snr", Text::tr("Earlier worst patch"), "dB"}, minLocalSnr(earlier.quality));
    report.add({"earlier_min_snr", Text::tr("Earlier worst frame"), "dB"}, earlier.quality[0].minSnr());
    report.add({"earlier_max_visibility", Text::tr("Earlier most visible flaw"), "×"}, mostVisible(earlier.visibility));
    Table& table =
        report.tables.emplace_back(flawTable("regressions", Text::tr("What got worse"), flaws, *file.sampled));
    addColumn(table, {"earlier_visibility", Text::tr("Earlier visibility"), "×"}, flaws, &Flaw::earlierVisibility);
    addColumn(table, {"earlier_local_snr", Text::tr("Earlier local SNR"), "dB"}, flaws, &Flaw::earlierLocalSnr);
    addColumn(table, {"bytes_change", Text::tr("Change in size"), "B"}, flaws, &Flaw::bytesChange);
    for (const Flaw& flaw : std::span(flaws).first(withPictures ? std::min(flaws.size(), flawsPictured) : 0))
        report.pictures.push_back(flawPictures(original, file, flaw, earlier.sampled.get()));
}

} // namespace lmc::app
