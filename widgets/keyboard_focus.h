#pragma once

#include <QPointer>
#include <QWidget>

namespace lmc::widgets {

/// Draws a ring around whichever control of a window the Tab key has reached, and leaves a focused control the keys
/// that work it, which the window's shortcuts would otherwise take.
class KeyboardFocus : public QWidget {
    Q_OBJECT

public:
    explicit KeyboardFocus(QWidget* window);

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void follow();

    /// Null if the focus came by the mouse.
    QPointer<QWidget> m_reached;
};

} // namespace lmc::widgets
