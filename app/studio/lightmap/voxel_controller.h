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

    void setExposure(float exposure);

private:
    enum Solid { NoSolid, Light, Error, Arrows, Probes };

    bool eventFilter(QObject* watched, QEvent* event) override;
    /// Drops what was made for another region.
    void followRegion();
    void prepareBoxes();
    void prepareSolid();
    void prepareSlice();
    void present();

    ViewState& m_state;
    widgets::VoxelView* m_view;
    QComboBox *m_boxes, *m_solid;
    std::function<Rect()> m_inView;
    QAction *m_slice = nullptr, *m_limit = nullptr;
    QSlider *m_from, *m_to;
    render::VoxelContent m_content;
    Job m_boxJob, m_solidJob, m_sliceJob;
    bool m_sliceOutdated = false;
};

} // namespace lmc::studio
