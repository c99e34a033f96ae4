#include "app/studio/compression_panel.h"

#include "codec/lightmap/play/game_formats.h"
#include "widgets/settings_form.h"
#include "widgets/theme.h"

#include <QAction>
#include <QGridLayout>
#include <QLabel>
#include <QLocale>
#include <QPushButton>
#include <QScrollArea>

namespace lmc::studio {

using namespace widgets;

QString figureText(const app::Value& value, const std::string& unit) {
    if (std::holds_alternative<std::string>(value))
        return qt(std::get<std::string>(value));
    return unit == "B" ? byteText(std::get<double>(value))
                       : qt(app::showValue(value, unit)).replace('.', QLocale().decimalPoint());
}

CompressionPanel::CompressionPanel(Document& document, QAction* exportAction, bool isOfLevel)
    : m_document(document), m_isOfLevel(isOfLevel) {
    auto* controls = new QWidget;
    auto* column = new QVBoxLayout(controls);
    column->setSpacing(10);
    const Controls own = document.makeControls();
    column->addWidget(own.main);
    column->addWidget(makeFigures(own.figures));
    column->addWidget(own.folded);
    column->addStretch(1);
    auto* scroll = new QScrollArea;
    scroll->setWidget(controls);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* finish = new QPushButton;
    finish->setObjectName("finish");
    finish->setMinimumHeight(finish->sizeHint().height() * 4 / 3);
    connect(finish, &QPushButton::clicked, this,
            [this, exportAction] { m_document.showsFile() ? m_document.startTuning() : exportAction->trigger(); });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(scroll, 1);
    auto* bottom = new QHBoxLayout;
    bottom->setContentsMargins(9, 0, 9, 6);
    bottom->addWidget(finish);
    layout->addLayout(bottom);

    const auto widen = [=] {
        scroll->setMinimumWidth(std::max({scroll->minimumWidth(), 290, controls->minimumSizeHint().width() + 16}));
    };
    const auto follow = [=, this] {
        own.main->setEnabled(!m_document.showsFile());
        for (QWidget* form : own.folded->findChildren<SettingsForm*>())
            form->setEnabled(!m_document.showsFile());
        finish->setVisible(m_document.opened().source != nullptr);
        finish->setText(m_document.showsFile() ? tr("Tune from These Settings")
                        : m_isOfLevel          ? tr("Export This Atlas…")
                                               : exportAction->iconText());
        finish->setToolTip(m_document.showsFile()
                               ? tr("Leave the opened file, and compress the original again with the sliders.")
                               : tr("Write the file that the decoded picture shows."));
        widen();
    };
    connect(&document, &Document::settingsChanged, this, follow);
    connect(exportAction, &QAction::changed, this, follow);
    connect(&document, &Document::resultChanged, this, &CompressionPanel::showFigures);
    // The original's figures take a column more. It waits for the layouts to have seen them.
    connect(&document, &Document::resultChanged, this, [this, widen] { QTimer::singleShot(0, this, widen); });
    follow();
    showFigures();
}

QWidget* CompressionPanel::makeFigures(int count) {
    auto* box = new QWidget;
    box->setAutoFillBackground(true);
    box->setBackgroundRole(QPalette::Base);
    auto* column = new QVBoxLayout;
    column->setSpacing(6);
    m_figures = new QGridLayout;
    column->addLayout(m_figures);
    const auto addNote = [&](const char* name, const QColor& colour) {
        auto* label = new QLabel;
        label->setObjectName(name);
        label->setWordWrap(true);
        label->setTextFormat(Qt::PlainText);
        QPalette tinted = palette();
        tinted.setColor(QPalette::Text, colour);
        label->setPalette(tinted);
        column->addWidget(label);
        return label;
    };
    m_remark = addNote("remark", colours::faint);
    m_warning = addNote("quality-warning", colours::warning);
    m_figures->setVerticalSpacing(3);
    m_state = new QLabel;
    m_state->setObjectName("state");
    m_state->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_state->setTextFormat(Qt::PlainText);
    m_figures->addWidget(m_state, 0, 0, 1, 2);
    m_figures->addWidget(m_originalHeading = new QLabel(tr("Original")), 0, 2, Qt::AlignRight);
    m_figures->setHorizontalSpacing(9);
    m_figures->setColumnStretch(0, 1);
    column->addStretch();
    // Room for the state, the larger first figure and a remark too, so that nothing moves when a result arrives.
    auto* room = new QSpacerItem(0, (count + 3) * (fontMetrics().height() + m_figures->verticalSpacing()),
                                 QSizePolicy::Fixed, QSizePolicy::Minimum);
    auto* row = new QHBoxLayout(box);
    row->setSpacing(0);
    row->addLayout(column, 1);
    row->addItem(room);
    return box;
}

void CompressionPanel::showFigures() {
    const bool current = m_document.isCurrent();
    const auto& file = m_document.opened().file;
    const std::optional<double> estimate = m_document.estimatedBytes();
    const QString computing = estimate ? tr("Computing… about %1").arg(byteText(*estimate)) : tr("Computing…");
    const lightmap::GameFormat* format = m_document.textureFormat();
    const QString subject = file          ? qt(toUtf8(file->path().filename()))
                            : m_isOfLevel ? tr("Result for this atlas")
                                          : tr("Result");
    m_state->setText(!current ? (m_document.isComputing() ? computing : tr("Cancelled: these figures are old"))
                     : format ? tr("%1, as %2").arg(subject, format->label)
                              : subject);
    QPalette tinted = palette();
    tinted.setColor(QPalette::Text, current ? colours::faint : colours::warning);
    m_state->setPalette(tinted);
    tinted = palette();
    for (const auto group : {QPalette::Active, QPalette::Inactive})
        tinted.setColor(group, QPalette::Text, colours::faint);
    m_originalHeading->setPalette(tinted);

    const auto& result = m_document.result();
    m_remark->setText(result ? qt(result->remark) : "");
    m_warning->setText(!result                      ? QString()
                       : !result->shortfall.empty() ? tr("The target cannot be met: %1").arg(qt(result->shortfall))
                       : !result->warnings.empty()  ? qt(result->warnings[0])
                                                    : QString());
    for (QLabel* note : {m_remark, m_warning})
        note->setHidden(note->text().isEmpty());

    const std::vector<app::Figure> figures =
        m_document.result() ? m_document.result()->figures : std::vector<app::Figure>();
    m_originalHeading->setVisible(
        std::ranges::any_of(figures, [](const auto& each) { return each.original.has_value(); }));
    for (int row = 1; row <= std::max(int(figures.size()), m_figures->rowCount() - 1); ++row) {
        for (int column = 0; column < 3; ++column) {
            if (!m_figures->itemAtPosition(row, column))
                m_figures->addWidget(new QLabel, row, column,
                                     (column ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
            auto* label = static_cast<QLabel*>(m_figures->itemAtPosition(row, column)->widget());
            label->setVisible(size_t(row) <= figures.size() && (column < 2 || figures[size_t(row - 1)].original));
            if (label->isHidden())
                continue;
            const app::Figure& figure = figures[size_t(row - 1)];
            QFont face = font();
            face.setBold(column == 1);
            face.setPointSizeF(face.pointSizeF() * (column == 1 && row == 1 ? 1.5 : 1));
            label->setFont(face);
            label->setEnabled(current);
            if (column == 2)
                label->setPalette(tinted);
            const QString key = qt(figure.field.key);
            label->setObjectName(QStringList{"", "figure-" + key, "figure-original_" + key}[column]);
            label->setToolTip(column == 2 ? tr("The original in the same format, which the game would otherwise ship.")
                                          : "");
            label->setText(column == 0
                               ? qt(figure.field.label)
                               : figureText(column == 1 ? figure.value : figure.original.value(), figure.field.unit));
        }
    }
}

} // namespace lmc::studio
