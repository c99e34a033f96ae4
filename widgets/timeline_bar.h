#pragma once

#include <QWidget>

class QLabel;
class QToolButton;

namespace lmc::widgets {

/// The day as a strip that can be scrubbed, shaded by its brightness, with a leaf's keyframes as ticks.
class DayStrip : public QWidget {
    Q_OBJECT

public:
    explicit DayStrip(QWidget* parent = nullptr);

    void setHours(double hours);
    /// Points of hours and of brightness from 0 to 1.
    void setBrightness(QList<QPointF> brightness);
    void setKeys(QList<double> hours);
    const QList<double>& keys() const { return m_keys; }
    /// A stretch between two bakes that is worth another. It may run across midnight.
    struct Gap {
        double from = 0, to = 0;
        /// From 0 to 1.
        double severity = 0;
        QString advice;
    };
    void setGaps(QList<Gap> gaps);
    int xOf(double hours) const;

signals:
    void scrubbed(double hours);

private:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

    double m_hours = 0;
    QList<QPointF> m_brightness;
    QList<double> m_keys;
    QList<Gap> m_gaps;
};

class TimelineBar : public QWidget {
    Q_OBJECT

public:
    /// Both actions are checkable.
    TimelineBar(QAction* play, QAction* loop, QWidget* parent = nullptr);

    DayStrip* strip() const { return m_strip; }
    void setTime(double hours, int frame, int frames);

private:
    DayStrip* m_strip;
    QLabel *m_time, *m_frame;
};

} // namespace lmc::widgets
