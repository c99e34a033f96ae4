#include "app/level/level_report.h"

#include "app/kinds/builds.h"
#include "app/kinds/recorded_reading.h"
#include "app/level/level_views.h"
#include "app/report/gaps_report.h"
#include "codec/core/files.h"
#include "codec/io/folders.h"
#include "codec/io/images/image_file.h"
#include "codec/lightmap/quality/flaws.h"

#include <cmath>
#include <set>

namespace lmc::app {

namespace {

using NamedTables = std::vector<std::pair<std::string, Table>>;

double cellOf(const Table& table, const std::vector<Value>& row, std::string_view key) {
    const size_t column = table.column(key);
    return column < row.size() ? std::get<double>(row[column]) : 0;
}

/// Of the atlases' lists of places, those of the highest visibility, or of the highest rise in it. The level's worst
/// texel and worst patch stay.
Table placesOfLevel(const NamedTables& tables) {
    constexpr size_t listed = 20;
    Table all = tables.front().second;
    all.columns.insert(all.columns.begin(), {"atlas", Text::tr("Atlas")});
    std::vector<std::vector<Value>> rows;
    for (const auto& [name, table] : tables) {
        for (std::vector<Value> row : table.rows) {
            row.insert(row.begin(), name);
            rows.push_back(std::move(row));
        }
    }
    std::ranges::stable_sort(rows, std::greater(), [&](const std::vector<Value>& row) {
        return cellOf(all, row, "visibility") - cellOf(all, row, "earlier_visibility");
    });
    const size_t note = all.column("note");
    const auto isNoted = [&](const auto& row) { return note < row.size() && row[note] != Value(""); };
    const auto texel = std::ranges::max_element(
        rows, {}, [&](const auto& row) { return isNoted(row) ? cellOf(all, row, "error_percent") : -1; });
    const auto patch = std::ranges::min_element(
        rows, {}, [&](const auto& row) { return isNoted(row) ? cellOf(all, row, "local_snr") : INFINITY; });
    all.rows.clear();
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        const lightmap::Flaw headline{.isWorstTexel = isNoted(*row) && row == texel,
                                      .isWorstPatch = isNoted(*row) && row == patch};
        if (isNoted(*row))
            (*row)[note] = headline.note();
        if (all.rows.size() < listed || headline.isWorstTexel || headline.isWorstPatch)
            all.rows.push_back(std::move(*row));
    }
    return all;
}

/// Gathers the atlases' reports, and keeps of each only what the level's needs.
class ReportMerger {
public:
    void add(const std::string& name, Report atlas) {
        m_bytes += uint64_t(atlas.number("bytes").value_or(0));
        if (const Figure* size = atlas.find("bytes"); size && size->original)
            m_plainBytes = m_plainBytes.value_or(0) + std::get<double>(*size->original);
        m_rawBytes += uint64_t(atlas.number("raw_bytes").value_or(0));
        if (const std::optional<double> earlier = atlas.number("earlier_bytes"))
            m_earlierBytes = m_earlierBytes.value_or(0) + *earlier;
        keepLeadingPictures(name, atlas.pictures);
        addGaps(m_report.gaps, atlas.gaps);
        const double quality = atlas.number("min_local_snr").value_or(atlas.number("min_snr").value_or(INFINITY));
        if (m_worstName.empty() || quality < m_worstQuality) {
            m_worstName = name;
            m_worstQuality = quality;
            // The last is that of the atlas's own gaps.
            atlas.plots.resize(atlas.plots.size() - !atlas.gaps.empty());
            m_report.plots = std::move(atlas.plots);
            m_report.pictures = std::move(atlas.pictures);
        }
        for (const char* key : {"texture_format", "min_local_snr", "low_local_snr", "min_snr", "min_ssim",
                                "max_error_percent", "max_visibility", "missed_patches_percent",
                                "earlier_min_local_snr", "earlier_min_snr", "earlier_max_visibility"})
            keepWorst(atlas.find(key));
        addRow(name, atlas);
        addDetails(name, atlas.details);
        for (const char* key : {"regressions", "worst_spots"})
            if (const Table* places = atlas.table(key))
                m_places[key].emplace_back(name, *places);
        // What is said of the folder is said of each atlas in it.
        for (const std::string& warning : atlas.warnings)
            if (m_warned.insert(warning).second)
                m_report.warnings.push_back((name + ": ").append(warning));
    }

    void addFailure(const std::string& name, const std::string& error) {
        m_systems.rows.push_back({name, "error"});
        m_errors.push_back(error);
    }

    /// For a file of the earlier build that has no successor.
    void addRemoved(const std::filesystem::path& file) {
        m_earlierBytes = m_earlierBytes.value_or(0) + double(fileSize(file));
        m_report.warnings.push_back(Text::tr("%1 is only in the earlier build").arg(file));
    }

