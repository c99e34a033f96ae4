#include "app/studio/lightmap/game_view.h"

#include "app/kinds/lightmap_cost.h"
#include "app/studio/compression_panel.h"
#include "app/studio/lightmap/detail_page.h"
#include "widgets/table_view.h"
#include "widgets/theme.h"

#include <QPointer>

namespace lmc::studio {

using lightmap::gameFormats;

namespace {

class GameCostPage : public DetailPage {
public:
    GameCostPage(ViewState& state, GameFormatBox* formats)
        : DetailPage(state), m_table(new widgets::TableView("game-costs")), m_formats(formats) {
        addPart(m_table);
        m_table->setToolTip(
            GameFormatBox::tr("What all layers cost a game that streams this file, without mipmaps. The time is for "
                              "one core of this computer, and a game spreads it over many frames."));
        connect(m_table, &widgets::TableView::rowChosen, this, [this](int row) {
            if (size_t(row) < gameFormats.size())
                m_formats->setCurrentIndex(row + 1);
        });
        connect(&state.document(), &Document::textureFormatChanged, this, [this] { showChoice(); });
    }

private:
    void refresh() override {
        const auto result = m_state.result();
        if (result && result == m_measured.lock())
            return;
        m_measured = result;
        m_job.cancel();
        showCosts(std::nullopt);
        if (result && result->file)
            m_job.start(
                {}, [file = *result->file](const Progress& progress) { return app::measureGameCosts(file, progress); },
                [this](const app::GameCosts& costs) { showCosts(costs); });
    }

    void showCosts(const std::optional<app::GameCosts>& costs) {
        const app::Table table = app::gameCostTable(costs.value_or(app::GameCosts()));
        QStringList headings;
        for (const app::Field& column : table.columns)
            headings << widgets::qt(column.label);
        m_table->setCells(headings, int(table.rows.size()),
                          [table, known = costs.has_value()](int row, int column, int role) -> QVariant {
                              const app::Value& value = table.rows[size_t(row)][size_t(column)];
                              if (role == Qt::UserRole)
                                  return column == 0 ? double(row) : std::get<double>(value);
                              return column == 0 || known ? figureText(value, table.columns[size_t(column)].unit)
                                                          : QString("–");
                          });
        m_hasRows = true;
        showChoice();
    }

    void showChoice() {
        if (m_hasRows)
            m_table->showRow(m_formats->currentIndex() - 1);
    }

    widgets::TableView* m_table;
    GameFormatBox* m_formats;
    std::weak_ptr<const LightmapResult> m_measured;
    bool m_hasRows = false;
    Job m_job;
};

} // namespace

GameFormatBox::GameFormatBox() {
    setObjectName("game-format");
    setToolTip(
        tr("The texture format of the game. Every picture, figure and worst spot is taken from the texels that the "
           "runtime gives in it. BC6H and ASTC take the least video memory, and add an error of their own."));
    setFocusPolicy(Qt::TabFocus);
    addItem(tr("Exact"));
    for (const lightmap::GameFormat& format : gameFormats)
        addItem(format.label);
    // Long enough for the stream's thread to have decoded some pages.
    constexpr int redrawMilliseconds = 30;
    m_redraw.setSingleShot(true);
    m_redraw.setInterval(redrawMilliseconds);
    connect(&m_redraw, &QTimer::timeout, this, &GameFormatBox::redrawWanted);
    connect(this, &QComboBox::currentIndexChanged, this, [this] { emit chosen(format()); });
}

const lightmap::GameFormat* GameFormatBox::format() const {
    return currentIndex() > 0 ? &gameFormats[size_t(currentIndex() - 1)] : nullptr;
}

void GameFormatBox::showFormat(const lightmap::GameFormat* format) {
    const QSignalBlocker quiet(this);
    setCurrentIndex(format ? int(format - gameFormats.data()) + 1 : 0);
}

render::Streaming GameFormatBox::streaming() {
    return {format(), [timer = QPointer<QTimer>(&m_redraw)] {
                if (timer && !timer->isActive())
                    timer->start();
            }};
}

QWidget* makeGameCostPage(ViewState& state, GameFormatBox* formats) {
    return new GameCostPage(state, formats);
}

} // namespace lmc::studio
