#include "widgets/voxel_view.h"

#include "render/gl/gl.h"
#include "widgets/theme.h"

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

void VoxelView::setCaption(const QString& caption, const std::pair<QString, QString>& ends) {
    m_caption = caption;
    m_ends = ends;
    update();
}

void VoxelView::setSelection(Selection selection) {
    m_framesSelection = m_framesSelection && selection.texels == m_selection.texels;
    m_selection = std::move(selection);
    update();
}

void VoxelView::fit() {
    m_framesSelection = !m_framesSelection && !m_selection.texels.empty();
    if (m_scene)
        m_framesSelection ? m_scene->lookAt(m_selection.texels, m_selection.hours) : m_scene->resetCamera();
    update();
}

std::optional<QPointF> VoxelView::positionOf(const render::VoxelScene::Voxel& voxel) const {
    const auto pixel = m_scene ? m_scene->project(voxel) : std::nullopt;
    return pixel ? std::optional(QPointF((*pixel)[0], (*pixel)[1]) / devicePixelRatioF()) : std::nullopt;
}

/// Around the rectangle.
static std::array<QPointF, 4> cornersOf(const Rect& texels) {
    const QRectF rect(texels.x, texels.y, texels.width, texels.height);
    return {rect.topLeft(), rect.topRight(), rect.bottomRight(), rect.bottomLeft()};
}

void VoxelView::drawTimeAxis(QPainter& painter) const {
    const auto at = [this](QPointF corner, double hours) { return positionOf({corner.x(), corner.y(), hours}); };
    // On the edge that is farthest to the left, where nothing can stand before it.
    const QPointF edge = std::ranges::min(cornersOf(m_content.region), {}, [&](QPointF corner) {
        return at(corner, 12).value_or(QPointF(INFINITY, 0)).x();
    });
    const auto label = [&](double hours, const QColor& colour) {
        if (const auto point = at(edge, hours)) {
            painter.fillRect(QRectF(*point - QPointF(6, 0), QSizeF(6, 1)), colour);
            painter.setPen(colour);
            painter.drawText(QRectF(*point - QPointF(110, 20), QSizeF(100, 40)), Qt::AlignRight | Qt::AlignVCenter,
                             qt(lightmap::formatTime(hours)));
        }
    };
    const auto now = m_content.slice ? at(edge, m_content.sliceHours) : std::nullopt;
    for (int hour = 0; hour < 24; hour += 6)
        if (!now || std::abs(at(edge, hour).value_or(*now).y() - now->y()) > fontMetrics().height())
            label(hour, colours::faint);
    if (now)
        label(m_content.sliceHours, colours::accent);
}

void VoxelView::drawSelection(QPainter& painter) const {
    constexpr size_t mostRings = 96;
    const auto corners = cornersOf(m_selection.texels);
    QList<QLineF> lines;
    const auto addLine = [&](QPointF from, double fromHours, QPointF to, double toHours) {
        if (const auto a = positionOf({from.x(), from.y(), fromHours}), b = positionOf({to.x(), to.y(), toHours});
            a && b)
            lines << QLineF(*a, *b);
    };
    const auto addRing = [&](double hours) {
        for (size_t corner = 0; corner < 4; ++corner)
            addLine(corners[corner], hours, corners[(corner + 1) % 4], hours);
    };
    const auto drawBox = [&](double from, double to, const QColor& colour, double width) {
        addRing(from);
        addRing(to);
        for (const QPointF corner : corners)
            addLine(corner, from, corner, to);
        // A dark rim keeps it clear against bright boxes.
        for (const QPen& pen : {QPen(Qt::black, width + 2), QPen(colour, width)}) {
            painter.setPen(pen);
            painter.drawLines(lines);
        }
        lines.clear();
    };
    if (m_selection.keyHours.size() <= mostRings)
        std::ranges::for_each(m_selection.keyHours, addRing);
    drawBox(0, 24, colours::accent, 1.5);
    drawBox(m_selection.fromHours, m_selection.toHours, Qt::white, 2);
    drawLabel(painter, rect(), Qt::AlignBottom | Qt::AlignLeft, m_selection.description);
}

void VoxelView::draw() {
    if (!m_scene)
        m_scene = std::make_unique<render::VoxelScene>(
            [](void*, const char* name) { return QOpenGLContext::currentContext()->getProcAddress(name); });
    m_scene->setContent(m_content);
    m_scene->draw(deviceSize().width(), deviceSize().height());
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
    if (m_scene->isSetUp() && !m_content.probes) {
        drawTimeAxis(painter);
        if (!m_selection.texels.empty())
            drawSelection(painter);
    }
    if (!m_caption.isEmpty())
        drawLabel(painter, rect(), Qt::AlignTop | Qt::AlignLeft, m_caption);
    if (!m_ends.second.isEmpty())
        drawLegend(painter, rect(), false, m_ends.first, m_ends.second, scene::ValueScale::darkest);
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
    const auto pick =
        m_scene ? m_scene->pick(inDevicePixels(position).x(), inDevicePixels(position).y()) : std::nullopt;
    emit voxelClicked(pick ? QPoint(int(pick->x), int(pick->y)) : QPoint(-1, -1), pick ? pick->hours : 0);
}

void VoxelView::zoomed(double factor, QPointF) {
    if (m_scene)
        m_scene->zoom(std::sqrt(factor));
}

} // namespace lmc::widgets
