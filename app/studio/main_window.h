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
class StartScreen;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// How the user was looking, for the window that takes this one's place.
    struct Memory {
        std::optional<ViewMemory> view;
        bool showsLevel = false;
    };

    explicit MainWindow(Session& session, const std::optional<Memory>& memory = {});
    ~MainWindow() override;

    Memory memory() const;
    /// Asks first if settings would be lost.
    void openPaths(const QStringList& paths);

signals:
    /// The window must be made anew for it to show.
    void languageChosen();

private:
    // main_window_menus.cpp
    void makeMenus();
    void addOpenCommands(QMenu* menu);
    void addExportCommands(QMenu* menu);
    void makeEditMenu();
    void makeViewMenu();
    void makeCompareMenu();
    void makeToolBar();
    /// Leaves room for the workspace's commands.
    void addSection(QMenu* menu, Workspace::Section section);
    QAction* command(const char* name) const;
    void fillWorkspaceMenus();
    QAction* addCommand(QMenu* menu, const QString& name, const QString& text, const QKeySequence& key,
                        const std::function<void()>& slot);

    // main_window_level.cpp
    void makeLevelBar();
    void addLevelExports(QMenu* menu);
    void addLevelComparison(QMenu* menu);
    void addLevelPages(QMenu* menu);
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
    void showStart(bool shown);
    void showWarning(const QString& message);
    void followSession();
    void showOpenFailure(const QString& message, const OpenRequest& request);
    void open(const OpenRequest& request);
    void askForInputOptions(OpenRequest request);
    void saveProject(bool askForName, const std::function<void()>& then = {});
    void confirmLosingSettings(const std::function<void()>& then);
    void confirmStoppingWrites(const std::function<void()>& then);

    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragLeaveEvent(QDragLeaveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

    Session& m_session;
    std::unique_ptr<Workspace> m_workspace;
    widgets::Banner* m_banner;
    Placeholder* m_placeholder;
    StartScreen* m_start = nullptr;
    /// Those that the start screen has hidden.
    QList<QWidget*> m_hiddenForStart;
    QToolBar *m_toolBar = nullptr, *m_systemBar = nullptr;
    QComboBox* m_systems;
    /// These two are null without a level.
    LevelView* m_levelView = nullptr;
    LevelSpots* m_levelSpots = nullptr;
    QCheckBox* m_ownSettings = nullptr;
    QAction *m_showsLevel = nullptr, *m_showsAtlas = nullptr, *m_exportLevel = nullptr, *m_exportLevelTo = nullptr,
            *m_compareLevel = nullptr, *m_report = nullptr, *m_exportWeb = nullptr;
    std::optional<ViewMemory> m_memory;
    QDockWidget *m_compressionDock = nullptr, *m_detailsDock = nullptr;
    QMenu* m_dayMenu = nullptr;
    struct MenuPlace {
        QMenu* menu = nullptr;
        QAction* before = nullptr;
    };
    std::map<Workspace::Section, MenuPlace> m_sections;
    QAction *m_export = nullptr, *m_exportAs = nullptr, *m_undo = nullptr, *m_redo = nullptr, *m_close = nullptr,
            *m_resetLayout = nullptr;
    QList<QAction*> m_samples;
    /// Those that need an original, and those for which a level will do too.
    QList<QAction*> m_sourceActions, m_projectActions;
    bool m_mayClose = false;
};

} // namespace lmc::studio
