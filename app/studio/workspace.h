#pragma once

#include "app/studio/job.h"
#include "codec/core/settings.h"
#include "widgets/image_view.h"
#include "widgets/look_controls.h"
#include "widgets/scene_view.h"

#include <QTabWidget>

#include <filesystem>

namespace lmc::studio {

class Session;
struct Reveal;

/// How the user was looking, which outlasts the change from one atlas of a level to the next.
struct ViewMemory {
    int tab = 0, detailsTab = 0, sceneMode = 0;
    double hours = 0;
    bool playing = false;
    /// The camera holds for this mesh.
    std::shared_ptr<const render::SurfaceMesh> mesh;
    scene::Viewpoint camera;
};

/// The views of one document: tabs of pictures in the middle of the window, and tabs of details below them.
class Workspace : public QWidget {
    Q_OBJECT

public:
    Workspace();
    ~Workspace() override;

    /// Called once, before the workspace is shown.
    virtual void attach(Session&) {}
    virtual std::optional<ViewMemory> remember() const { return std::nullopt; }
    virtual void restore(const ViewMemory&) {}
    virtual void reveal(const Reveal&) {}

    /// For the dock. It stays this workspace's.
    QTabWidget* details() const { return m_details.get(); }
    /// For the menus. The widget's own actions() are those of the View menu.
    const QList<QAction*>& fileActions() const { return m_fileActions; }
    const QList<QAction*>& dayActions() const { return m_dayActions; }

signals:
    void described(const QString& text);
    void failed(const QString& message);
    void inputSettingsEdited(const lmc::Settings& changes);
    void writeRequested(const std::filesystem::path& path, const lmc::studio::Writer& writer);

protected:
    /// Returns the tab's own tool bar.
    QToolBar* addView(const QString& title, widgets::GlView* view);
    QToolBar* addImages(const QString& title);
    QToolBar* addScene(const QString& title, widgets::SceneView::ShaderFactory factory);
    QToolBar* addScene(const QString& title, widgets::SceneView* view);
    QAction* makeAction(const QString& name, const QString& text, const QKeySequence& key,
                        const std::function<void()>& slot);
    void addBelowViews(QWidget* widget);
    /// Names the decoded picture, as an estimate if that is what it is.
    void nameViews(const QString& reference, bool isEstimate);

    QTabWidget* m_views;
    widgets::LookControls* m_look;
    widgets::ImageView* m_images = nullptr;
    widgets::SceneView* m_scene = nullptr;
    QList<QAction*> m_fileActions, m_dayActions;

private:
    widgets::GlView* currentView() const;
    void saveView();

    std::unique_ptr<QTabWidget> m_details;
};

} // namespace lmc::studio
