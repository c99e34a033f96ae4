#pragma once

#include <QColor>
#include <QWidget>

class QChartView;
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

    /// A hidden plot is built when it is next shown.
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
    void build();
    void showTitle();
    void showEvent(QShowEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

    PlotSpec m_spec;
    QLabel* m_title;
    QChartView* m_view;
    QWidget* m_playhead;
    std::optional<double> m_playheadX;
    bool m_built = true, m_stale = false;
};

} // namespace lmc::widgets
