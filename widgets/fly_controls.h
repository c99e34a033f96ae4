#pragma once

#include <QElapsedTimer>
#include <QSet>
#include <QTimer>
#include <QVector3D>

namespace lmc::widgets {

/// While the right button is held in a view, W, A, S, D, Q and E fly instead of doing what they otherwise do. Shift
/// hurries, and the wheel sets the speed.
class FlyControls : public QObject {
    Q_OBJECT

public:
    explicit FlyControls(QWidget* view);

signals:
    /// Right, up and ahead, in seconds at the usual speed.
    void flown(QVector3D step);

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    bool takeKey(QEvent* event);
    void stop();
    void advance();

    bool m_held = false;
    QSet<int> m_keys;
    float m_speed = 1;
    QTimer m_timer;
    QElapsedTimer m_clock;
};

} // namespace lmc::widgets