    LevelReport finish(const LevelCheck& check) {
        m_report.add({"atlases", Text::tr("Atlases")}, double(m_systems.rows.size()));
        if (m_bytes > 0) {
            m_report.addSizes(m_bytes, m_rawBytes);
            for (Figure& figure : m_report.figures)
                if (figure.field.key == "bytes" && m_plainBytes)
                    figure.original = *m_plainBytes;
            m_report.figures.insert(m_report.figures.end(), m_worst.begin(), m_worst.end());
            m_report.add({"worst_atlas", Text::tr("Worst atlas")}, m_worstName);
        }
        for (Plot& plot : m_report.plots)
            plot.title = m_worstName + ": " + plot.title;
        for (PictureRow& row : m_report.pictures)
            row.caption = m_worstName + ": " + row.caption;
        m_report.pictures.insert(m_report.pictures.begin(), m_leading.begin(), m_leading.end());
        if (m_earlierBytes) {
            m_report.add({"earlier_bytes", Text::tr("Earlier size"), "B"}, *m_earlierBytes);
            m_report.add({"bytes_change", Text::tr("Change in size"), "B"}, double(m_bytes) - *m_earlierBytes);
        } else {
            m_systems.columns.pop_back();
        }
        m_report.tables = {m_systems};
        for (const auto& [key, tables] : m_places)
            m_report.tables.push_back(placesOfLevel(tables));
        summariseChanges(m_report);
        showGaps(m_report);
        m_report.judge(check.gates);
        if (!m_errors.empty()) {
            m_report.passed = false;
            m_report.verdict =
                Text::tr("Failed: %1 of %2 atlases could not be measured.").arg(m_errors.size(), m_systems.rows.size());
            m_report.warnings.insert(m_report.warnings.begin(), m_errors.begin(), m_errors.end());
        }
        return {std::move(m_report), m_errors.size()};
    }

private:
    void keepWorst(const Figure* figure) {
        if (!figure)
            return;
        const auto known =
            std::ranges::find_if(m_worst, [&](const Figure& each) { return each.field.key == figure->field.key; });
        if (known == m_worst.end())
            return m_worst.push_back(*figure);
        const auto worse = [isError = figure->field.unit == "%" || figure->field.unit == "×"](
                               const Value& a, const Value& b) { return isError ? std::max(a, b) : std::min(a, b); };
        known->value = worse(known->value, figure->value);
        if (known->original && figure->original)
            known->original = worse(*known->original, *figure->original);
    }

    /// Takes those that a report opens with, and keeps the first few of each sort among all atlases.
    void keepLeadingPictures(const std::string& name, std::vector<PictureRow>& rows) {
        constexpr int mostOfSort = 3;
        const auto leads = [](const PictureRow& row) { return row.place != PictureRow::Place::Later; };
        for (const PictureRow& row : rows)
            if (leads(row))
                m_leading.emplace_back(row).caption.insert(0, name + ": ");
        std::erase_if(rows, leads);
        std::ranges::stable_sort(m_leading, std::greater(), &PictureRow::rank);
        std::map<PictureRow::Place, int> counts;
        std::erase_if(m_leading, [&](const PictureRow& row) { return ++counts[row.place] > mostOfSort; });
    }

    void addRow(const std::string& name, const Report& atlas) {
        std::vector<Value> row{name, !atlas.passed ? "measured" : *atlas.passed ? "passed" : "failed"};
        // A row ends at the first figure that its kind of data lacks.
        while (row.size() < m_systems.columns.size() && atlas.find(m_systems.columns[row.size()].key))
            row.push_back(atlas.find(m_systems.columns[row.size()].key)->value);
        m_systems.rows.push_back(std::move(row));
    }

    /// A project may mix kinds of data, whose columns differ: the table follows the first.
    void addDetails(const std::string& name, const Table& details) {
        Table& all = m_report.details;
        if (all.columns.empty()) {
            all = {details.key, details.title, details.columns};
            all.columns.insert(all.columns.begin(), {"atlas"});
        }
        if (details.key != all.key || details.columns.size() + 1 != all.columns.size())
            return m_report.warnings.push_back(
                Text::tr("%1 is of another kind, and is left out of the rows for each frame").arg(name));
        for (std::vector<Value> row : details.rows) {
            row.insert(row.begin(), name);
            all.rows.push_back(std::move(row));
        }
    }

