#include "app/kinds/builds.h"

#include "app/kinds/lightmap_kind.h"
#include "codec/io/folders.h"
#include "codec/io/images/image_file.h"
#include "codec/lightmap/quality/region_player.h"
#include "codec/lightmap/store/clip_file.h"

#include <set>

namespace lmc::app {

namespace fs = std::filesystem;

namespace {

lightmap::FrameSupply decodedFrames(const std::shared_ptr<const lightmap::Clip>& clip) {
    lightmap::FrameSupply supply{
        clip->timeline, clip->shapes(), clip->probePositions, {}, [clip](size_t layer, int frame) {
            lightmap::Player player(clip, layer);
            player.seek(clip->timeline.hours(frame));
            return player.frame();
        }};
    supply.sun = clip->sun;
    supply.parts = clip->parts.map<lightmap::FrameSupply>([](const std::shared_ptr<const lightmap::Clip>& part) {
        return std::make_shared<const lightmap::FrameSupply>(decodedFrames(part));
    });
    return supply;
}

void addLayerChanges(Report& report, const Report& earlier) {
    const auto layers = std::ranges::find(report.tables, "layers", &Table::key);
    const Table* before = earlier.table("layers");
    if (layers == report.tables.end() || !before)
        return;
    const size_t bytes = layers->column("bytes");
    layers->columns.push_back({"bytes_change", Text::tr("Change in size"), "B"});
    for (std::vector<Value>& row : layers->rows) {
        const auto old = std::ranges::find_if(before->rows, [&](const auto& other) { return other[0] == row[0]; });
        row.emplace_back(std::get<double>(row[bytes]) -
                         (old == before->rows.end() ? 0 : std::get<double>((*old)[bytes])));
    }
    for (const std::vector<Value>& old : before->rows)
        if (std::ranges::none_of(layers->rows, [&](const auto& row) { return row[0] == old[0]; }))
            report.warnings.push_back(
                Text::tr("the earlier build had the layer %1, which this one lacks").arg(showValue(old[0], "")));
}

} // namespace

std::vector<fs::path> filesOfBuild(const fs::path& input) {
    if (!io::hasEntries(input))
        return startsWith(input, "\x89LMC") ? std::vector{input} : std::vector<fs::path>();
    std::vector<fs::path> files;
    std::error_code error;
    // The first image ends the search, so a folder of bakes costs next to nothing.
    for (fs::recursive_directory_iterator entry(input, error), end; !error && entry != end; entry.increment(error)) {
        if (io::isImageFile(entry->path()) || (entry->is_symlink(error) && entry->is_directory(error)))
            return {};
        if (entry.depth() == 0 && io::extensionOf(entry->path()) == ".lmc")
            files.push_back(entry->path());
    }
    std::ranges::sort(files);
    return files;
}

std::shared_ptr<const lightmap::Original> decodedOriginal(const Container& file, uint64_t memoryBudget,
                                                          const Progress& progress) {
    if (file.kind() != lightmap::kindTag)
        throw Error(file.path(), Text::tr("only lightmaps can be compared without their original"));
    return aboutFile(file.path(), [&] {
        return std::make_shared<const lightmap::Original>(decodedFrames(lightmap::openClip(file)), memoryBudget,
                                                          progress);
    });
}

Report compareBuilds(const Source& source, const fs::path& input, const Container& file, const Container* earlier,
                     const lightmap::GameFormat* format, Source::Detail detail, const Progress& progress) {
    if (earlier && earlier->kind() != file.kind())
        throw Error(earlier->path(), Text::tr("it holds another kind of data than %1").arg(file.path()));
    if (const auto* lightmaps = dynamic_cast<const LightmapSource*>(&source)) {
        Report report = describeFile(file);
        report.input = input;
        report.warnings = source.warnings;
        aboutFile(file.path(), [&] { lightmaps->compare(file, earlier, format, detail, report, progress); });
        return report;
    }
    if (!earlier)
        return compareFile(source, input, file, detail, progress);
    Report report = compareFile(source, input, file, detail, progress.part(0, 0.5));
    const Report before = compareFile(source, input, *earlier, Source::Detail::Figures, progress.part(0.5, 1));
    if (const Figure* snr = before.find("min_snr"))
        report.add({"earlier_min_snr", Text::tr("Earlier SNR"), "dB"}, snr->value);
    addChanges(report, *earlier);
    return report;
}

void addChanges(Report& report, const Container& earlier) {
    report.add({"earlier_bytes", Text::tr("Earlier size"), "B"}, double(earlier.size()));
    report.add({"bytes_change", Text::tr("Change in size"), "B"},
               report.number("bytes").value_or(0) - double(earlier.size()));
    addLayerChanges(report, describeFile(earlier));
    Table changed{"changed_settings",
                  Text::tr("Changed settings"),
                  {{"name", Text::tr("Setting")}, {"earlier", Text::tr("Earlier")}, {"now", Text::tr("Now")}}};
    const Settings all = earlier.settings().overriddenBy(report.settings);
    for (const auto& [name, value] : all.values())
        if (earlier.settings().text(name) != report.settings.text(name))
            changed.rows.push_back({name, earlier.settings().text(name), report.settings.text(name)});
    report.tables.push_back(std::move(changed));
    summariseChanges(report);
}

void summariseChanges(Report& report) {
    const std::optional<double> before = report.number("earlier_bytes"), change = report.number("bytes_change");
    if (!before || !change)
        return;
    const std::string size = showForPeople(std::abs(*change), "B"),
                      share = formatNumber(100 * std::abs(*change) / std::max(*before, 1.0), 3);
    report.findings.push_back(*change == 0 ? Text::tr("It is as large as the earlier build.")
                                           : (*change > 0 ? Text::tr("It is %1 (%2%) larger than the earlier build.")
                                                          : Text::tr("It is %1 (%2%) smaller than the earlier build."))
                                                 .arg(size, share));
    if (const Table* worse = report.table("regressions"))
        report.findings.back() += " " + std::string(worse->rows.empty() ? Text::tr("No place got visibly worse.")
                                                                        : Text::tr("Some places got visibly worse."));
}

} // namespace lmc::app
