#pragma once

#include "render/gl/camera.h"
#include "render/gl/surface_renderer.h"
#include "widgets/gl_view.h"

namespace lmc::widgets {

/// A mesh under a camera that orbits and flies, coloured by any kind of data.
class SceneView : public GlView {
    Q_OBJECT

public:
    /// From Heat on they are maps in false colour, which only a level has.
    enum class Mode { Decoded, Original, Wipe, Error, Heat, Cost, Keyframes, LeafSize };
    using ShaderFactory = std::function<std::unique_ptr<render::SurfaceShader>()>;

    /// The factory is called with the context current.
    explicit SceneView(ShaderFactory factory, QWidget* parent = nullptr);
    ~SceneView() override;

    void setMesh(std::shared_ptr<const render::SurfaceMesh> mesh);
    const std::shared_ptr<const render::SurfaceMesh>& mesh() const { return m_mesh; }
    void setMode(Mode mode);
    Mode mode() const { return m_mode; }
    bool showsMap() const { return m_mode >= Mode::Heat; }
    void setLook(const render::Look& look);
    void setToneMapping(bool on);
    void setNames(const QString& reference, const QString& decoded);
    /// Marks the point of the surface with those UVs.
    void setMarker(std::optional<QPointF> uv);
    void fit() override;

signals:
    void surfaceClicked(QPointF uv);
    void meshChanged();
    void modeChanged();

protected:
    /// The unit vector from the eye through a point of the view.
    QVector3D rayThrough(QPointF position) const;
    /// Called with the renderer made, just before it draws.
    virtual render::Look lookToDraw() { return m_look; }
    virtual bool markerIsHidden() const { return false; }
    void draw() override;
    void drawOver(QPainter& painter) override;
    void dragStarted(const QMouseEvent& event, QPointF start) override;
    void dragged(const QMouseEvent& event, QPointF motion) override;
    void clicked(QPointF position) override;
    void zoomed(double factor, QPointF centre) override;

    std::shared_ptr<const render::SurfaceMesh> m_mesh;
    render::Camera m_camera;
    render::Look m_look;
    Mode m_mode = Mode::Decoded;
    std::optional<QVector3D> m_marker;
    QString m_mapTitle;

private:
    QMatrix4x4 viewProjection() const;
    void release() override { m_renderer.reset(); }

    ShaderFactory m_factory;
    std::shared_ptr<const render::SurfaceMesh> m_uploaded;
    std::unique_ptr<render::SurfaceRenderer> m_renderer;
    render::Look m_drawnLook;
    QString m_referenceName, m_decodedName;
    QPointF m_lightAngles{0.6, 0.8};
    double m_wipe = 0.5;
    bool m_toneMaps = true, m_dragsWipe = false;
};

} // namespace lmc::widgets
