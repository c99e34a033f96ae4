#pragma once

#include "render/gl/orbit_camera.h"
#include "render/gl/surface_renderer.h"
#include "widgets/gl_view.h"

namespace lmc::widgets {

/// A mesh under an orbit camera, coloured by any kind of data.
class SceneView : public GlView {
    Q_OBJECT

public:
    enum class Mode { Decoded, Original, Wipe, Error };
    using ShaderFactory = std::function<std::unique_ptr<render::SurfaceShader>()>;

    /// The factory is called with the context current.
    explicit SceneView(ShaderFactory factory, QWidget* parent = nullptr);
    ~SceneView() override;

    void setMesh(std::shared_ptr<const render::SurfaceMesh> mesh);
    void setMode(Mode mode);
    void setLook(const render::Look& look);
    void setToneMapping(bool on);
    void setNames(const QString& reference, const QString& decoded);
    /// Marks the point of the surface with those UVs.
    void setMarker(std::optional<QPointF> uv);
    void fit() override;

signals:
    void surfaceClicked(QPointF uv);

private:
    QMatrix4x4 viewProjection() const;
    void draw() override;
    void drawOver(QPainter& painter) override;
    void release() override { m_renderer.reset(); }
    void dragStarted(const QMouseEvent& event, QPointF start) override;
    void dragged(const QMouseEvent& event, QPointF motion) override;
    void clicked(QPointF position) override;
    void zoomed(double factor, QPointF centre) override;

    ShaderFactory m_factory;
    std::shared_ptr<const render::SurfaceMesh> m_mesh, m_uploaded;
    std::unique_ptr<render::SurfaceRenderer> m_renderer;
    render::OrbitCamera m_camera;
    render::Look m_look;
    QString m_referenceName, m_decodedName;
    Mode m_mode = Mode::Decoded;
    QPointF m_lightAngles{0.6, 0.8};
    std::optional<QVector3D> m_marker;
    double m_wipe = 0.5;
    bool m_toneMaps = true, m_dragsWipe = false;
};

} // namespace lmc::widgets
