#pragma once

#include "app/studio/session.h"

#include <QMainWindow>

class QComboBox;
class QLabel;

namespace lmc::widgets {
class Banner;
}

namespace lmc::studio {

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
    QLabel* m_placeholder;
    QToolBar* m_systemBar = nullptr;
    QComboBox* m_systems;
    QDockWidget *m_compressionDock = nullptr, *m_detailsDock = nullptr;
    QMenu *m_fileMenu = nullptr, *m_viewMenu = nullptr, *m_dayMenu = nullptr;
    QAction *m_export = nullptr, *m_undo = nullptr, *m_redo = nullptr, *m_fileSeparator = nullptr,
            *m_viewSeparator = nullptr;
    /// Those that need an original.
    QList<QAction*> m_sourceActions;
    bool m_mayClose = false;
};

} // namespace lmc::studio
