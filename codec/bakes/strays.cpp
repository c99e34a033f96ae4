#include "codec/bakes/strays.h"

#include "codec/bakes/likeness.h"
#include "codec/bakes/profiles/profile.h"
#include "codec/core/error.h"
#include "codec/io/tables/text_file.h"

namespace lmc::bakes {

static std::string lowerStem(const Row& row) {
    return io::lowerCase(toUtf8(row.file.stem()));
}

static std::string wordsOf(const std::filesystem::path& file) {
    std::string name = io::lowerCase(toUtf8(file.filename()));
    std::erase_if(name, [](char letter) { return letter >= '0' && letter <= '9'; });
    return name;
}

static void takeForLight(Row& row) {
    row = {.file = row.file, .stem = toUtf8(row.file.stem())};
}

void readNames(Scan& scan, const InputOptions& options) {
    std::map<std::filesystem::path, Neighbours> neighbours;
    for (const Row& row : scan.rows)
        if (row.isUsed())
            neighbours[row.file.parent_path()].insert(lowerStem(row));
    for (Row& row : scan.rows) {
        if (!row.isUsed())
            continue;
        readName(row, neighbours[row.file.parent_path()]);
        if (row.layer == shadowMaskLayer && !options.shadowMasks && !lowerStem(row).starts_with("data-")) {
            row.leaveOut(Text::tr("a shadow mask, which --shadow-masks includes"));
            row.harmless = true;
        }
    }
    const bool hasLight = std::ranges::any_of(scan.rows, &Row::isLead);
    const auto focus = std::ranges::find(scan.rows, scan.focus, &Row::file);
    const bool companionWasOpened = focus != scan.rows.end() && focus->harmless && focus->layer.isIrradiance();
    for (Row& row : scan.rows)
        if (row.harmless && (!hasLight || (companionWasOpened && wordsOf(row.file) == wordsOf(scan.focus))))
            takeForLight(row);
    if (std::ranges::any_of(scan.rows, &Row::isLead))
        return;
    for (Row& row : scan.rows) {
        if (!row.isUsed() || !lightmap::isDirection(row.layer.role))
            continue;
        takeForLight(row);
        if (scan.assumptions.empty())
            scan.assumptions.push_back(
                Text::tr(
                    "%1: it is named as a direction map, but has no irradiance beside it, so it is read as irradiance")
                    .arg(scan.root / row.file));
    }
}

void leaveOutDoubles(const Scan& scan, const Rows& rows, const InputOptions& options) {
    constexpr std::string_view byExactness[] = {".exr", ".pfm", ".hdr",  ".ktx2", ".dds",
                                                ".png", ".tga", ".astc", ".npy"};
    std::map<std::tuple<std::filesystem::path, std::string, LayerId>, Rows> cells;
    std::map<std::string, int> habits;
    for (Row* row : rows) {
        if (row->isUsed()) {
            cells[{row->file.parent_path(), toUtf8(row->file.stem()), row->layer}].push_back(row);
            ++habits[wordsOf(row->file)];
        }
    }
    // Light in integers is a preview of light in floats. A file that the other bakes lack is left from an earlier one.
    const auto evidence = [&](const Row* row) {
        return std::tuple(io::extensionOf(row->file) != io::extensionOf(scan.focus),
                          row->layer.isIrradiance() && io::isIntegerFormat(row->file), -habits[wordsOf(row->file)]);
    };
    std::set<std::string> compared;
    for (const auto& [cell, files] : cells) {
        const Row* best = std::ranges::min(files, {}, [&](const Row* row) {
            return std::pair(evidence(row), std::ranges::find(byExactness, io::extensionOf(row->file)));
        });
        const auto print = [&](const Row* row) { return fingerprintOf(scan.root / row->file, options.exrLayer); };
        for (Row* row : files) {
            if (row == best)
                continue;
            if (evidence(row) == evidence(best) && compared.insert(wordsOf(row->file)).second &&
                !print(row).lit.empty() && !print(best).lit.empty() && !compare(print(best), print(row)).identical)
                throw Error(scan.root / row->file,
                            Text::tr("%1 has the same name, but another picture: remove the stale one, "
                                     "or choose with --pattern or --table")
                                .arg(pathText(best->file)));
            row->leaveOut(Text::tr("%1 is used in its place").arg(pathText(best->file)));
        }
    }
}

/// Leaves out the leads that fail a test, if some pass it and the opened frame does not fail it.
template <class Test>
static void keepOnly(Rows& leads, const Scan& scan, Test test) {
    const auto wasOpened = [&](const Row* row) { return !test(row) && row->file == scan.focus; };
    if (std::ranges::none_of(leads, test) || std::ranges::any_of(leads, wasOpened))
        return;
    for (Row* row : leads)
        if (!test(row))
            row->leaveOut(Text::tr("not part of the sequence"));
    std::erase_if(leads, [](const Row* row) { return !row->isUsed(); });
}

void leaveOutStrays(Scan& scan) {
    std::map<std::filesystem::path, Rows> byFolder;
    for (Row* row : scan.leads())
        byFolder[row->file.parent_path()].push_back(row);
    const auto isIrradiance = [](const Row* row) { return lowerStem(*row).starts_with("irradiance"); };
    const auto isForScreens = [](const Row* row) {
        return !isBakersAtlas(row) && io::isIntegerFormat(row->file) && io::extensionOf(row->file) != ".tga";
    };
    for (auto& [folder, leads] : byFolder) {
        const auto count = [&leads = leads](auto test) { return size_t(std::ranges::count_if(leads, test)); };
        keepOnly(leads, scan, ownsFolder);
        if (count(isIrradiance) > 1)
            keepOnly(leads, scan, isIrradiance);
        if (count(isBakersAtlas) + 1 == leads.size() && count([](const Row* row) { return !row->atlas.empty(); }) > 0)
            keepOnly(leads, scan, isBakersAtlas);
        // A series of PNG files is the sequence, if there is only one other image.
        std::map<std::string, size_t> series;
        for (const Row* row : leads)
            series[wordsOf(row->file)] += isForScreens(row);
        const bool hasSeries = std::ranges::any_of(series, [](const auto& words) { return words.second > 1; });
        if (!hasSeries || count(isForScreens) + 1 < leads.size())
            keepOnly(leads, scan, std::not_fn(isForScreens));
    }
}

} // namespace lmc::bakes
