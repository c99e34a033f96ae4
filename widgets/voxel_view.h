#pragma once

#include "render/volume/voxel_scene.h"
#include "widgets/gl_view.h"

namespace lmc::widgets {

/// The atlas over the day as a solid, drawn by VTK.
class VoxelView : public GlView {
    Q_OBJECT

public:
    explicit VoxelView(QWidget* parent = nullptr);
    ~VoxelView() override;

    void setContent(render::VoxelContent content);
    /// What is shown, and the ends of the colour scale. Either may be empty.
    void setCaption(const QString& caption, const std::pair<QString, QString>& ends);

    /// A leaf, which is outlined through whatever stands before it.
    struct Selection {
        Rect texels;
        std::vector<double> keyHours;
        /// The current time, and the box around it.
        double hours = 0, fromHours = 0, toHours = 0;
        QString description;
    };
    void setSelection(Selection selection);
    /// Moves in on the selection, and if it has just done so, shows the whole.
    void fit() override;
    /// Where a place in the atlas and the day is drawn, if it is in front of the camera.
    std::optional<QPointF> positionOf(const render::VoxelScene::Voxel& voxel) const;

signals:
    /// With (−1, −1) for a click on nothing.
    void voxelClicked(QPoint texel, double hours);

private:
    QPoint inDevicePixels(QPointF position) const { return (position * devicePixelRatioF()).toPoint(); }
    void draw() override;
    void drawOver(QPainter& painter) override;
    void drawTimeAxis(QPainter& painter) const;
    void drawSelection(QPainter& painter) const;
    void release() override { m_scene.reset(); }
    void dragStarted(const QMouseEvent& event, QPointF start) override;
    void dragged(const QMouseEvent& event, QPointF motion) override;
    void dragEnded() override;
    void clicked(QPointF position) override;
    void zoomed(double factor, QPointF centre) override;

    std::unique_ptr<render::VoxelScene> m_scene;
    render::VoxelContent m_content;
    QString m_caption;
    std::pair<QString, QString> m_ends;
    Selection m_selection;
    bool m_framesSelection = false;
};

} // namespace lmc::widgets
