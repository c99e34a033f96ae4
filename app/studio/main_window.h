#pragma once

#include "app/studio/placeholder.h"
#include "app/studio/session.h"
#include "app/studio/workspace.h"

#include <QMainWindow>

class QCheckBox;
class QComboBox;
class QLabel;

namespace lmc::widgets {
class Banner;
}

namespace lmc::studio {

class LevelSpots;
class LevelView;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Session& session);
    ~MainWindow() override;

    /// Asks first if settings would be lost.
    void openPaths(const QStringList& paths);

signals:
    /// The window must be made anew for it to show.
    void languageChosen();

private:
    // main_window_menus.cpp
    void makeFileMenu();
    void makeViewMenus();
    void fillWorkspaceMenus();
    QAction* addCommand(QMenu* menu, const QString& name, const QString& text, const QKeySequence& key,
                        const std::function<void()>& slot);

    // main_window_level.cpp
    void makeLevelBar();
    void addLevelCommands(QMenu* menu);
    void dropLevel();
    void showLevel();
    void showLevelState();
    void showLevelPage(bool shown);
    void askToExportLevel();

    QDockWidget* makeDock(const QString& name, const QString& title);
    void resetLayout();
    void dropDocument();
    void showDocument();
    void showState();
    void showOpenFailure(const QString& message, const OpenRequest& request);
    void open(const OpenRequest& request);
    void addOtherData(QMenu* menu);
    void askForInputOptions(OpenRequest request);
    void saveProject(bool askForName, const std::function<void()>& then = {});
    void confirmLosingSettings(const std::function<void()>& then);
    void confirmStoppingWrites(const std::function<void()>& then);
    void remember(const std::filesystem::path& path);

    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

    Session& m_session;
    std::unique_ptr<Workspace> m_workspace;
    widgets::Banner* m_banner;
    Placeholder* m_placeholder;
    QToolBar* m_systemBar = nullptr;
    QComboBox* m_systems;
    /// These two are null without a level.
    LevelView* m_levelView = nullptr;
    LevelSpots* m_levelSpots = nullptr;
    QCheckBox* m_ownSettings = nullptr;
    QAction *m_showsLevel = nullptr, *m_showsAtlas = nullptr, *m_exportLevel = nullptr, *m_exportLevelTo = nullptr,
            *m_compareLevel = nullptr, *m_report = nullptr, *m_exportWeb = nullptr;
    std::optional<ViewMemory> m_memory;
    QDockWidget *m_compressionDock = nullptr, *m_detailsDock = nullptr;
    QMenu *m_fileMenu = nullptr, *m_viewMenu = nullptr, *m_dayMenu = nullptr;
    QAction *m_export = nullptr, *m_exportAs = nullptr, *m_undo = nullptr, *m_redo = nullptr,
            *m_fileSeparator = nullptr, *m_viewSeparator = nullptr;
    /// Those that need an original, and those for which a level will do too.
    QList<QAction*> m_sourceActions, m_projectActions;
    bool m_mayClose = false;
};

} // namespace lmc::studio
