#include "widgets/keyboard_focus.h"

#include "widgets/theme.h"

#include <QAbstractButton>
#include <QAbstractSlider>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QPainter>
#include <QTabBar>

namespace lmc::widgets {

/// After a click on a button, Space still plays the day.
static bool isWorkedBy(const QObject* control, int key, bool reachedByKeys) {
    if (key == Qt::Key_Left || key == Qt::Key_Right)
        return qobject_cast<const QAbstractSlider*>(control) || qobject_cast<const QTabBar*>(control) ||
               (reachedByKeys && qobject_cast<const QComboBox*>(control));
    return key == Qt::Key_Space && reachedByKeys &&
           (qobject_cast<const QAbstractButton*>(control) || qobject_cast<const QComboBox*>(control));
}

KeyboardFocus::KeyboardFocus(QWidget* window) : QWidget(window) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    QCoreApplication::instance()->installEventFilter(this);
}

bool KeyboardFocus::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::ShortcutOverride &&
        isWorkedBy(watched, static_cast<QKeyEvent*>(event)->key(), watched == m_reached)) {
        event->accept();
        return true;
    }
    auto* widget = qobject_cast<QWidget*>(watched);
    if (!widget || widget == this)
        return false;
    if (type == QEvent::FocusIn && widget->window() == window()) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        const bool returns = widget == m_reached && reason != Qt::MouseFocusReason;
        m_reached = reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason || returns ? widget : nullptr;
        follow();
    } else if (m_reached &&
               (type == QEvent::Move || type == QEvent::Resize || type == QEvent::Hide || type == QEvent::FocusOut) &&
               (widget == m_reached || widget->isAncestorOf(m_reached))) {
        follow();
    }
    return false;
}

void KeyboardFocus::follow() {
    const bool shown = m_reached && m_reached->isVisible() && m_reached->hasFocus();
    if (shown) {
        setGeometry({m_reached->mapTo(window(), QPoint()), m_reached->size()});
        raise();
    }
    setVisible(shown);
}

void KeyboardFocus::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colours::accent, 2));
    painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 3, 3);
}

} // namespace lmc::widgets