    std::set<std::string> m_warned;
    Report m_report;
    Table m_systems{"systems",
                    Text::tr("Atlases"),
                    {{"name", Text::tr("Atlas")},
                     {"result", Text::tr("Result")},
                     {"bytes", Text::tr("Size"), "B"},
                     {"min_snr", Text::tr("Worst frame"), "dB"},
                     {"min_local_snr", Text::tr("Worst patch"), "dB"},
                     {"max_visibility", Text::tr("Most visible flaw"), "×"},
                     {"bytes_change", Text::tr("Change in size"), "B"}}};
    std::vector<Figure> m_worst;
    std::map<std::string, NamedTables> m_places;
    std::vector<PictureRow> m_leading;
    std::optional<double> m_earlierBytes, m_plainBytes;
    std::vector<std::string> m_errors;
    std::string m_worstName;
    double m_worstQuality = 0;
    uint64_t m_bytes = 0, m_rawBytes = 0;
};

} // namespace

std::filesystem::path fileIn(const std::filesystem::path& folder, const Task& task) {
    // A project may give the file a name of its own, but an export to a folder names it after the system.
    const auto byName = folder / pathFromUtf8(task.name + ".lmc"),
               bySystem = folder / pathFromUtf8(task.system + ".lmc");
    std::error_code ignored;
    return std::filesystem::exists(byName, ignored) || !std::filesystem::exists(bySystem, ignored) ? byName : bySystem;
}

std::vector<std::filesystem::path> strayFiles(const std::filesystem::path& folder, const Level& level,
                                              const std::function<std::filesystem::path(const Task&)>& fileOf) {
    const auto whole = [](const std::filesystem::path& path) {
        return std::filesystem::absolute(path).lexically_normal();
    };
    std::set<std::filesystem::path> known;
    for (const Task& task : level.tasks)
        known.insert(whole(fileOf(task)));
    std::vector<std::filesystem::path> strays;
    for (const std::filesystem::path& path :
         io::hasEntries(folder / ".") ? io::listFolder(folder / ".") : std::vector<std::filesystem::path>())
        if (io::extensionOf(path) == ".lmc" && !known.contains(whole(path)))
            strays.push_back(folder / path.filename());
    return strays;
}

void warnOfStrayFiles(Report& report, const Level& level, const std::filesystem::path& folder) {
    for (const auto& path : strayFiles(folder, level, [&](const Task& task) { return fileIn(folder, task); }))
        report.warnings.push_back(Text::tr("%1 belongs to none of the atlases, and was not checked").arg(path));
}

Source::Detail detailOfReport(const std::filesystem::path& file) {
    return !file.empty() && showsPictures(file) ? Source::Detail::Pictures : Source::Detail::Figures;
}

std::shared_ptr<const Source> openOriginal(const Task& task, const Container& file, const Progress& progress) {
    const Settings settings = withRecordedReading(file, task.input, task.settings);
    return &kindOf(file) == task.kind ? openInput(task, settings, progress)
                                      : kindOf(file).open(task.input, settings, progress);
}

LevelReport compareLevel(const Level& level, const LevelCheck& check, const Progress& progress) {
    ReportMerger merger;
    LevelViews views(check.detail == Source::Detail::Pictures ? level : Level());
    for (const Level::Unreadable& entry : level.unreadable)
        merger.addFailure(entry.name, entry.error);
    for (size_t index = 0; index < level.tasks.size(); ++index) {
        const Task& task = level.tasks[index];
        const Progress part = partOfLevel(progress, level.tasks, index);
        try {
            const Container file = check.fileOf(task);
            const auto source = openOriginal(task, file, part.part(0, 0.4));
            const std::filesystem::path before = check.earlier.empty() ? "" : fileIn(check.earlier, task);
            const auto earlier =
                std::filesystem::exists(before) ? std::optional(Container::load(before)) : std::nullopt;
            Report report = compareBuilds(*source, task.input, file, earlier ? &*earlier : nullptr, check.format,
                                          check.detail, part.part(0.4, 1));
            if (!before.empty() && !earlier) {
                report.add({"earlier_bytes"}, 0.0);
                report.add({"bytes_change"}, double(file.size()));
                report.warnings.push_back(Text::tr("the earlier build lacks %1").arg(before));
            }
            report.judge(check.gates);
            views.light(index, *source, file, check.format);
            merger.add(task.name, std::move(report));
        } catch (const std::exception& error) {
            progress.check();
            merger.addFailure(task.name, messageOf(error, task));
        }
    }
    if (!check.earlier.empty() &&
        std::ranges::none_of(level.tasks, [](const Task& task) { return task.foundWith.has("system"); }))
        for (const auto& file : strayFiles(check.earlier, level, std::bind_front(fileIn, check.earlier)))
            merger.addRemoved(file);
    LevelReport result = merger.finish(check);
    views.addTo(result.report);
    return result;
}

} // namespace lmc::app
