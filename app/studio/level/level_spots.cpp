#include "app/studio/level/level_spots.h"

#include "app/kinds/lightmap_flaws.h"
#include "app/kinds/lightmap_kind.h"
#include "app/level/level_report.h"
#include "widgets/theme.h"

namespace lmc::studio {

/// None if the earlier build lacks the atlas, or its file does not fit. Opening the atlas says so.
static std::vector<lightmap::Flaw> worseThanEarlier(const app::Task& task, const Container& file,
                                                    const lightmap::GameFormat* format,
                                                    const std::filesystem::path& folder, const Progress& progress) {
    constexpr size_t listed = 20;
    try {
        const Container earlier = Container::load(app::fileIn(folder, task));
        if (earlier.size() == file.size() && earlier.bytes() == file.bytes())
            return {};
        const auto source = app::openOriginal(task, file, progress.part(0, 0.3));
        const lightmap::Original& original = static_cast<const app::LightmapSource&>(*source).original();
        return regressions(original, app::MeasuredFile(original, file, format, progress.part(0.3, 0.65)).judged(),
                           app::MeasuredFile(original, earlier, format, progress.part(0.65, 1)).judged(), listed);
    } catch (const Error&) {
        return {};
    }
}

LevelSpots::LevelSpots(Session& session, LevelDocument& level)
    : FlawTable("level-spots", tr("Atlas")), m_session(session), m_level(level) {
    connect(&level, &LevelDocument::changed, this, [this] {
        std::vector<std::shared_ptr<const AtlasResult>> results(m_level.size());
        for (size_t atlas = 0; atlas < results.size(); ++atlas)
            results[atlas] = m_level.isCurrent(atlas) ? m_level.result(atlas) : nullptr;
        if (std::exchange(m_results, results) != results)
            showSpots();
    });
    connect(&session, &Session::earlierBuildChanged, this, [this] {
        m_job.cancel();
        m_worse.clear();
        showSpots();
    });
    connect(this, &TableView::rowChosen, this, [this](int index) {
        const Row row = rows()[size_t(index)];
        emit spotChosen(row.atlas, {.texel = {row.flaw.x, row.flaw.y}, .flaw = row.flaw});
    });
    for (size_t atlas = 0; atlas < level.size(); ++atlas)
        m_results.push_back(level.isCurrent(atlas) ? level.result(atlas) : nullptr);
    showSpots();
}

void LevelSpots::showSpots() {
    std::erase_if(m_worse, [this](const auto& known) { return !std::ranges::count(m_results, known.first); });
    std::vector<Row> rows;
    for (size_t atlas = 0; atlas < m_results.size(); ++atlas) {
        const auto& result = m_results[atlas];
        if (!result)
            continue;
        const auto add = [&](const std::vector<lightmap::Flaw>& flaws, bool gotWorse) {
            for (size_t i = 0; i < flaws.size(); ++i)
                rows.push_back(rowOf(flaws[i], gotWorse, *result->clip, widgets::qt(m_level.task(atlas).name),
                                     gotWorse ? std::nullopt : result->plainSnrs[i], atlas));
        };
        add(result->spots, false);
        if (m_worse.contains(result))
            add(m_worse[result], true);
    }
    setRows(std::move(rows));
    compareNextAtlas();
}

void LevelSpots::compareNextAtlas() {
    const auto next = std::ranges::find_if(
        m_results, [this](const auto& result) { return result && result->clip && !m_worse.contains(result); });
    if (next == m_results.end() || m_job.running() || m_session.earlierBuild().empty())
        return;
    const app::Task& task = m_level.task(size_t(next - m_results.begin()));
    m_job.start(
        tr("Comparing %1 with the earlier build").arg(widgets::qt(task.name)),
        [task, result = *next, folder = m_session.earlierBuild()](const Progress& progress) {
            return worseThanEarlier(task, result->file, result->format, folder, progress);
        },
        [this, result = *next](const std::vector<lightmap::Flaw>& worse) {
            m_worse[result] = worse;
            showSpots();
        });
}

} // namespace lmc::studio
