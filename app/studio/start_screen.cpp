#include "app/studio/start_screen.h"

#include "widgets/theme.h"

#include <QAction>
#include <QDir>
#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QSettings>
#include <QToolButton>

namespace lmc::studio {

using namespace widgets;

static QLabel* startLabel(const QString& text, double scale, QPalette::ColorRole role = QPalette::WindowText) {
    auto* label = new QLabel(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(scale > 1);
    label->setFont(font);
    label->setForegroundRole(role);
    return label;
}

static QToolButton* startButton(QAction* action) {
    auto* button = new QToolButton;
    button->setObjectName("start-" + action->objectName());
    button->setIcon(action->icon());
    // Qt leaves no gap between a large icon and its text.
    button->setText("  " + action->iconText());
    QObject::connect(button, &QToolButton::clicked, action, &QAction::trigger);
    button->setAutoRaise(true);
    button->setIconSize({26, 26});
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    return button;
}

StartScreen::StartScreen(const QList<QAction*>& opening, const QList<QAction*>& samples, const QList<QAction*>& reading)
    : m_recent(new QListWidget) {
    setObjectName("start");
    m_recent->setObjectName("start-recent");
    m_recent->setFrameShape(QFrame::NoFrame);
    m_recent->setTextElideMode(Qt::ElideMiddle);
    m_recent->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_recent->setSpacing(3);
    m_recent->viewport()->setAutoFillBackground(false);
    const auto choose = [this](const QListWidgetItem* item) {
        if (item->flags() & Qt::ItemIsEnabled)
            emit recentChosen(item->toolTip());
    };
    connect(m_recent, &QListWidget::itemClicked, this, choose);
    connect(m_recent, &QListWidget::itemActivated, this, choose);

    auto* card = new QWidget;
    card->setMaximumWidth(820);
    auto* grid = new QGridLayout(card);
    grid->setHorizontalSpacing(40);
    grid->addWidget(startLabel("LMC Studio", 2.2), 0, 0, 1, 2);
    grid->addWidget(startLabel(tr("Compresses a day of baked lightmaps into one small file that a game plays."), 1,
                               QPalette::PlaceholderText),
                    1, 0, 1, 2);
    grid->setRowMinimumHeight(2, 8);
    grid->addWidget(makeDropTarget(opening), 3, 0, 1, 2);
    grid->setRowMinimumHeight(4, 8);
    grid->addWidget(startLabel(tr("Recent"), 1.1), 5, 0);
    grid->addWidget(m_recent, 6, 0);
    grid->addWidget(startLabel(tr("Try a sample"), 1.1), 5, 1);
    auto* tries = new QVBoxLayout;
    tries->setSpacing(0);
    for (QAction* sample : samples)
        tries->addWidget(startButton(sample));
    tries->addSpacing(14);
    for (QAction* page : reading)
        tries->addWidget(startButton(page));
    tries->addStretch();
    grid->addLayout(tries, 6, 1);
    grid->setColumnStretch(0, 3);
    grid->setColumnStretch(1, 2);

    auto* centred = new QGridLayout(this);
    centred->addWidget(card, 1, 1);
    for (const int outer : {0, 2}) {
        centred->setRowStretch(outer, 1);
        centred->setColumnStretch(outer, 1);
    }
    centred->setColumnStretch(1, 8);
}

QWidget* StartScreen::makeDropTarget(const QList<QAction*>& opening) {
    m_dropTarget = new QFrame;
    m_dropTarget->setObjectName("drop-target");
    auto* column = new QVBoxLayout(m_dropTarget);
    column->setContentsMargins(20, 26, 20, 26);
    column->addWidget(startLabel(tr("Drop a folder of bakes here"), 1.3), 0, Qt::AlignCenter);
    column->addWidget(
        startLabel(tr("One of its frames, an .lmc file or a project will do too."), 1, QPalette::PlaceholderText), 0,
        Qt::AlignCenter);
    column->addSpacing(10);
    auto* row = new QHBoxLayout;
    row->addStretch();
    for (QAction* action : opening) {
        auto* button = new QPushButton(action->icon(), action->text().remove('&'));
        button->setObjectName("start-" + action->objectName());
        button->setMinimumSize(button->sizeHint() + QSize(30, 10));
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        row->addWidget(button);
    }
    row->addStretch();
    column->addLayout(row);
    setInviting(false);
    return m_dropTarget;
}

void StartScreen::setInviting(bool inviting) {
    m_dropTarget->setStyleSheet(
        QString("#drop-target { border: 2px dashed %1; border-radius: 8px; background: %2 }")
            .arg((inviting ? colours::accent : colours::faint.darker(150)).name(), palette().base().color().name()));
}

void StartScreen::showEvent(QShowEvent*) {
    m_recent->clear();
    for (const QString& path : recentPaths()) {
        const QFileInfo file(QDir::cleanPath(path));
        auto* item = new QListWidgetItem(file.fileName() + "   –   " + QDir::toNativeSeparators(file.path()), m_recent);
        item->setToolTip(path);
    }
    if (m_recent->count() == 0)
        (new QListWidgetItem(tr("What you open will be listed here."), m_recent))->setFlags(Qt::NoItemFlags);
}

QStringList recentPaths() {
    return QSettings().value("recent").toStringList();
}

void addRecentPath(const QString& path) {
    constexpr qsizetype mostListed = 10;
    QStringList recent = recentPaths();
    recent.removeAll(path);
    recent.prepend(path);
    QSettings().setValue("recent", recent.mid(0, mostListed));
    if (!QSettings().contains("folder"))
        QSettings().setValue("folder", QFileInfo(path).absolutePath());
}

} // namespace lmc::studio
