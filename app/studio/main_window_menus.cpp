// The window's menus and its tool bar.
#include "app/studio/main_window.h"

#include "app/studio/dialogs.h"
#include "app/studio/language.h"
#include "app/studio/manual.h"
#include "app/studio/start_screen.h"
#include "widgets/icons.h"
#include "widgets/theme.h"

#include <QActionGroup>
#include <QDockWidget>
#include <QMenuBar>

namespace lmc::studio {

using Path = std::filesystem::path;

QAction* MainWindow::addCommand(QMenu* menu, const QString& name, const QString& text, const QKeySequence& key,
                                const std::function<void()>& slot) {
    return widgets::named(menu->addAction(text, key, this, slot), name);
}

void MainWindow::addSection(QMenu* menu, Workspace::Section section) {
    menu->addSeparator();
    m_sections[section] = {menu, menu->addSeparator()};
}

void MainWindow::makeMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    addOpenCommands(file);
    file->addSeparator();
    m_projectActions << addCommand(file, "save", tr("&Save Project"), QKeySequence::Save,
                                   [this] { saveProject(false); })
                     << addCommand(file, "save-as", tr("Save Project &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S,
                                   [this] { saveProject(true); });
    file->addSeparator();
    addExportCommands(file);
    addSection(file, Workspace::Section::Pictures);
    m_close = addCommand(file, "close", tr("&Close"), Qt::CTRL | Qt::Key_W,
                         [this] { confirmLosingSettings([this] { m_session.close(); }); });
    addCommand(file, "quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] { close(); });

    makeEditMenu();
    makeViewMenu();
    makeCompareMenu();
    m_dayMenu = menuBar()->addMenu(tr("&Day"));
    addSection(m_dayMenu, Workspace::Section::Playing);
    addSection(m_dayMenu, Workspace::Section::Bakes);

    QMenu* help = menuBar()->addMenu(tr("&Help"));
    addCommand(help, "tutorial", tr("&Tutorial"), {}, [this] { showManual(this, "tutorial.md"); });
    addCommand(help, "manual", tr("&Manual"), Qt::Key_F1, [this] { showManual(this, "artists.md"); });
    addCommand(help, "keys", tr("&Keys"), Qt::Key_Question, [this] { showKeys(this); });
    help->addSeparator();
    addCommand(help, "about", tr("&About"), {}, [this] { showAbout(this); });
}

void MainWindow::addOpenCommands(QMenu* menu) {
    const auto openPath = [this](const Path& path) { openPaths({fromPath(path)}); };
    addCommand(menu, "open-folder", tr("&Open Folder…"), QKeySequence::Open,
               [=, this] { askForPath(this, PathUse::Folder, tr("Open a Folder of Frames"), {}, {}, openPath); });
    addCommand(menu, "open-file", tr("Open &File…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, [=, this] {
        askForPath(this, PathUse::Open, tr("Open a Frame, an .lmc File or a Project"), {}, {}, openPath);
    });
    addCommand(menu, "open-etc1", tr("Open Image as ETC&1…"), {}, [this] {
        askForPath(this, PathUse::Open, tr("Open an Image as ETC1"), {}, {}, [this](const Path& path) {
            open({.input = path, .settings = {{"method", "etc1"}}});
        });
    });
    QMenu* recent = menu->addMenu(tr("Open &Recent"));
    recent->setObjectName("recent");
    connect(menu, &QMenu::aboutToShow, recent, [recent] { recent->setEnabled(!recentPaths().isEmpty()); });
    connect(recent, &QMenu::aboutToShow, this, [=, this] {
        recent->clear();
        for (const QString& path : recentPaths())
            recent->addAction(QString(path).replace("&", "&&"), this, [=] { openPath(toPath(path)); });
    });
    QMenu* samples = menu->addMenu(tr("Open Sa&mple"));
    for (const auto& [kind, title] : {std::pair("lightmaps", tr("A Day of Lightmaps")),
                                      {"lightfield", tr("Light Field")},
                                      {"btf", tr("Material (BTF)")},
                                      {"etc1", tr("ETC1 Texture")},
                                      {"meshcolors", tr("Mesh Colors")}})
        m_samples << addCommand(samples, QString("sample-") + kind, title, {},
                                [this, name = kind] { open({.sample = name}); });
    m_projectActions << addCommand(menu, "reload", tr("Re&load"), Qt::Key_F5,
                                   [this] { m_session.open(m_session.currentRequest()); });
}

void MainWindow::addExportCommands(QMenu* menu) {
    const auto askToExport = [this] {
        const Path kept = m_session.exportPath();
        askForPath(this, PathUse::Save, tr("Export"), tr("LMC files (*.lmc)"),
                   kept.empty() ? widgets::qt(m_session.name()) + ".lmc" : fromPath(kept),
                   [this](const Path& path) { m_session.exportFile(path); });
    };
    m_export = addCommand(menu, "export", tr("&Export .lmc…"), Qt::CTRL | Qt::Key_E, [this, askToExport] {
        m_session.exportPath().empty() ? askToExport() : m_session.exportFile(m_session.exportPath());
    });
    m_exportAs = addCommand(menu, "export-as", tr("Export .lmc To…"), {}, askToExport);
    m_sourceActions << m_export << m_exportAs;
    addLevelExports(menu);
    m_exportWeb = addCommand(menu, "export-web", tr("Export &Web Page…"), {}, [this] {
        askForPath(this, PathUse::Folder, tr("Choose a Folder for the Web Page"), {}, {},
                   [this](const Path& folder) { m_session.exportWeb(folder); });
    });
    m_exportWeb->setToolTip(tr("Write a page that plays the level in a browser, with nothing installed."));
    menu->addSeparator();
    m_report = addCommand(menu, "report", tr("Save Re&port…"), Qt::CTRL | Qt::Key_R, [this] {
        askForPath(this, PathUse::Save, tr("Save Report"), tr("Reports (*.html *.csv)"),
                   widgets::qt(m_session.levelName()) + ".html",
                   [this](const Path& path) { m_session.writeReport(path); });
    });
    m_projectActions << m_report;
}

void MainWindow::makeEditMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    m_undo = addCommand(menu, "undo", tr("&Undo"), QKeySequence::Undo, [this] { m_session.history()->undo(); });
    m_redo = addCommand(menu, "redo", tr("&Redo"), {}, [this] { m_session.history()->redo(); });
    m_redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    addSection(menu, Workspace::Section::Editing);
    m_projectActions << addCommand(menu, "input-options", tr("&Input Options…"), {},
                                   [this] { askForInputOptions(m_session.currentRequest()); });
}

void MainWindow::makeViewMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    addLevelPages(menu);
    using enum Workspace::Section;
    for (const Workspace::Section section : {Tabs, Camera, Exposure, Overlays})
        addSection(menu, section);
    menu->addActions({m_compressionDock->toggleViewAction(), m_detailsDock->toggleViewAction()});
    m_resetLayout = addCommand(menu, "reset-layout", tr("&Reset Layout"), {}, [this] { resetLayout(); });
    QMenu* languageMenu = menu->addMenu(tr("&Language"));
    auto* group = new QActionGroup(this);
    for (const Language& language : QList<Language>{{"", tr("As the System")}} + languages()) {
        QAction* action = group->addAction(
            addCommand(languageMenu, "language-" + language.code, language.nativeName, {}, [this, language] {
                chooseLanguage(language.code);
                emit languageChosen();
            }));
        action->setCheckable(true);
        action->setChecked(language.code == chosenLanguage());
    }
}

