#pragma once

#include "app/studio/lightmap/view_state.h"
#include "widgets/voxel_view.h"

class QComboBox;
class QSlider;
class QToolBar;

namespace lmc::studio {

/// Fills the voxel view's tool bar, and prepares in the background what is chosen there while the view can be seen.
class VoxelController : public QObject {
    Q_OBJECT

public:
    /// `inView` gives the texels that the images show.
    VoxelController(ViewState& state, widgets::VoxelView* view, QToolBar* bar, std::function<Rect()> inView);

    /// The probes get the first, and the slice the second, as a correction to its own light.
    void setExposure(float exposure, float correction);

private:
    enum Solid { NoSolid, Light, Error, Arrows, Probes };

    void makeControls(QToolBar* bar);
    bool eventFilter(QObject* watched, QEvent* event) override;
    /// Drops what was made for another region.
    void followRegion();
    void prepareBoxes();
    void prepareSolid();
    void prepareSlice();
    void present();
    void showSelection();
    void showCaption();

    ViewState& m_state;
    widgets::VoxelView* m_view;
    QComboBox *m_boxes = nullptr, *m_solid = nullptr;
    std::function<Rect()> m_inView;
    QAction *m_slice = nullptr, *m_limit = nullptr;
    QSlider *m_threshold = nullptr, *m_from = nullptr, *m_to = nullptr;
    /// What the columns were last asked for.
    std::optional<std::pair<lightmap::Footage, render::BoxChoice>> m_boxRequest;
    /// The slice's, which keeps its keys from one time to the next. One job uses it at a time.
    struct Playback;
    std::shared_ptr<Playback> m_playback;
    float m_correction = 1;
    render::VoxelContent m_content;
    Job m_boxJob, m_solidJob, m_sliceJob;
    bool m_sliceOutdated = false;
    /// Of the columns that are shown.
    std::optional<scene::LeafMeasure> m_measure;
};

} // namespace lmc::studio
