#pragma once

#include "app/studio/job.h"
#include "codec/core/settings.h"
#include "widgets/image_view.h"
#include "widgets/look_controls.h"
#include "widgets/scene_view.h"

#include <QTabWidget>

#include <filesystem>
#include <map>

namespace lmc::studio {

class Session;
struct Reveal;

/// How the user was looking, which outlasts a workspace: for another atlas, a reload or another language.
struct ViewMemory {
    int tab = 0, detailsTab = 0;
    /// The state of each named control.
    QVariantMap controls;
    std::optional<widgets::ImageView::Framing> framing;
    double hours = 0;
    bool playing = false;
    size_t layer = 0;
    /// The texel holds for the atlas of this name.
    std::string atlas;
    std::optional<QPoint> texel;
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
    virtual ViewMemory remember() const;
    virtual void restore(const ViewMemory& memory);
    /// For a control that shows something of the document's, and so is not part of a ViewMemory.
    static void forget(QObject* control) { control->setProperty("forgotten", true); }
    virtual void reveal(const Reveal&) {}

    /// For the dock. It stays this workspace's.
    QTabWidget* details() const { return m_details.get(); }

    /// The parts of the window's menus that a workspace fills.
    enum class Section { Pictures, Editing, Tabs, Camera, Exposure, Overlays, Comparing, Playing, Bakes };
    QList<QAction*> commands(Section section) const;
    /// False while the Level view is in front. Only the commands that lead back here are then offered.
    void setInFront(bool inFront);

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
    /// Puts it into the menus. With `views`, it and its key are offered only while one of those is in front.
    QAction* addCommand(Section section, QAction* action, const QList<const widgets::GlView*>& views = {});
    widgets::GlView* currentView() const;
    void addBelowViews(QWidget* widget);
    /// Names the decoded picture, as an estimate if that is what it is.
    void nameViews(const QString& reference, bool isEstimate, const QString& format = {});

    QTabWidget* m_views;
    widgets::LookControls* m_look;
    widgets::ImageView* m_images = nullptr;
    widgets::SceneView* m_scene = nullptr;

private:
    void offerCommands();
    QList<QObject*> rememberedControls() const;
    void saveView();

    struct Command {
        Section section;
        QAction* action;
        QList<const widgets::GlView*> views;
    };
    std::vector<Command> m_commands;
    QAction* m_fit = nullptr;
    bool m_inFront = true;
    std::unique_ptr<QTabWidget> m_details;
};

} // namespace lmc::studio
