#include "widgets/scene_view.h"

#include "widgets/fly_controls.h"
#include "widgets/image_view.h"
#include "widgets/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace lmc::widgets {

SceneView::SceneView(ShaderFactory factory, QWidget* parent)
    : GlView(parent), m_factory(std::move(factory)), m_referenceName(ImageView::tr("Original")),
      m_decodedName(ImageView::tr("Decoded")) {
    setObjectName("scene");
    connect(new FlyControls(this), &FlyControls::flown, this, [this](QVector3D step) {
        constexpr float secondsAcross = 10;
        m_camera.fly(step * 2 * m_camera.radius() / secondsAcross);
        update();
    });
}

SceneView::~SceneView() {
    releaseNow();
}

void SceneView::setMesh(std::shared_ptr<const render::SurfaceMesh> mesh) {
    const bool sameShape = mesh && m_mesh && (mesh == m_mesh || mesh->mesh.positions == m_mesh->mesh.positions);
    m_mesh = std::move(mesh);
    if (!sameShape)
        SceneView::fit();
    update();
    emit meshChanged();
}

void SceneView::setMode(Mode mode) {
    m_mode = mode;
    update();
    emit modeChanged();
}

void SceneView::setLook(const render::Look& look) {
    m_look = look;
    update();
}

void SceneView::setToneMapping(bool on) {
    m_toneMaps = on;
    update();
}

void SceneView::setNames(const QString& reference, const QString& decoded) {
    m_referenceName = reference;
    m_decodedName = decoded;
}

void SceneView::setMarker(std::optional<QPointF> uv) {
    m_marker = uv && m_mesh ? m_mesh->pointAt(*uv) : std::nullopt;
    update();
}

void SceneView::fit() {
    if (m_mesh)
        m_camera.frame(m_mesh->mesh);
    update();
}

QMatrix4x4 SceneView::viewProjection() const {
    return m_camera.viewProjection(float(width()) / float(height()));
}

QVector3D SceneView::rayThrough(QPointF position) const {
    const QVector3D farOff(float(2 * position.x() / width() - 1), float(1 - 2 * position.y() / height()), 0.999f);
    return (viewProjection().inverted().map(farOff) - m_camera.eye()).normalized();
}

void SceneView::draw() {
    if (!m_mesh)
        return;
    if (std::exchange(m_uploaded, m_mesh) != m_mesh || !m_renderer) {
        m_renderer.reset();
        m_renderer = std::make_unique<render::SurfaceRenderer>(*m_mesh, m_factory());
    }
    const double wipe = m_mode == Mode::Wipe ? m_wipe : m_mode == Mode::Original ? 1 : 0;
    m_drawnLook = lookToDraw();
    m_renderer->draw({viewProjection(), m_camera.eye(),
                      render::directionAt(float(m_lightAngles.x()), float(m_lightAngles.y())), m_drawnLook,
                      float(wipe * deviceSize().width()), m_mode == Mode::Error, m_toneMaps});
}

void SceneView::drawOver(QPainter& painter) {
    if (!m_mesh)
        return;
    if (const QVector3D spot = viewProjection().map(m_marker.value_or(QVector3D()));
        m_marker && std::abs(spot.z()) < 1) {
        painter.setPen(QPen(colours::accent, 2, markerIsHidden() ? Qt::DotLine : Qt::SolidLine));
        painter.drawEllipse(QPointF((1 + spot.x()) * width() / 2.0, (1 - spot.y()) * height() / 2.0), 7, 7);
    }
    drawLabel(painter, rect(), Qt::AlignTop | Qt::AlignLeft,
              m_mode == Mode::Error     ? ImageView::tr("Difference")
              : showsMap()              ? m_mapTitle
              : m_mode == Mode::Decoded ? m_decodedName
                                        : m_referenceName);
    if (m_mode == Mode::Wipe) {
        drawLabel(painter, rect(), Qt::AlignTop | Qt::AlignRight, m_decodedName);
        drawWipe(painter, rect(), int(m_wipe * width()));
    } else if (m_mode == Mode::Error) {
        const auto [low, high] = legendEnds(m_drawnLook);
        drawLegend(painter, rect(), m_look.difference == render::Look::Difference::Signed, low, high);
    }
}

void SceneView::dragStarted(const QMouseEvent&, QPointF start) {
    m_dragsWipe = m_mode == Mode::Wipe && std::abs(start.x() - m_wipe * width()) < 12;
}

void SceneView::dragged(const QMouseEvent& event, QPointF motion) {
    motion /= height();
    if (m_dragsWipe)
        m_wipe = std::clamp(event.position().x() / width(), 0.0, 1.0);
    else if (event.modifiers() & Qt::ControlModifier)
        m_lightAngles += 4 * QPointF(motion.x(), -motion.y());
    else if (event.buttons() & Qt::RightButton)
        m_camera.look(motion);
    else if (event.buttons() & Qt::LeftButton && !(event.modifiers() & Qt::ShiftModifier))
        m_camera.orbit(motion);
    else
        m_camera.pan(motion);
}

void SceneView::clicked(QPointF position) {
    if (const auto uv = m_mesh ? m_mesh->pick(m_camera.eye(), rayThrough(position)) : std::nullopt)
        emit surfaceClicked(*uv);
}

void SceneView::zoomed(double factor, QPointF) {
    m_camera.zoom(float(std::sqrt(factor)));
}

} // namespace lmc::widgets
