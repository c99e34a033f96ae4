#include "widgets/fly_controls.h"

#include <QKeyEvent>
#include <QWidget>

#include <cmath>

namespace lmc::widgets {

static QVector3D directionOfKey(int key) {
    switch (key) {
    case Qt::Key_W:
    case Qt::Key_Up:
        return {0, 0, 1};
    case Qt::Key_S:
    case Qt::Key_Down:
        return {0, 0, -1};
    case Qt::Key_A:
    case Qt::Key_Left:
        return {-1, 0, 0};
    case Qt::Key_D:
    case Qt::Key_Right:
        return {1, 0, 0};
    case Qt::Key_Q:
        return {0, -1, 0};
    case Qt::Key_E:
        return {0, 1, 0};
    default:
        return {};
    }
}

FlyControls::FlyControls(QWidget* view) : QObject(view) {
    view->installEventFilter(this);
    m_timer.setInterval(16);
    connect(&m_timer, &QTimer::timeout, this, &FlyControls::advance);
}

bool FlyControls::eventFilter(QObject*, QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseButtonRelease:
        m_held = static_cast<QMouseEvent*>(event)->buttons() & Qt::RightButton;
        if (!m_held)
            stop();
        return false;
    case QEvent::FocusOut:
        stop();
        return false;
    case QEvent::Wheel:
        if (m_held)
            m_speed = std::clamp(
                m_speed * std::pow(1.3f, float(static_cast<QWheelEvent*>(event)->angleDelta().y()) / 120), 0.01f, 30.f);
        return m_held;
    case QEvent::ShortcutOverride:
    case QEvent::KeyPress:
    case QEvent::KeyRelease:
        return takeKey(event);
    default:
        return false;
    }
}

bool FlyControls::takeKey(QEvent* event) {
    const auto& key = *static_cast<QKeyEvent*>(event);
    // A key that is still down when the button goes up must not begin to repeat its usual command.
    const bool flies = m_held || (key.isAutoRepeat() && m_keys.contains(key.key()));
    if (event->type() == QEvent::KeyRelease && !key.isAutoRepeat()) {
        advance();
        return m_keys.remove(key.key());
    }
    if (!flies || (directionOfKey(key.key()).isNull() && key.key() != Qt::Key_Shift))
        return false;
    event->accept();
    if (event->type() == QEvent::KeyPress && m_held) {
        m_keys << key.key();
        if (key.modifiers() & Qt::ShiftModifier)
            m_keys << Qt::Key_Shift;
        if (!m_timer.isActive()) {
            m_clock.start();
            m_timer.start();
        }
    }
    return true;
}

void FlyControls::stop() {
    m_held = false;
    m_timer.stop();
}

void FlyControls::advance() {
    constexpr float hurry = 4;
    // After a slow frame the camera would jump through a wall.
    constexpr float longestStep = 0.2f;
    if (!m_timer.isActive())
        return;
    QVector3D direction;
    for (const int key : m_keys)
        direction += directionOfKey(key);
    const float seconds = std::min(float(m_clock.restart()) / 1000, longestStep);
    if (!direction.isNull())
        emit flown(direction.normalized() * seconds * m_speed * (m_keys.contains(Qt::Key_Shift) ? hurry : 1));
}

} // namespace lmc::widgets
