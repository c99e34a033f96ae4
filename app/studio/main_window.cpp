#include "app/studio/main_window.h"

#include "app/studio/compression_panel.h"
#include "app/studio/dialogs.h"
#include "app/studio/job_indicator.h"
#include "app/studio/manual.h"
#include "app/studio/messages.h"
#include "app/studio/start_screen.h"
#include "app/studio/verdict.h"
#include "widgets/banner.h"
#include "widgets/keyboard_focus.h"
#include "widgets/theme.h"

#include <QCloseEvent>
#include <QComboBox>
#include <QDesktopServices>
#include <QDockWidget>
#include <QLabel>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QVBoxLayout>

namespace lmc::studio {

using widgets::qt;

static QMessageBox* openMessage(QWidget* parent, QMessageBox::Icon icon, const QString& text,
                                QMessageBox::StandardButtons buttons) {
    auto* box = new QMessageBox(icon, "LMC Studio", withControlsForFlags(text), buttons, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
    return box;
}

MainWindow::MainWindow(Session& session, const std::optional<Memory>& memory)
    : m_session(session), m_banner(new widgets::Banner), m_placeholder(new Placeholder), m_systems(new QComboBox) {
    setAcceptDrops(true);
    setWindowIcon(QIcon(":/icons/lmc-studio.png"));
    setCentralWidget(new QWidget);
    auto* column = new QVBoxLayout(centralWidget());
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(m_banner);
    column->addWidget(m_placeholder, 1);
    // Without an OpenGL child from the start, Qt would destroy and recreate the window when the first one arrives.
    (new QOpenGLWidget(centralWidget()))->hide();

    m_compressionDock = makeDock("compression", tr("Compression"));
    m_detailsDock = makeDock("details-dock", tr("Details"));
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    auto* indicator = new JobIndicator;
    statusBar()->addPermanentWidget(new VerdictLabel(session));
    statusBar()->addPermanentWidget(indicator);
    connect(indicator, &JobIndicator::cancelled, this, [this] {
        QStringList unwritten;
        for (const std::filesystem::path& path : m_session.cancel())
            unwritten << fromPath(path);
        m_banner->showMessage(unwritten.isEmpty()
                                  ? tr("The work was cancelled.")
                                  : tr("The work was cancelled, so this was not written: %1").arg(unwritten.join(", ")),
                              tr("Resume"), [this] {
                                  m_session.resume();
                                  showState();
                              });
        QTimer::singleShot(0, this, &MainWindow::showState);
    });
    makeMenus();
    makeToolBar();
    makeLevelBar();
    m_start = new StartScreen({command("open-folder"), command("open-file")}, m_samples,
                              {command("tutorial"), command("manual")});
    column->addWidget(m_start, 1);
    m_start->hide();
    connect(m_start, &StartScreen::recentChosen, this, [this](const QString& path) { openPaths({path}); });
    connect(m_banner, &widgets::Banner::linkClicked, this, [this](const QString& link) {
        link.endsWith(".md") ? showManual(this, link) : void(QDesktopServices::openUrl(QUrl(link)));
    });
    new widgets::KeyboardFocus(this);
    followSession();

    // The title bar and the frame come on top of this size.
    resize(QSize(1500, 900).boundedTo(screen()->availableSize() - QSize(8, 36)));
    resetLayout();
    restoreGeometry(QSettings().value("geometry").toByteArray());
    restoreState(QSettings().value("docks").toByteArray());
    showLevel();
    if (memory) {
        m_memory = memory->view;
        showLevelPage(memory->showsLevel);
    }
    if (session.document())
        showDocument();
}

void MainWindow::followSession() {
    Session& session = m_session;
    connect(&session, &Session::aboutToReplaceDocument, this, &MainWindow::dropDocument);
    connect(&session, &Session::documentReplaced, this, &MainWindow::showDocument);
    connect(&session, &Session::aboutToReplaceLevel, this, &MainWindow::dropLevel);
    connect(&session, &Session::levelReplaced, this, &MainWindow::showLevel);
    connect(&session, &Session::edited, this, &MainWindow::showState);
    connect(&session, &Session::revealed, this, [this](const Reveal& reveal) { m_workspace->reveal(reveal); });
    connect(&session, &Session::openFailed, this, &MainWindow::showOpenFailure);
    connect(&session, &Session::failed, this,
            [this](const QString& message) { openMessage(this, QMessageBox::Warning, message, QMessageBox::Ok); });
    connect(&session, &Session::written, this, [this](const QString& path) {
        statusBar()->showMessage(tr("Wrote %1").arg(path), 10000);
        showState();
    });
    // The scene's mesh knows the atlases by their numbers.
    connect(&session, &Session::atlasesChanged, this, [this] {
        dropDocument();
        if (m_session.level() && !m_levelView)
            showLevel();
        m_session.document() ? showDocument() : showState();
    });
    connect(&session, &Session::reloaded, this,
            [this] { statusBar()->showMessage(tr("The input has changed on disk, and was read again.")); });
    connect(&session, &Session::reloadFailed, this, [this](const QString& message) {
        m_banner->showMessage(
            tr("The input has changed on disk, and cannot be read: %1").arg(withControlsForFlags(message)),
            tr("Reload"), [this] { m_session.open(m_session.currentRequest()); });
    });
    connect(&session, &Session::exported, this, [this](const QString& summary, const std::filesystem::path& file) {
        const app::Kind& kind = m_session.document() ? m_session.document()->kind() : *app::allKinds().front();
        m_banner->showNotice(nextSteps(kind, summary, fromPath(file.filename())));
        showState();
    });
    connect(&session, &Session::pageExported, this, [this](const std::filesystem::path& page) {
        m_banner->showNotice(
            QString("<a href=\"%1\">%2</a> %3")
                .arg(QString::fromLatin1(QUrl::fromLocalFile(fromPath(page)).toEncoded()).toHtmlEscaped(),
                     tr("Open the page."), tr("To share it, send its folder, or put that on any web server.")));
    });
}

MainWindow::Memory MainWindow::memory() const {
    return {m_workspace ? m_workspace->remember() : m_memory, m_levelView && m_showsLevel->isChecked()};
}

MainWindow::~MainWindow() {
    showStart(false);
    QSettings().setValue("geometry", saveGeometry());
    QSettings().setValue("docks", saveState());
    dropDocument();
    dropLevel();
}

QDockWidget* MainWindow::makeDock(const QString& name, const QString& title) {
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(name);
    dock->setWidget(new QWidget);
    (new QVBoxLayout(dock->widget()))->setContentsMargins(0, 0, 0, 0);
    return dock;
}

void MainWindow::resetLayout() {
    m_toolBar->show();
    for (QDockWidget* dock : {m_compressionDock, m_detailsDock}) {
        dock->setFloating(false);
        addDockWidget(dock == m_detailsDock ? Qt::BottomDockWidgetArea : Qt::RightDockWidgetArea, dock);
        dock->show();
    }
    resizeDocks({m_compressionDock}, {300}, Qt::Horizontal);
    resizeDocks({m_detailsDock}, {std::max(175, height() * 23 / 100)}, Qt::Vertical);
}

void MainWindow::dropDocument() {
    delete findChild<CompressionPanel*>();
    if (m_workspace)
        m_memory = m_workspace->remember();
    m_workspace.reset();
    if (m_session.document())
        m_session.document()->disconnect(this);
}

void MainWindow::showDocument() {
    Document& document = *m_session.document();
    m_workspace = document.makeWorkspace();
    m_workspace->attach(m_session);
    if (m_memory)
        m_workspace->restore(*m_memory);
    static_cast<QVBoxLayout*>(centralWidget()->layout())->addWidget(m_workspace.get(), 1);
    m_detailsDock->widget()->layout()->addWidget(m_workspace->details());
    m_compressionDock->widget()->layout()->addWidget(
        new CompressionPanel(document, m_export, m_session.level() != nullptr));
    fillWorkspaceMenus();
    // The keys of the tabs lead out of the Level view.
    for (QAction* action : m_workspace->commands(Workspace::Section::Tabs))
        connect(action, &QAction::triggered, this, [this] { showLevelPage(false); });
    showLevelPage(m_levelView && m_showsLevel->isChecked());

    connect(m_workspace.get(), &Workspace::described, this,
            [this](const QString& text) { statusBar()->showMessage(text); });
    connect(m_workspace.get(), &Workspace::failed, this, &MainWindow::showWarning);
    connect(m_workspace.get(), &Workspace::writeRequested, &m_session, &Session::write);
    connect(m_workspace.get(), &Workspace::inputSettingsEdited, this, [this](const Settings& changes) {
        OpenRequest request = m_session.currentRequest();
        request.settings = request.settings.overriddenBy(changes);
        m_session.open(request);
    });
    connect(&document, &Document::settingsChanged, this, &MainWindow::showState);

    QStringList warnings;
    if (document.opened().source)
        for (const std::string& warning : document.opened().source->warnings)
            warnings << qt(warning);
    warnings.isEmpty() ? m_banner->hide() : showWarning(warnings.join('\n'));
    addRecentPath(fromPath(m_session.currentRequest().mainPath()));
    showState();
}

void MainWindow::showWarning(const QString& message) {
    if (namesInputOption(message))
        m_banner->showMessage(withControlsForFlags(message), tr("Input Options…"),
                              [this] { askForInputOptions(m_session.currentRequest()); });
    else
        m_banner->showMessage(withControlsForFlags(message));
}

void MainWindow::showStart(bool shown) {
    if (m_start->isHidden() != shown)
        return;
    m_start->setVisible(shown);
    for (QWidget* part : std::exchange(m_hiddenForStart, {}))
        part->show();
    for (QWidget* part : std::array<QWidget*, 3>{m_compressionDock, m_detailsDock, m_toolBar}) {
        if (shown && !part->isHidden()) {
            m_hiddenForStart << part;
            part->hide();
        }
    }
    for (QAction* action :
         {m_compressionDock->toggleViewAction(), m_detailsDock->toggleViewAction(), m_resetLayout, m_close})
        action->setEnabled(!shown);
}

void MainWindow::showState() {
    Document* document = m_session.document();
    showStart(!document && !m_session.history() && !m_session.isOpening());
    m_placeholder->setVisible(m_start->isHidden() && !document && !(m_levelView && m_showsLevel->isChecked()));
    m_dayMenu->menuAction()->setVisible(m_workspace && !m_workspace->commands(Workspace::Section::Playing).isEmpty());
    m_placeholder->follow(document ? nullptr : m_session.opening());
    showLevelState();
    for (QAction* action : m_projectActions)
        action->setEnabled(m_session.level() || (document && document->opened().source));
    for (QAction* action : m_sourceActions)
        action->setEnabled(document && document->opened().source);
    m_exportWeb->setEnabled(m_session.level() || (document && &document->kind() == app::allKinds().front()));
    const ProjectHistory* history = m_session.history();
    m_undo->setEnabled(history && history->canUndo());
    m_redo->setEnabled(history && history->canRedo());
    const QString exported = fromPath(m_session.exportPath().filename()).replace("&", "&&");
    m_export->setText(exported.isEmpty() ? tr("&Export .lmc…") : tr("&Export %1").arg(exported));
    m_exportAs->setVisible(!exported.isEmpty());
    const QString name = !m_session.projectFile().empty() ? fromPath(m_session.projectFile().filename())
                         : m_session.level()              ? qt(m_session.levelName())
                         : document                       ? qt(m_session.name())
                                                          : "";
    setWindowTitle(name + (name.isEmpty() ? "[*]" : "[*] – ") + "LMC Studio");
    setWindowModified(m_session.hasUnsavedSettings());
}

void MainWindow::showOpenFailure(const QString& message, const OpenRequest& request) {
    showState();
    QMessageBox* box = openMessage(this, QMessageBox::Warning, message, QMessageBox::Ok);
    if (!request.input.empty() && namesInputOption(message))
        connect(box->addButton(tr("Input Options…"), QMessageBox::AcceptRole), &QPushButton::clicked, this,
                [this, request] { askForInputOptions(request); });
}

void MainWindow::askForInputOptions(OpenRequest request) {
    const app::Kind& kind = m_session.document() && m_session.document()->opened().input == request.input
                                ? m_session.document()->kind()
                                : app::kindOfInput(request.input, request.settings);
    const Settings before = request.settings;
    askForInputSettings(this, kind.inputSettings(), before,
                        [this, request = std::move(request)](const Settings& settings) mutable {
                            request.unsaved = request.unsaved || settings != request.settings;
                            request.settings = settings;
                            m_session.open(request);
                        });
}

void MainWindow::openPaths(const QStringList& paths) {
    OpenRequest request;
    for (const QString& path : paths)
        request.add(toPath(path));
    open(request);
}

void MainWindow::open(const OpenRequest& request) {
    confirmLosingSettings([this, request] {
        m_session.open(request);
        showState();
    });
}

void MainWindow::saveProject(bool askForName, const std::function<void()>& then) {
    const auto save = [this, then](const std::filesystem::path& path) {
        if (!m_session.saveProject(path))
            return;
        addRecentPath(fromPath(path));
        if (then)
            then();
    };
    if (askForName || m_session.projectFile().empty())
        askForPath(this, PathUse::Save, tr("Save Project"), tr("Projects (*.lmcproj)"),
                   qt(m_session.levelName()) + ".lmcproj", save);
    else
        save(std::filesystem::path(m_session.projectFile()));
}

void MainWindow::confirmLosingSettings(const std::function<void()>& then) {
    if (!m_session.hasUnsavedSettings())
        return then();
    const QMessageBox* box =
        openMessage(this, QMessageBox::Question, tr("The settings have changed. Save them in a project?"),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    connect(
        box, &QMessageBox::finished, this,
        [this, then](int answer) {
            if (answer == QMessageBox::Save)
                saveProject(false, then);
            else if (answer == QMessageBox::Discard)
                then();
        },
        Qt::QueuedConnection);
}

void MainWindow::confirmStoppingWrites(const std::function<void()>& then) {
    if (!m_session.isWriting())
        return then();
    const QMessageBox* box =
        openMessage(this, QMessageBox::Question, tr("A file has not been written yet. Quit without it?"),
                    QMessageBox::Yes | QMessageBox::No);
    connect(
        box, &QMessageBox::finished, this,
        [then](int answer) {
            if (answer == QMessageBox::Yes)
                then();
        },
        Qt::QueuedConnection);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_mayClose || !(m_session.hasUnsavedSettings() || m_session.isWriting()));
    if (event->isAccepted())
        return;
    confirmLosingSettings([this] {
        confirmStoppingWrites([this] {
            m_mayClose = true;
            close();
        });
    });
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile))
        event->acceptProposedAction();
    m_start->setInviting(event->isAccepted());
}

void MainWindow::dragLeaveEvent(QDragLeaveEvent*) {
    m_start->setInviting(false);
}

void MainWindow::dropEvent(QDropEvent* event) {
    m_start->setInviting(false);
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    if (!paths.isEmpty())
        openPaths(paths);
}

} // namespace lmc::studio
