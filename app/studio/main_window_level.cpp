// The parts of the window that a level of several atlases adds.
#include "app/studio/main_window.h"

#include "app/studio/dialogs.h"
#include "app/studio/level/level_spots.h"
#include "app/studio/level/level_view.h"
#include "app/studio/start_screen.h"
#include "app/studio/verdict.h"
#include "widgets/banner.h"
#include "widgets/icons.h"
#include "widgets/theme.h"

#include <QActionGroup>
#include <QCheckBox>
#include <QDockWidget>
#include <QMenuBar>
#include <QStatusBar>

namespace lmc::studio {

using widgets::qt;

void MainWindow::addLevelExports(QMenu* menu) {
    m_exportLevel = addCommand(menu, "export-level", tr("Export Le&vel"), Qt::CTRL | Qt::SHIFT | Qt::Key_E, [this] {
        m_session.level()->hasOutputs() ? m_session.exportLevel({}) : askToExportLevel();
    });
    m_exportLevel->setToolTip(tr("Write every atlas that is not up to date, and a manifest of them for the engine."));
    m_exportLevelTo = addCommand(menu, "export-level-to", tr("Export Level To…"), {}, [this] { askToExportLevel(); });
}

void MainWindow::addLevelComparison(QMenu* menu) {
    m_compareLevel = addCommand(menu, "compare-level", tr("Compare with Exported Level…"), {}, [this] {
        askForPath(this, PathUse::Folder, tr("Choose the Folder of the .lmc Files"), {}, {},
                   [this](const std::filesystem::path& folder) {
                       OpenRequest request = m_session.currentRequest();
                       request.exported = folder;
                       request.file.clear();
                       m_session.open(request);
                   });
    });
    m_compareLevel->setToolTip(tr("Measure the files in a folder against these bakes."));
    QAction* earlier = addCommand(menu, "compare-earlier", tr("Hold against an &Earlier Build…"), {}, [this] {
        const bool isLevel = m_session.level() != nullptr;
        askForPath(this, isLevel ? PathUse::Folder : PathUse::Open, tr("Choose the Earlier Build"),
                   isLevel ? "" : tr("LMC files (*.lmc)"), {},
                   [this](const std::filesystem::path& path) { m_session.setEarlierBuild(path); });
    });
    earlier->setToolTip(tr("Pin its files as A. Worst spots then lists first what got worse."));
    menu->addSeparator();
    m_sourceActions << earlier
                    << addCommand(menu, "gates", tr("Quality &Gates…"), {}, [this] { askForGates(this, m_session); });
}

void MainWindow::askToExportLevel() {
    askForPath(this, PathUse::Folder, tr("Choose a Folder for the Level's Files"), {}, {},
               [this](const std::filesystem::path& folder) { m_session.exportLevel(folder); });
}

void MainWindow::addLevelPages(QMenu* menu) {
    auto* pages = new QActionGroup(this);
    m_showsLevel = addCommand(menu, "show-level", tr("Level"), Qt::Key_0, [this] { showLevelPage(true); });
    m_showsAtlas = addCommand(menu, "show-atlas", tr("Atlas"), {}, [this] { showLevelPage(false); });
    m_showsLevel->setToolTip(tr("All atlases, with their sizes and their quality (0)."));
    m_showsAtlas->setToolTip(tr("The pictures of the open atlas."));
    for (QAction* page : {m_showsLevel, m_showsAtlas})
        pages->addAction(page)->setCheckable(true);
}

void MainWindow::makeLevelBar() {
    m_systemBar = addToolBar(tr("Level"));
    m_systemBar->setObjectName("system-bar");
    m_systemBar->toggleViewAction()->setVisible(false);
    widgets::styleToolBar(m_systemBar);
    m_systemBar->addSeparator();
    m_systemBar->addActions({m_showsLevel, m_showsAtlas});
    m_systemBar->addWidget(m_systems);
    m_systems->setObjectName("systems");
    m_systems->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_systems->setFocusPolicy(Qt::TabFocus);
    m_systems->setToolTip(tr("Each lighting system is compressed into a file of its own."));
    connect(m_systems, &QComboBox::activated, this, [this](int atlas) { m_session.openAtlas(size_t(atlas)); });

    m_ownSettings = new QCheckBox(tr("Own settings for this atlas"));
    m_ownSettings->setObjectName("own-settings");
    m_ownSettings->setToolTip(
        tr("On, the sliders change only the open atlas. Off, they change the level, and every atlas that follows it."));
    m_ownSettings->setFocusPolicy(Qt::TabFocus);
    m_systemBar->addSeparator();
    m_systemBar->addWidget(m_ownSettings);
    connect(m_ownSettings, &QCheckBox::clicked, this, [this](bool own) { m_session.level()->setOwnSettings(own); });
}

void MainWindow::dropLevel() {
    delete std::exchange(m_levelView, nullptr);
    delete std::exchange(m_levelSpots, nullptr);
    m_memory.reset();
    if (m_session.level())
        m_session.level()->disconnect(this);
}

void MainWindow::showLevel() {
    LevelDocument* level = m_session.level();
    m_banner->hide();
    if (level) {
        m_levelView = new LevelView(*level, {m_compareLevel});
        m_levelSpots = new LevelSpots(m_session, *level);
        static_cast<QVBoxLayout*>(centralWidget()->layout())->addWidget(m_levelView, 1);
        m_detailsDock->widget()->layout()->addWidget(m_levelSpots);
        connect(m_levelView, &LevelView::atlasChosen, this, [this](size_t atlas, bool look) {
            m_session.openAtlas(atlas);
            if (look)
                showLevelPage(false);
        });
        connect(m_levelSpots, &LevelSpots::spotChosen, this, [this](size_t atlas, const Reveal& reveal) {
            showLevelPage(false);
            m_session.openAtlas(atlas, reveal);
        });
        connect(level, &LevelDocument::changed, this, &MainWindow::showState);
        addRecentPath(fromPath(m_session.currentRequest().mainPath()));
    }
    showLevelPage(level && m_session.currentRequest().file.empty());
}

void MainWindow::showLevelPage(bool shown) {
    (shown ? m_showsLevel : m_showsAtlas)->setChecked(true);
    if (m_workspace)
        m_workspace->setInFront(!shown);
    if (m_levelView) {
        m_levelView->setVisible(shown);
        m_levelSpots->setVisible(shown);
    }
    m_detailsDock->setWindowTitle(shown ? tr("Worst spots of the level") : tr("Details"));
    if (QWidget* page = shown ? static_cast<QWidget*>(m_levelView) : m_workspace.get())
        page->setFocus();
    showState();
}

void MainWindow::showLevelState() {
    const LevelDocument* level = m_session.level();
    m_systemBar->setVisible(level);
    for (QAction* action : {m_showsLevel, m_showsAtlas, m_exportLevel, m_exportLevelTo, m_compareLevel})
        action->setVisible(level);
    if (!level)
        return m_compressionDock->setWindowTitle(tr("Compression"));
    for (QAction* action : {m_exportLevel, m_exportLevelTo})
        action->setEnabled(level->comparedFolder().empty());

    QStringList names, listed;
    for (const app::Task& task : level->level().tasks)
        names << qt(task.name);
    for (int item = 0; item < m_systems->count(); ++item)
        listed << m_systems->itemText(item);
    if (names != listed) {
        m_systems->clear();
        m_systems->addItems(names);
    }
    const auto open = level->openAtlas();
    if (!m_session.isOpening() || !open)
        m_systems->setCurrentIndex(int(open.value_or(0)));
    const bool own = open && level->hasOwnSettings(*open), tunes = open && !m_session.document()->showsFile();
    m_ownSettings->setChecked(own);
    m_ownSettings->setEnabled(tunes && level->canShareSettings());
    m_compressionDock->setWindowTitle(!tunes                              ? tr("Compression")
                                      : own || level->project().levelSize ? tr("Compression: this atlas")
                                                                          : tr("Compression: the level"));
}

} // namespace lmc::studio
