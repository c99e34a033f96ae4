#include "app/studio/lightmap/game_cost_page.h"

#include "app/kinds/cost_report.h"
#include "app/studio/compression_panel.h"
#include "app/studio/level/level_document.h"
#include "widgets/table_view.h"
#include "widgets/theme.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>

namespace lmc::studio {

using lightmap::gameFormats;
using widgets::qt;

/// Shows those columns of a table, the first of which is text. Without `isKnown` the others are dashes.
static void showCostColumns(widgets::TableView& view, const app::Table& table, const std::vector<size_t>& columns,
                            const QStringList& headings, int rows, bool isKnown) {
    view.setCells(headings, rows, [=](int row, int column, int role) -> QVariant {
        const app::Value& value = table.rows[size_t(row)][columns[size_t(column)]];
        if (role == Qt::UserRole)
            return column == 0 ? double(row) : std::get<double>(value);
        return column == 0 || (isKnown && value != app::Value(0.0))
                   ? figureText(value, table.columns[columns[size_t(column)]].unit)
                   : QString("–");
    });
    view.horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
}

GameCostPage::GameCostPage(ViewState& state)
    : DetailPage(state), m_formats(new widgets::TableView("game-costs")), m_ways(new widgets::TableView("game-ways")),
      m_wholeLevel(new QCheckBox(tr("Whole level"))), m_note(new QLabel) {
    m_formats->setToolTip(
        tr("Click a format to see and measure it. The time is for one core of this computer to decode "
           "one time of day without a cache, which a game spreads over many frames."));
    m_ways->setToolTip(
        tr("One texture suits stock materials and a slow clock. A stream suits a fast clock, and needs a "
           "blend target unless the surfaces' shader blends. All layers, states and lamps are counted. "
           "The cache is optional, and makes decoding faster."));
    m_wholeLevel->setObjectName("whole-level");
    m_wholeLevel->setToolTip(tr("Give the costs of all atlases together, once all are compressed."));
    m_wholeLevel->hide();
    m_note->setObjectName("cost-note");
    m_note->setTextFormat(Qt::PlainText);
    m_note->setWordWrap(true);
    auto* content = new QWidget;
    auto* grid = new QGridLayout(content);
    grid->setContentsMargins(0, 0, 0, 2);
    grid->setVerticalSpacing(2);
    grid->addWidget(m_formats, 0, 0);
    grid->addWidget(m_ways, 0, 1);
    auto* footer = new QHBoxLayout;
    footer->setContentsMargins(6, 0, 6, 0);
    footer->addWidget(m_wholeLevel);
    footer->addWidget(m_note, 1);
    grid->addLayout(footer, 1, 0, 1, 2);
    grid->setRowStretch(0, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 2);
    addPart(content);
    connect(
        m_formats, &widgets::TableView::rowChosen, this,
        [this](int row) { m_state.document().setTextureFormat(&gameFormats[size_t(row)]); }, Qt::QueuedConnection);
    connect(m_wholeLevel, &QCheckBox::toggled, this, [this] { invalidate(); });
}

void GameCostPage::setLevel(LevelDocument& level) {
    m_level = &level;
    m_wholeLevel->show();
    connect(&level, &LevelDocument::changed, this, [this] {
        if (wantedFiles() != m_files)
            invalidate();
    });
}

std::vector<std::shared_ptr<const Container>> GameCostPage::wantedFiles() const {
    std::vector<std::shared_ptr<const Container>> files;
    if (!m_level || !m_wholeLevel->isChecked()) {
        if (const auto result = m_state.result(); result && result->file)
            files.emplace_back(result, &*result->file);
        return files;
    }
    for (size_t atlas = 0; atlas < m_level->size(); ++atlas) {
        if (!m_level->isCurrent(atlas))
            return {};
        if (const auto& result = m_level->result(atlas); result->clip)
            files.emplace_back(result, &result->file);
    }
    return files;
}

void GameCostPage::refresh() {
    if (auto wanted = wantedFiles(); wanted != m_files) {
        m_files = std::move(wanted);
        m_costs.reset();
        m_job.cancel();
        std::vector<Container> files;
        files.reserve(m_files.size());
        for (const auto& file : m_files)
            files.push_back(*file);
        if (!files.empty())
            m_job.start(
                files.size() > 1 ? tr("Measuring the level's costs") : QString(),
                [files](const Progress& progress) { return app::measureGameCosts(files, progress); },
                [this](const app::GameCosts& costs) {
                    m_costs = costs;
                    showCosts();
                });
    }
    showCosts();
}

void GameCostPage::showCosts() {
    const lightmap::GameFormat *chosen = m_state.document().textureFormat(),
                               &format = chosen ? *chosen : lightmap::blockFormat;
    const app::GameCosts costs = m_costs.value_or(app::GameCosts());
    const app::Table formats = app::formatCostTable(costs), ways = app::wayCostTable(costs, format);
    showCostColumns(*m_formats, formats, {0, formats.column("level_video_memory_bytes"), formats.column("decode_ms")},
                    {tr("Format"), tr("One texture"), tr("Decoding")}, int(gameFormats.size()), m_costs.has_value());
    m_formats->showRow(chosen ? int(chosen - gameFormats.data()) : -1);
    std::vector<size_t> columns{ways.column("label")};
    QStringList headings{tr("Played as %1").arg(format.label)};
    while (columns.back() + 1 < ways.columns.size())
        headings << qt(ways.columns[columns.emplace_back(columns.back() + 1)].label);
    showCostColumns(*m_ways, ways, columns, headings, int(ways.rows.size()), m_costs.has_value());

    QStringList notes;
    for (const std::string& warning : m_costs ? app::costWarnings(costs, format) : std::vector<std::string>())
        notes << qt(warning).left(1).toUpper() + qt(warning).mid(1) + ".";
    if (m_files.empty() && m_wholeLevel->isChecked())
        notes << tr("Not every atlas is compressed yet.");
    QPalette tinted = palette();
    tinted.setColor(QPalette::WindowText, widgets::colours::warning);
    m_note->setPalette(tinted);
    m_note->setText(notes.join(' '));
    m_note->setVisible(!notes.isEmpty());
}

} // namespace lmc::studio
