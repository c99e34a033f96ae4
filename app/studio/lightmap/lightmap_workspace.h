#pragma once

#include "app/studio/lightmap/view_state.h"
#include "app/studio/workspace.h"

namespace lmc::widgets {
class TimelineBar;
}

namespace lmc::studio {

class SceneController;
class GameCostPage;
class GameFormatBox;
class ImportanceTools;
class LightMixer;
class VoxelController;

class LightmapWorkspace : public Workspace {
    Q_OBJECT

public:
    explicit LightmapWorkspace(LightmapDocument& document);

    void attach(Session& session) override;
    ViewMemory remember() const override;
    void restore(const ViewMemory& memory) override;
    void reveal(const Reveal& reveal) override;

private:
    void makeImageTab();
    void makeSceneTab();
    void makeTimeline();
    void makeComparing();
    void makeLight();
    QAction* makeToggle(const QString& name, const QString& text, const QKeySequence& key, const QString& tip);

    render::Look lookFor(size_t layer) const;
    render::Comparison comparisonFor(size_t layer) const;
    void showData();

    void showPictures();
    void showSunAndProbes();
    void showSelection();
    void showGaps();

    void askForTexel();
    void saveDifferenceAnimation();

    LightmapDocument& m_document;
    ViewState* m_state;
    LightMixer* m_mixer;
    QComboBox* m_layers;
    GameFormatBox* m_gameFormat = nullptr;
    GameCostPage* m_costs = nullptr;
    widgets::TimelineBar* m_timeline = nullptr;
    VoxelController* m_voxels = nullptr;
    SceneController* m_sceneController = nullptr;
    ImportanceTools* m_importance = nullptr;
    QToolBar *m_imageBar = nullptr, *m_sceneBar = nullptr;
    QAction *m_tree = nullptr, *m_flags = nullptr, *m_heat = nullptr, *m_hatch = nullptr, *m_mask = nullptr,
            *m_follow = nullptr, *m_pin = nullptr, *m_againstPin = nullptr, *m_probes = nullptr, *m_plain = nullptr;
    /// The choice of layer and its label, which show only if there is a choice.
    QList<QAction*> m_layerControls;
    std::shared_ptr<const Image> m_overlay;
    Rect m_litBounds;
    /// The RMS of the brightest frame, which the exposure starts from.
    float m_peak = 0;
};

} // namespace lmc::studio