void MainWindow::makeCompareMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Compare"));
    addSection(menu, Workspace::Section::Comparing);
    m_sourceActions << addCommand(menu, "compare", tr("&Compare with .lmc…"), Qt::CTRL | Qt::Key_L, [this] {
        askForPath(this, PathUse::Open, tr("Compare with an .lmc File"), tr("LMC files (*.lmc)"), {},
                   [this](const Path& path) {
                       OpenRequest request = m_session.currentRequest();
                       request.file = path;
                       request.exported.clear();
                       m_session.open(request);
                   });
    });
    addLevelComparison(menu);
}

QAction* MainWindow::command(const char* name) const {
    return findChild<QAction*>(name);
}

void MainWindow::makeToolBar() {
    m_toolBar = addToolBar(tr("Tools"));
    m_toolBar->setObjectName("tools");
    m_toolBar->toggleViewAction()->setVisible(false);
    widgets::styleToolBar(m_toolBar);
    for (const auto& group : {std::array{"open-folder", "save"}, {"undo", "redo"}}) {
        for (const char* name : group) {
            command(name)->setPriority(QAction::LowPriority);
            m_toolBar->addAction(command(name));
        }
        m_toolBar->addSeparator();
    }
    m_toolBar->addActions({m_export, m_exportLevel, command("compare"), m_report});
}

void MainWindow::fillWorkspaceMenus() {
    for (const auto& [section, place] : m_sections)
        place.menu->insertActions(place.before, m_workspace->commands(section));
}

} // namespace lmc::studio
