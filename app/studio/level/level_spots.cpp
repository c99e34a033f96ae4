#include "app/studio/level/level_spots.h"

#include "app/studio/compression_panel.h"
#include "widgets/theme.h"

namespace lmc::studio {

LevelSpots::LevelSpots(LevelDocument& level) : TableView("level-spots"), m_level(level) {
    connect(&level, &LevelDocument::changed, this, &LevelSpots::showSpots);
    connect(this, &TableView::rowChosen, this, [this](int index) {
        const Row row = m_rows[size_t(index)];
        emit spotChosen(row.atlas, {row.spot.x, row.spot.y}, row.hours, row.spot.track);
    });
    showSpots();
}

void LevelSpots::showSpots() {
    constexpr size_t mostRows = 200;
    std::vector<std::shared_ptr<const AtlasResult>> results(m_level.size());
    for (size_t atlas = 0; atlas < results.size(); ++atlas)
        results[atlas] = m_level.isCurrent(atlas) ? m_level.result(atlas) : nullptr;
    if (std::exchange(m_results, results) == results)
        return;
    m_rows.clear();
    for (size_t atlas = 0; atlas < results.size(); ++atlas)
        for (const lightmap::Spot& spot : results[atlas] ? results[atlas]->spots : std::vector<lightmap::Spot>())
            m_rows.push_back(
                {atlas, widgets::qt(m_level.task(atlas).name), spot, results[atlas]->clip->timeline.hours(spot.frame)});
    std::ranges::stable_sort(m_rows, {}, [](const Row& row) { return row.spot.localSnr; });
    m_rows.resize(std::min(m_rows.size(), mostRows));
    setCells({tr("Local SNR"), tr("Atlas"), tr("Time"), "x", "y", tr("Layer")}, int(m_rows.size()),
             [this](int index, int column, int role) -> QVariant {
                 const Row& row = m_rows[size_t(index)];
                 const double values[] = {row.spot.localSnr,  double(row.atlas),  row.hours,
                                          double(row.spot.x), double(row.spot.y), double(row.spot.track)};
                 if (role == Qt::UserRole)
                     return values[column];
                 if (column == 5)
                     return widgets::qt(layerLabel(m_results[row.atlas]->clip->tracks[row.spot.track].shape));
                 return column == 1   ? row.name
                        : column == 2 ? widgets::qt(lightmap::formatTime(row.hours))
                                      : figureText(values[column], column == 0 ? "dB" : "");
             });
}

} // namespace lmc::studio
