#include "widgets/gl_view.h"

#include "codec/metrics/false_colour.h"
#include "render/gl/gl.h"
#include "widgets/theme.h"

#include <QMouseEvent>
#include <QOpenGLContext>
#include <QPainter>
#include <QTimer>

#include <cmath>

namespace lmc::widgets {

GlView::GlView(QWidget* parent) : QOpenGLWidget(parent) {
    setFormat(render::surfaceFormat());
    setMouseTracking(true);
    setFocusPolicy(Qt::ClickFocus);
    setMinimumSize(200, 120);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    // Until then Qt paints at each size that a new layout passes through, and has shaders of its own to compile.
    connect(
        this, &QOpenGLWidget::frameSwapped, this,
        [this] {
            m_onScreen = true;
            continueSettingUp();
        },
        Qt::SingleShotConnection);
}

void GlView::setMessage(const QString& message) {
    m_message = message;
    update();
}

void GlView::initializeGL() {
    connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &GlView::releaseNow);
}

void GlView::releaseNow() {
    makeCurrent();
    release();
    doneCurrent();
    if (context())
        context()->disconnect(this);
}

void GlView::continueSettingUp() {
    m_settingUp = true;
    // Through a timer, so that waiting input comes first.
    QTimer::singleShot(1, this, qOverload<>(&QWidget::update));
}

std::function<void()> GlView::repainter() {
    // By name, since ThreadSanitizer cannot follow a lambda through Qt's queue.
    return [this] { QMetaObject::invokeMethod(this, "update", Qt::QueuedConnection); };
}

void GlView::paintGL() {
    auto& gl = render::gl();
    gl.glDisable(GL_BLEND);
    gl.glDepthMask(GL_TRUE);
    gl.glClearColor(colours::canvas.redF(), colours::canvas.greenF(), colours::canvas.blueF(), 1);
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    if (!m_onScreen)
        return;
    m_settingUp = false;
    QString failure;
    try {
        draw();
    } catch (const std::bad_alloc&) {
        failure = tr("There is not enough memory to show this. Tuning and exporting may still work.");
    } catch (const std::exception& error) {
        failure = QString::fromUtf8(error.what());
    }
    QPainter painter(this);
    if (failure.isEmpty())
        drawOver(painter);
    if (!failure.isEmpty() || !m_message.isEmpty())
        drawLabel(painter, rect().adjusted(40, 0, -40, 0), Qt::AlignCenter, failure.isEmpty() ? m_message : failure);
}

void GlView::drawLabel(QPainter& painter, const QRect& area, Qt::Alignment alignment, const QString& text) {
    const QRect box = painter.boundingRect(area.adjusted(10, 7, -10, -7), int(alignment) | Qt::TextWordWrap, text);
    painter.fillRect(box.adjusted(-5, -2, 5, 2), QColor(0, 0, 0, 160));
    painter.setPen(colours::text);
    painter.drawText(box, int(alignment) | Qt::TextWordWrap, text);
}

void GlView::drawLegend(QPainter& painter, const QRect& area, bool isSigned, const QString& low, const QString& high,
                        float start) {
    const QFontMetrics metrics = painter.fontMetrics();
    const int lowWidth = metrics.horizontalAdvance(low) + 6, highWidth = metrics.horizontalAdvance(high) + 6;
    const int length = std::clamp(area.width() - lowWidth - highWidth - 30, 20, 160);
    const QRect bar(area.right() - 10 - highWidth - length, area.bottom() - 7 - metrics.height(), length,
                    metrics.height());
    const QRect whole = bar.adjusted(-lowWidth, 0, highWidth, 0);
    painter.fillRect(whole.adjusted(-5, -2, 5, 2), QColor(0, 0, 0, 160));
    QImage scale(length, 1, QImage::Format_RGB32);
    for (int x = 0; x < length; ++x) {
        const float share = float(x) / float(length - 1), side = 2 * share - 1;
        const Colour colour = !isSigned  ? heatColour(std::lerp(start, 1.f, share))
                              : side > 0 ? Colour{side, 0.55f * side, 0.15f * side}
                                         : Colour{-0.2f * side, -0.6f * side, -side};
        scale.setPixelColor(x, 0, QColor::fromRgbF(colour[0], colour[1], colour[2]));
    }
    painter.drawImage(bar.adjusted(0, 3, 0, -3), scale);
    painter.setPen(colours::text);
    painter.drawText(whole, Qt::AlignLeft, low);
    painter.drawText(whole, Qt::AlignRight, high);
}

void GlView::drawWipe(QPainter& painter, const QRect& area, int x) {
    painter.fillRect(QRect(x - 1, area.top(), 2, area.height()), colours::text);
    painter.fillRect(QRect(x - 5, area.center().y() - 18, 10, 36), colours::text);
    painter.fillRect(QRect(x - 1, area.center().y() - 10, 2, 20), colours::grid);
}

void GlView::mousePressEvent(QMouseEvent* event) {
    m_last = event->position();
    m_pressed = true;
}

void GlView::mouseMoveEvent(QMouseEvent* event) {
    if (!m_pressed)
        return hovered(event->position());
    if (!m_dragging && (event->position() - m_last).manhattanLength() < 4)
        return;
    if (!std::exchange(m_dragging, true))
        dragStarted(*event, m_last);
    dragged(*event, event->position() - m_last);
    m_last = event->position();
    update();
}

void GlView::mouseReleaseEvent(QMouseEvent* event) {
    if (std::exchange(m_dragging, false))
        dragEnded();
    else if (m_pressed && event->button() == Qt::LeftButton)
        clicked(event->position());
    m_pressed = false;
    update();
}

void GlView::wheelEvent(QWheelEvent* event) {
    zoomed(std::pow(1.25, event->angleDelta().y() / 120.0), event->position());
    update();
}

} // namespace lmc::widgets
