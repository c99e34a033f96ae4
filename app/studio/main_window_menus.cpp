#include "app/studio/main_window.h"

#include "app/studio/dialogs.h"
#include "app/studio/language.h"
#include "app/studio/workspace.h"
#include "widgets/theme.h"

#include <QActionGroup>
#include <QDockWidget>
#include <QMenuBar>
#include <QSettings>

namespace lmc::studio {

using Path = std::filesystem::path;

QAction* MainWindow::addCommand(QMenu* menu, const QString& name, const QString& text, const QKeySequence& key,
                                const std::function<void()>& slot) {
    QAction* action = menu->addAction(text, key, this, slot);
    action->setObjectName(name);
    return action;
}

void MainWindow::makeFileMenu() {
    QMenu* menu = m_fileMenu = menuBar()->addMenu(tr("&File"));
    const auto openPath = [this](const Path& path) { openPaths({fromPath(path)}); };
    addCommand(menu, "open-folder", tr("&Open Folder…"), QKeySequence::Open,
               [=, this] { askForPath(this, PathUse::Folder, tr("Open a Folder of Frames"), {}, {}, openPath); });
    addCommand(menu, "open-file", tr("Open &File…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O, [=, this] {
        askForPath(this, PathUse::Open, tr("Open a Frame, an .lmc File or a Project"), {}, {}, openPath);
    });
    QMenu* recent = menu->addMenu(tr("Open &Recent"));
    recent->setObjectName("recent");
    connect(recent, &QMenu::aboutToShow, this, [=, this] {
        recent->clear();
        for (const QString& path : QSettings().value("recent").toStringList())
            recent->addAction(QString(path).replace("&", "&&"), this, [=] { openPath(toPath(path)); });
    });
    addCommand(menu, "open-sample", tr("Open Sa&mple"), {}, [this] { openPaths({}); });
    addOtherData(menu->addMenu(tr("O&ther Data")));
    m_sourceActions << addCommand(menu, "compare", tr("&Compare with .lmc…"), Qt::CTRL | Qt::Key_L, [this] {
        askForPath(this, PathUse::Open, tr("Compare with an .lmc File"), tr("LMC files (*.lmc)"), {},
                   [this](const Path& path) {
                       OpenRequest request = m_session.currentRequest();
                       request.file = path;
                       request.exported.clear();
                       m_session.open(request);
                   });
    });
    menu->addSeparator();
    m_projectActions << addCommand(menu, "input-options", tr("&Input Options…"), {}, [this] {
        askForInputOptions(m_session.currentRequest());
    }) << addCommand(menu, "reload", tr("Re&load"), Qt::Key_F5, [this] { m_session.open(m_session.currentRequest()); });
    menu->addSeparator();
    m_projectActions << addCommand(menu, "save", tr("&Save Project"), QKeySequence::Save,
                                   [this] { saveProject(false); })
                     << addCommand(menu, "save-as", tr("Save Project &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S,
                                   [this] { saveProject(true); });
    menu->addSeparator();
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
    addLevelCommands(menu);
    m_exportWeb = addCommand(menu, "export-web", tr("Export &Web Page…"), {}, [this] {
        askForPath(this, PathUse::Folder, tr("Choose a Folder for the Web Page"), {}, {},
                   [this](const Path& folder) { m_session.exportWeb(folder); });
    });
    m_exportWeb->setToolTip(tr("Write a page that plays the level in a browser, with nothing installed."));
    m_report = addCommand(menu, "report", tr("Save Re&port…"), Qt::CTRL | Qt::Key_R, [this] {
        askForPath(this, PathUse::Save, tr("Save Report"), tr("Reports (*.html *.csv)"),
                   widgets::qt(m_session.levelName()) + ".html",
                   [this](const Path& path) { m_session.writeReport(path); });
    });
    m_projectActions << m_report;
    m_fileSeparator = menu->addSeparator();
    addCommand(menu, "quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] { close(); });
}

void MainWindow::addOtherData(QMenu* menu) {
    addCommand(menu, "sample-lightfield", tr("&Light Field Sample"), {}, [this] { open({.sample = "lightfield"}); });
    addCommand(menu, "sample-btf", tr("&BTF Sample"), {}, [this] { open({.sample = "btf"}); });
    addCommand(menu, "open-etc1", tr("Image as &ETC1…"), {}, [this] {
        askForPath(this, PathUse::Open, tr("Open an Image as ETC1"), {}, {}, [this](const Path& path) {
            open({.input = path, .settings = {{"method", "etc1"}}});
        });
    });
}

void MainWindow::makeViewMenus() {
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    m_undo = addCommand(edit, "undo", tr("&Undo"), QKeySequence::Undo, [this] { m_session.history()->undo(); });
    m_redo = addCommand(edit, "redo", tr("&Redo"), {}, [this] { m_session.history()->redo(); });
    m_redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});

    m_viewMenu = menuBar()->addMenu(tr("&View"));
    m_viewSeparator = m_viewMenu->addSeparator();
    m_viewMenu->addActions({m_compressionDock->toggleViewAction(), m_detailsDock->toggleViewAction()});
    addCommand(m_viewMenu, "reset-layout", tr("&Reset Layout"), {}, [this] { resetLayout(); });
    QMenu* languageMenu = m_viewMenu->addMenu(tr("&Language"));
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
    m_dayMenu = menuBar()->addMenu(tr("&Day"));
    m_dayMenu->menuAction()->setVisible(false);

    QMenu* help = menuBar()->addMenu(tr("&Help"));
    addCommand(help, "keys", tr("&Keys"), Qt::Key_Question, [this] { showKeys(this); });
    addCommand(help, "about", tr("&About"), {}, [this] { showAbout(this); });
}

void MainWindow::fillWorkspaceMenus() {
    m_fileMenu->insertActions(m_fileSeparator, m_workspace->fileActions());
    m_viewMenu->insertActions(m_viewSeparator, m_workspace->actions());
    m_dayMenu->addActions(m_workspace->dayActions());
    m_dayMenu->menuAction()->setVisible(!m_workspace->dayActions().isEmpty());
}

} // namespace lmc::studio
