#pragma once

#include <QColor>
#include <QPixmap>
#include <QPolygonF>
#include <QWidget>

class QLabel;

namespace lmc::widgets {

struct Curve {
    enum class Style { Line, Dashed, Dots };

    /// Shown beside the title, unless empty.
    QString name;
    QColor colour;
    /// Points that are not finite are left out.
    QList<QPointF> points;
    Style style = Style::Line;
};

struct PlotSpec {
    enum class Axis { Linear, Hours, Doubling };

    QString title;
    Axis xAxis = Axis::Hours;
    std::vector<Curve> curves;
    /// Shown when no curve has a point.
    QString emptyText;
    bool inDecibels = false;
};

class PlotView : public QWidget {
    Q_OBJECT

public:
    explicit PlotView(const QString& name, QWidget* parent = nullptr);

    void setPlot(PlotSpec spec);
    const PlotSpec& plot() const { return m_spec; }
    void setPlayhead(double x);
    /// Dims the plot while newer figures are being computed.
    void setStale(bool stale);
    QPoint positionOf(QPointF value) const;

signals:
    /// On a click, and while dragging.
    void pressed(double x);
    /// On a click: the nearest point of the first curve.
    void pointClicked(int index);

private:
    struct Axis {
        struct Tick {
            double value;
            QString label;
        };

        /// 0 at the least value, and 1 at the most.
        double shareOf(double value) const;
        double valueAt(double share) const;

        double least = 0, most = 1;
        bool logarithmic = false;
        std::vector<Tick> ticks;
    };

    Axis roundAxis(double least, double most, int steps) const;
    Axis xAxis(double least, double most) const;
    QFont labelFont() const;
    QRectF plotArea() const;
    QPointF placeOf(QPointF value, const QRectF& area) const;
    void showTitle();
    void paintAxes(QPainter& painter, const QRectF& area) const;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

    PlotSpec m_spec;
    /// What is drawn of each curve.
    std::vector<QPolygonF> m_lines;
    Axis m_x, m_y;
    QLabel* m_title;
    /// The curves are kept as a picture, since the playhead moves over them in every frame.
    QPixmap m_picture;
    std::optional<double> m_playheadX;
    bool m_empty = true, m_stale = false;
};

} // namespace lmc::widgets
