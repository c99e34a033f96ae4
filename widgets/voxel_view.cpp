#include "widgets/voxel_view.h"

#include "render/gl/gl.h"

#include <QMouseEvent>
#include <QOpenGLContext>
#include <QPainter>

#include <cmath>

namespace lmc::widgets {

VoxelView::VoxelView(QWidget* parent) : GlView(parent) {
    setObjectName("voxels");
}

VoxelView::~VoxelView() {
    releaseNow();
}

void VoxelView::setContent(render::VoxelContent content) {
    m_content = std::move(content);
    update();
}

void VoxelView::setCaption(const QString& caption, const QString& largest) {
    m_caption = caption;
    m_largest = largest;
    update();
}

void VoxelView::fit() {
    if (m_scene)
        m_scene->resetCamera();
    update();
}

void VoxelView::draw() {
    if (!m_scene)
        m_scene = std::make_unique<render::VoxelScene>(
            [](void*, const char* name) { return QOpenGLContext::currentContext()->getProcAddress(name); });
    m_scene->setContent(m_content);
    m_scene->draw(deviceSize().width(), deviceSize().height(), devicePixelRatioF());
    if (!m_scene->isSetUp())
        continueSettingUp();
    // VTK leaves translucent pixels, and an alignment that would garble Qt's glyphs.
    auto& gl = render::gl();
    gl.glBindFramebuffer(GL_FRAMEBUFFER, defaultFramebufferObject());
    gl.glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_TRUE);
    gl.glClearColor(0, 0, 0, 1);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    gl.glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    gl.glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
}

void VoxelView::drawOver(QPainter& painter) {
    if (!m_caption.isEmpty())
        drawLabel(painter, rect(), Qt::AlignTop | Qt::AlignLeft, m_caption);
    if (!m_largest.isEmpty())
        drawLegend(painter, rect(), false, "0", m_largest);
}

void VoxelView::dragStarted(const QMouseEvent& event, QPointF start) {
    using enum render::VoxelScene::Drag;
    const bool orbits = event.buttons() & Qt::LeftButton && !(event.modifiers() & Qt::ShiftModifier);
    if (m_scene)
        m_scene->beginDrag(orbits ? Orbit : Pan, inDevicePixels(start).x(), inDevicePixels(start).y());
}

void VoxelView::dragged(const QMouseEvent& event, QPointF) {
    if (m_scene)
        m_scene->moveDrag(inDevicePixels(event.position()).x(), inDevicePixels(event.position()).y());
}

void VoxelView::dragEnded() {
    if (m_scene)
        m_scene->endDrag();
}

void VoxelView::clicked(QPointF position) {
    if (const auto pick =
            m_scene ? m_scene->pick(inDevicePixels(position).x(), inDevicePixels(position).y()) : std::nullopt)
        emit boxClicked(pick->leaf, pick->hours);
}

void VoxelView::zoomed(double factor, QPointF) {
    if (m_scene)
        m_scene->zoom(std::sqrt(factor));
}

} // namespace lmc::widgets
