#include "app/level/level_report.h"

#include "app/kinds/recorded_reading.h"
#include "app/level/level_views.h"
#include "codec/io/folders.h"
#include "codec/io/images/image_file.h"

#include <cmath>
#include <set>

namespace lmc::app {

namespace {

double numberIn(const Report& report, std::string_view key, double otherwise) {
    const Figure* figure = report.find(key);
    return figure ? std::get<double>(figure->value) : otherwise;
}

/// Of several tables, each with its atlas's name, the worst rows.
Table worstSpotsOfLevel(const std::vector<std::pair<std::string, Table>>& tables, size_t count) {
    Table all = tables.front().second;
    all.columns.insert(all.columns.begin(), {"atlas", Text::tr("Atlas")});
    all.rows.clear();
    for (const auto& [name, table] : tables) {
        for (std::vector<Value> row : table.rows) {
            row.insert(row.begin(), name);
            all.rows.push_back(std::move(row));
        }
    }
    const auto column = size_t(std::ranges::find(all.columns, "local_snr", &Field::key) - all.columns.begin());
    if (column < all.columns.size())
        std::ranges::stable_sort(all.rows, {},
                                 [&](const std::vector<Value>& row) { return std::get<double>(row[column]); });
    all.rows.resize(std::min(all.rows.size(), count));
    return all;
}

/// Gathers the atlases' reports, and keeps of each only what the level's needs.
class ReportMerger {
public:
    void add(const std::string& name, Report atlas) {
        m_bytes += uint64_t(numberIn(atlas, "bytes", 0));
        m_rawBytes += uint64_t(numberIn(atlas, "raw_bytes", 0));
        const double quality = numberIn(atlas, "min_local_snr", numberIn(atlas, "min_snr", INFINITY));
        if (m_worstName.empty() || quality < m_worstQuality) {
            m_worstName = name;
            m_worstQuality = quality;
            m_report.plots = std::move(atlas.plots);
            m_report.pictures = std::move(atlas.pictures);
        }
        for (const char* key : {"min_local_snr", "min_snr", "min_ssim"})
            keepLowest(atlas.find(key));
        addRow(name, atlas);
        addDetails(name, atlas.details);
        if (const auto spots = std::ranges::find(atlas.tables, "worst_spots", &Table::key); spots != atlas.tables.end())
            m_spots.emplace_back(name, std::move(*spots));
        // What is said of the folder is said of each atlas in it.
        for (const std::string& warning : atlas.warnings)
            if (m_warned.insert(warning).second)
                m_report.warnings.push_back((name + ": ").append(warning));
    }

    void addFailure(const std::string& name, const std::string& error) {
        m_systems.rows.push_back({name, "error"});
        m_errors.push_back(error);
    }

    LevelReport finish(const LevelCheck& check) {
        constexpr size_t spotsListed = 20;
        m_report.add({"atlases", Text::tr("Atlases")}, double(m_systems.rows.size()));
        if (m_bytes > 0) {
            m_report.addSizes(m_bytes, m_rawBytes);
            m_report.figures.insert(m_report.figures.end(), m_lowest.begin(), m_lowest.end());
            m_report.add({"worst_atlas", Text::tr("Worst atlas")}, m_worstName);
        }
        for (Plot& plot : m_report.plots)
            plot.title = m_worstName + ": " + plot.title;
        for (PictureRow& row : m_report.pictures)
            row.caption = m_worstName + ": " + row.caption;
        m_report.tables = {m_systems};
        if (!m_spots.empty())
            m_report.tables.push_back(worstSpotsOfLevel(m_spots, spotsListed));
        check.judge(m_report);
        if (!m_errors.empty()) {
            m_report.passed = false;
            m_report.verdict =
                Text::tr("Failed: %1 of %2 atlases could not be measured.").arg(m_errors.size(), m_systems.rows.size());
            m_report.warnings.insert(m_report.warnings.begin(), m_errors.begin(), m_errors.end());
        }
        return {std::move(m_report), m_errors.size()};
    }

private:
    void keepLowest(const Figure* figure) {
        if (!figure)
            return;
        const auto known =
            std::ranges::find_if(m_lowest, [&](const Figure& low) { return low.field.key == figure->field.key; });
        if (known == m_lowest.end())
            m_lowest.push_back(*figure);
        else
            known->value = std::min(known->value, figure->value);
    }

    void addRow(const std::string& name, const Report& atlas) {
        std::vector<Value> row{name, !atlas.passed ? "measured" : *atlas.passed ? "passed" : "failed"};
        for (const Field& column : std::span(m_systems.columns).subspan(row.size()))
            if (const Figure* figure = atlas.find(column.key))
                row.push_back(figure->value);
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
                     {"min_local_snr", Text::tr("Worst patch"), "dB"}}};
    std::vector<Figure> m_lowest;
    std::vector<std::pair<std::string, Table>> m_spots;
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
            Report report = compareFile(*source, task.input, file, check.detail, part.part(0.4, 1));
            check.judge(report);
            views.light(index, *source, file);
            merger.add(task.name, std::move(report));
        } catch (const std::exception& error) {
            progress.check();
            merger.addFailure(task.name, messageOf(error, task));
        }
    }
    LevelReport result = merger.finish(check);
    views.addTo(result.report);
    return result;
}

} // namespace lmc::app
