#pragma once

#include "app/studio/level/level_stills.h"
#include "app/studio/lightmap/view_state.h"
#include "app/studio/workspace.h"
#include "widgets/level_scene_view.h"

class QComboBox;
class QToolBar;

namespace lmc::studio {

class ImportanceTools;

/// Fills the Scene tab's tool bar, and gives its view the mesh, the light of every atlas and the saved viewpoints.
class SceneController : public QObject {
    Q_OBJECT

public:
    /// `comparison` gives the open atlas's irradiance.
    SceneController(ViewState& state, std::function<render::Comparison()> comparison, QObject* parent);

    widgets::LevelSceneView* view() const { return m_view; }
    /// Loads the mesh too.
    void attach(Session& session, QToolBar* bar, ImportanceTools& importance);
    QAction* adaptAction() const { return m_adapt; }
    QAction* viewpointAction() const { return m_add; }
    /// The first for a fixed exposure, and the second as a correction to an adapting one.
    void setLooks(const render::Look& fixed, const render::Look& correction);

    /// `isMixed` says that the open atlas shows a fade or lamps, which the others do not.
    void setSunAndProbes(const lightmap::Sun& sun, render::ProbeComparison probes, bool isMixed);

    void remember(ViewMemory& memory) const;
    void restore(const ViewMemory& memory);

signals:
    void described(const QString& text);

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void makeViewpointControls(QToolBar* bar);
    void loadMesh(QToolBar* bar);
    render::LevelLight light() const;
    std::optional<scene::LeafMeasure> leafMeasure() const;
    void colourLeaves();
    void takeMesh();
    void showSelection();
    void flyToSelection();
    void pick(int atlas, QPointF uv);
    void wishForStills();
    void showNote();
    void listViewpoints();
    void askToAddViewpoint();

    ViewState& m_state;
    std::function<render::Comparison()> m_comparison;
    widgets::LevelSceneView* m_view;
    Session* m_session = nullptr;
    /// Null without a level.
    LevelStills* m_stills = nullptr;
    const ImportanceTools* m_importance = nullptr;
    /// The open atlas's leaves in false colour, and what that was last asked for.
    struct LeafPicture {
        LeafColouring colouring;
        std::shared_ptr<const Image> picture;
    } m_leaves;
    std::pair<lightmap::Footage, std::optional<scene::LeafMeasure>> m_leafRequest;
    Job m_leafJob, m_objectJob;
    int m_atlas = 0;
    std::string m_atlasName;
    QAction *m_adapt, *m_add, *m_remove;
    QComboBox* m_viewpoints = nullptr;
    QStringList m_viewpointNames, m_meshWarnings;
    render::Look m_fixedLook, m_correction;
    lightmap::Sun m_sun;
    render::ProbeComparison m_probes;
    bool m_isMixed = false;
    /// What is to happen when the mesh has been read.
    ViewMemory m_pending;
    bool m_fliesWhenLoaded = false;
};

} // namespace lmc::studio
