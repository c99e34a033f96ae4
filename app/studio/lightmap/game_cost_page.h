#pragma once

#include "app/kinds/lightmap_cost.h"
#include "app/studio/lightmap/detail_page.h"

#include <QCoreApplication>
#include <QPointer>

class QCheckBox;
class QLabel;

namespace lmc::widgets {
class TableView;
}

namespace lmc::studio {

class LevelDocument;

/// What each texture format and each way of playing costs a game. A click on a format chooses it.
class GameCostPage : public DetailPage {
    Q_DECLARE_TR_FUNCTIONS(lmc::studio::GameCostPage)

public:
    explicit GameCostPage(ViewState& state);

    /// Offers the costs of all its atlases together.
    void setLevel(LevelDocument& level);

private:
    void refresh() override;
    /// The results whose files are to be costed. None until all of them are current.
    std::vector<std::shared_ptr<const Container>> wantedFiles() const;
    void showCosts();

    widgets::TableView *m_formats, *m_ways;
    QCheckBox* m_wholeLevel;
    QLabel* m_note;
    QPointer<LevelDocument> m_level;
    std::vector<std::shared_ptr<const Container>> m_files;
    std::optional<app::GameCosts> m_costs;
    Job m_job;
};

} // namespace lmc::studio
