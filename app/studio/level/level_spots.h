#pragma once

#include "app/studio/level/level_document.h"
#include "widgets/table_view.h"

namespace lmc::studio {

/// The worst spots of all of a level's atlases in one list.
class LevelSpots : public widgets::TableView {
    Q_OBJECT

public:
    explicit LevelSpots(LevelDocument& level);

signals:
    void spotChosen(size_t atlas, QPoint texel, double hours, size_t layer);

private:
    struct Row {
        size_t atlas = 0;
        QString name;
        lightmap::Spot spot;
        double hours = 0;
    };
    void showSpots();

    LevelDocument& m_level;
    std::vector<std::shared_ptr<const AtlasResult>> m_results;
    std::vector<Row> m_rows;
};

} // namespace lmc::studio
