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
    /// What is shown, and the value at the bright end of the colour scale. Either may be empty.
    void setCaption(const QString& caption, const QString& largest);
    void fit() override;

signals:
    void boxClicked(size_t leaf, double hours);

private:
    QPoint inDevicePixels(QPointF position) const { return (position * devicePixelRatioF()).toPoint(); }
    void draw() override;
    void drawOver(QPainter& painter) override;
    void release() override { m_scene.reset(); }
    void dragStarted(const QMouseEvent& event, QPointF start) override;
    void dragged(const QMouseEvent& event, QPointF motion) override;
    void dragEnded() override;
    void clicked(QPointF position) override;
    void zoomed(double factor, QPointF centre) override;

    std::unique_ptr<render::VoxelScene> m_scene;
    render::VoxelContent m_content;
    QString m_caption, m_largest;
};

} // namespace lmc::widgets
