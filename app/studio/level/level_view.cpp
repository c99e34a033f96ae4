#include "app/studio/level/level_view.h"

#include "app/studio/compression_panel.h"
#include "app/studio/lightmap/game_view.h"
#include "app/studio/messages.h"
#include "widgets/icons.h"
#include "widgets/number_box.h"
#include "widgets/theme.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QLabel>
#include <QSortFilterProxyModel>
#include <QStandardItemModel>
#include <QTableView>
#include <QToolBar>

#include <cmath>

namespace lmc::studio {

using namespace widgets;
using AtlasState = LevelDocument::State;

constexpr int thumbnailSide = 40;
constexpr const char* videoMemoryKey = "level_video_memory_bytes";

LevelView::LevelView(LevelDocument& level, const QList<QAction*>& actions)
    : m_level(level), m_model(new QStandardItemModel(0, ColumnCount, this)), m_table(new QTableView),
      m_limits(new QCheckBox(tr("Level size"))), m_size(new NumberBox(app::levelSizeSetting())), m_totals(new QLabel),
      m_progress(new QLabel) {
    setObjectName("level");
    makeTable();
    auto* footer = new QHBoxLayout;
    footer->setContentsMargins(9, 6, 9, 6);
    m_totals->setObjectName("level-totals");
    m_progress->setObjectName("level-progress");
    m_progress->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    for (QLabel* label : {m_totals, m_progress}) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
        footer->addWidget(label, label == m_totals ? 2 : 1);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(makeBar(actions));
    layout->addWidget(m_table, 1);
    layout->addLayout(footer);
    setFocusProxy(m_table);

    m_refresh.setSingleShot(true);
    connect(&m_refresh, &QTimer::timeout, this, &LevelView::showLevel);
    connect(&level, &LevelDocument::changed, &m_refresh, qOverload<>(&QTimer::start));
    showLevel();
}

QWidget* LevelView::makeBar(const QList<QAction*>& actions) {
    auto* bar = new QToolBar;
    styleToolBar(bar);
    m_limits->setObjectName("limit-level");
    m_size->setObjectName("level-size");
    for (QWidget* part : std::array<QWidget*, 2>{m_limits, m_size}) {
        part->setToolTip(qt(app::levelSizeSetting().help));
        bar->addWidget(part);
    }
    connect(m_limits, &QCheckBox::clicked, this, &LevelView::takeSize);
    connect(m_size, &QDoubleSpinBox::valueChanged, this, &LevelView::takeSize);
    if (m_level.task(0).kind == &app::lightmapKind()) {
        bar->addSeparator();
        bar->addWidget(new QLabel(tr("Format") + " "));
        bar->addWidget(m_format = new GameFormatBox);
        m_format->setObjectName("level-format");
        connect(m_format, &GameFormatBox::chosen, &m_level, &LevelDocument::setTextureFormat);
    }
    bar->addSeparator();
    bar->addActions(actions);
    bar->addSeparator();
    m_pause = bar->addAction(tr("Pause"));
    named(m_pause, "pause-level");
    m_pause->setToolTip(tr("Stop working through the atlases in the background."));
    m_pause->setCheckable(true);
    connect(m_pause, &QAction::triggered, &m_level, &LevelDocument::setPaused);
    return bar;
}

void LevelView::takeSize() {
    m_level.setLevelSize(m_limits->isChecked() ? std::optional(uint64_t(m_size->value())) : std::nullopt);
}

void LevelView::makeTable() {
    m_model->setHorizontalHeaderLabels({tr("Atlas"), tr("Texels"), tr("Size"), tr("Worst patch"), tr("Worst frame"),
                                        tr("Video memory"), tr("Settings"), tr("State")});
    m_model->setHeaderData(
        VideoMemory, Qt::Horizontal,
        tr("What a game holds on the graphics card to play it as one texture, in the chosen format or else as BC6H."),
        Qt::ToolTipRole);
    auto* sorted = new QSortFilterProxyModel(this);
    sorted->setSourceModel(m_model);
    sorted->setSortRole(Qt::UserRole);
    m_table->setObjectName("atlases");
    m_table->setModel(sorted);
    m_table->setSortingEnabled(true);
    m_table->sortByColumn(Name, Qt::AscendingOrder);
    m_table->setIconSize({thumbnailSide, thumbnailSide});
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(thumbnailSide + 4);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_table->horizontalHeader()->setSectionResizeMode(Name, QHeaderView::Interactive);
    m_table->horizontalHeader()->resizeSection(Name, 5 * thumbnailSide);
    m_table->horizontalHeader()->setHighlightSections(false);
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setAlternatingRowColors(true);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->setTabKeyNavigation(false);
    m_table->setFrameShape(QFrame::NoFrame);
    const auto chooser = [this, sorted](bool look) {
        return [this, sorted, look](const QModelIndex& index) {
            if (const auto row = size_t(sorted->mapToSource(index).row()); row < m_level.size())
                emit atlasChosen(row, look);
        };
    };
    connect(m_table, &QTableView::clicked, this, chooser(false));
    connect(m_table, &QTableView::doubleClicked, this, chooser(true));
    connect(m_table, &QTableView::activated, this, chooser(true));
}

void LevelView::setCell(size_t row, Column column, const QString& text, double order, const QColor& colour,
                        const QString& tip) {
    QStandardItem* item = m_model->item(int(row), column);
    if (!item)
        m_model->setItem(int(row), column, item = new QStandardItem);
    item->setText(text);
    item->setData(std::isnan(order) ? -HUGE_VAL : order, Qt::UserRole);
    item->setForeground(colour);
    item->setToolTip(tip.isEmpty() ? tip : "<p>" + withControlsForFlags(tip).toHtmlEscaped() + "</p>");
    item->setTextAlignment(column == Name ? Qt::AlignLeft | Qt::AlignVCenter : Qt::AlignCenter);
}

void LevelView::showAtlas(size_t atlas) {
    const auto& result = m_level.result(atlas);
    const QColor colour = m_level.isCurrent(atlas) ? colours::text : colours::faint;
    const auto figure = [&](const char* key) { return result ? result->figure(key) : NAN; };
    const auto showFigure = [&](Column column, const char* key, const char* unit, const QColor& tint) {
        const QString text = std::isnan(figure(key)) ? "–" : figureText(figure(key), unit);
        const double plain = result ? result->originalFigure(key) : NAN;
        setCell(atlas, column, std::isnan(plain) ? text : tr("%1\noriginal: %2").arg(text, figureText(plain, unit)),
                figure(key), tint);
    };
    const QString name = qt(m_level.task(atlas).name);
    setCell(atlas, Name, name, double(atlas), colours::text, name);
    const double texels = figure("width") * figure("height");
    setCell(atlas, Texels, std::isnan(texels) ? "–" : QString("%1 × %2").arg(figure("width")).arg(figure("height")),
            texels, colour);
    showFigure(Size, "bytes", "B", colour);
    showFigure(WorstPatch, "min_local_snr", "dB",
               figure("min_local_snr") < lightmap::visibleLocalSnr ? colours::warning : colour);
    showFigure(WorstFrame, "min_snr", "dB", colour);
    showFigure(VideoMemory, videoMemoryKey, "B", colour);
    const bool own = m_level.hasOwnSettings(atlas);
    setCell(atlas, SettingsOwner,
            !m_level.comparedFolder().empty() ? tr("The file's")
            : own                             ? tr("Its own")
                                              : tr("The level's"),
            own, own ? colours::pinned : colours::faint);

    const AtlasState state = m_level.state(atlas);
    const QStringList states = {tr("Waiting"),    tr("Estimating…"),   tr("Compressing…"),
                                tr("Measuring…"), tr("Not exported"),  tr("Exported"),
                                tr("Measured"),   tr("Target missed"), tr("Failed")};
    setCell(atlas, Condition, states[int(state)], double(state),
            state >= AtlasState::Missed   ? colours::warning
            : state >= AtlasState::Ready  ? colours::text
            : state > AtlasState::Waiting ? colours::accent
                                          : colours::faint,
            qt(m_level.trouble(atlas)));

    QStandardItem* first = m_model->item(int(atlas), Name);
    if (const auto& picture = m_level.thumbnail(atlas);
        std::exchange(m_thumbnails[atlas], picture) != picture || first->icon().isNull()) {
        QPixmap blank(thumbnailSide, thumbnailSide);
        blank.fill(colours::canvas);
        first->setIcon(
            picture
                ? QPixmap::fromImage(
                      QImage(picture->at(0, 0), picture->width(), picture->height(), QImage::Format_RGBA8888).copy())
                : blank);
    }
}

void LevelView::showLevel() {
    const auto& unreadable = m_level.level().unreadable;
    m_model->setRowCount(int(m_level.size() + unreadable.size()));
    m_thumbnails.resize(m_level.size());
    for (size_t atlas = 0; atlas < m_level.size(); ++atlas)
        showAtlas(atlas);
    for (size_t row = m_level.size(); const app::Level::Unreadable& entry : unreadable) {
        for (int column = Texels; column < Condition; ++column)
            setCell(row, Column(column), "–", NAN, colours::faint);
        setCell(row, Name, qt(entry.name), double(row), colours::text);
        setCell(row++, Condition, tr("Failed"), double(AtlasState::Failed), colours::warning, qt(entry.error));
    }
    if (const auto open = m_level.openAtlas(); open && std::exchange(m_open, open) != open)
        m_table->setCurrentIndex(
            static_cast<QSortFilterProxyModel*>(m_table->model())->mapFromSource(m_model->index(int(*open), Name)));
    if (m_format)
        m_format->showFormat(m_level.project().textureFormat);
    m_pause->setChecked(m_level.isPaused());
    showTotals();
}

void LevelView::showTotals() {
    double bytes = 0, videoMemory = 0, worstPatch = NAN;
    size_t done = 0;
    std::string trouble = m_level.level().unreadable.empty() ? "" : m_level.level().unreadable[0].error;
    for (size_t atlas = 0; atlas < m_level.size(); ++atlas) {
        trouble = trouble.empty() ? m_level.trouble(atlas) : trouble;
        if (!m_level.isCurrent(atlas))
            continue;
        ++done;
        bytes += m_level.result(atlas)->figure("bytes");
        videoMemory += std::fmax(m_level.result(atlas)->figure(videoMemoryKey), 0);
        worstPatch = std::fmin(worstPatch, m_level.result(atlas)->figure("min_local_snr"));
    }
    QStringList totals{done == m_level.size() ? tr("Atlases: %1").arg(done)
                                              : tr("Atlases: %1 of %2").arg(done).arg(m_level.size())};
    if (done > 0)
        totals << tr("Size: %1").arg(byteText(bytes));
    if (!std::isnan(worstPatch))
        totals << tr("Worst patch: %1").arg(figureText(worstPatch, "dB"))
               << tr("Video memory: %1").arg(byteText(videoMemory));
    m_totals->setText(totals.join("   ·   "));
    trouble = m_level.budgetTrouble().empty() ? trouble : m_level.budgetTrouble();
    m_progress->setText(withControlsForFlags(qt(trouble.empty() ? m_level.timeLeft() : trouble)));
    QPalette tinted = palette();
    tinted.setColor(QPalette::WindowText, trouble.empty() ? colours::faint : colours::warning);
    m_progress->setPalette(tinted);

    // While it is off, the box offers what the level takes now, or is heading for.
    constexpr double usualAtlasBytes = 2e6;
    const auto size = m_level.project().levelSize;
    const QSignalBlocker quiet(m_size);
    m_limits->setChecked(size.has_value());
    m_limits->setEnabled(m_level.comparedFolder().empty());
    m_size->setEnabled(size && m_limits->isEnabled());
    const double offered = (done > 0 ? bytes / double(done) : usualAtlasBytes) * double(m_level.size());
    if (!m_size->hasFocus())
        m_size->setValue(size ? double(*size) : parseNumber(formatNumber(offered, 2)).value_or(offered));
}

} // namespace lmc::studio
