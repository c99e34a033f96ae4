#include "widgets/plot_view.h"

#include "codec/metrics/plot_range.h"
#include "widgets/theme.h"

#include <QCategoryAxis>
#include <QChartView>
#include <QGraphicsLayout>
#include <QLabel>
#include <QLineSeries>
#include <QLogValueAxis>
#include <QTimer>
#include <QVBoxLayout>
#include <QValueAxis>

#include <cmath>

namespace lmc::widgets {

/// Of a long curve, the lowest and the highest point of each stretch.
static QList<QPointF> drawablePoints(QList<QPointF> points) {
    points.removeIf([](QPointF point) { return !std::isfinite(point.x()) || !std::isfinite(point.y()); });
    const qsizetype stretch = points.size() / 500;
    if (stretch < 3)
        return points;
    QList<QPointF> thinned;
    for (qsizetype start = 0; start < points.size(); start += stretch) {
        const auto [low, high] = std::ranges::minmax_element(
            points.begin() + start, points.begin() + std::min(start + stretch, points.size()), {}, &QPointF::y);
        thinned << *std::min(low, high) << *std::max(low, high);
    }
    return thinned;
}

static QValueAxis* roundAxis(double least, double most, int ticks) {
    const double span = std::max({most - least, std::abs(most) * 1e-3, 1e-12}), rough = span / ticks;
    const double decade = std::pow(10, std::floor(std::log10(rough))), step = decade * (rough > 5 * decade   ? 10
                                                                                        : rough > 2 * decade ? 5
                                                                                                             : 2);
    const double low = std::floor(least / step), high = std::max(std::ceil(most / step), low + 1);
    auto* axis = new QValueAxis;
    axis->setRange(low * step, high * step);
    axis->setTickCount(int(high - low) + 1);
    axis->setLabelFormat(step < 1e-6 ? "%.1e"
                                     : QString("%.%1f").arg(std::max(0, -int(std::floor(std::log10(step) + 1e-9)))));
    return axis;
}

static QAbstractAxis* makeYAxis(const QRectF& extent, bool inDecibels) {
    const auto [least, most] = plotRange(extent.top(), extent.bottom(), inDecibels);
    return roundAxis(least, most, 3);
}

static QAbstractAxis* makeXAxis(PlotSpec::Axis type, double least, double most) {
    if (type == PlotSpec::Axis::Linear)
        return roundAxis(least, most, 6);
    if (type == PlotSpec::Axis::Doubling) {
        auto* axis = new QLogValueAxis;
        axis->setBase(most / least > 500 ? 10 : 2);
        axis->setLabelFormat("%.7g");
        axis->setRange(std::exp2(std::floor(std::log2(least))), std::exp2(std::floor(std::log2(most)) + 1));
        return axis;
    }
    auto* axis = new QCategoryAxis;
    axis->setRange(0, 24);
    axis->setStartValue(-1);
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    for (int hour = 0; hour <= 24; hour += 6)
        axis->append(QString("%1:00").arg(hour), hour);
    return axis;
}

PlotView::PlotView(const QString& name, QWidget* parent)
    : QWidget(parent), m_title(new QLabel), m_view(new QChartView), m_playhead(new QWidget(m_view)) {
    setObjectName(name);
    QChart* chart = m_view->chart();
    chart->legend()->hide();
    chart->setBackgroundVisible(false);
    chart->setMargins({0, 2, 18, 0});
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    chart->setLocalizeNumbers(true);
    m_view->setBackgroundBrush(colours::panel);
    // Left to itself, each chart has the whole window painted at once, and three of them make a pause.
    m_view->setViewportUpdateMode(QGraphicsView::NoViewportUpdate);
    connect(m_view->scene(), &QGraphicsScene::changed, this,
            [this] { QTimer::singleShot(0, m_view->viewport(), qOverload<>(&QWidget::update)); });
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setRenderHint(QPainter::Antialiasing);
    m_view->setMinimumSize(160, 100);
    m_view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_view->viewport()->installEventFilter(this);
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_title->setIndent(6);
    m_playhead->setAutoFillBackground(true);
    m_playhead->setPalette(QPalette(colours::text, colours::text));
    m_playhead->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_playhead->hide();
    connect(chart, &QChart::plotAreaChanged, this, [this] {
        if (m_playheadX)
            setPlayhead(*m_playheadX);
    });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 2, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(m_title);
    layout->addWidget(m_view, 1);
}

void PlotView::setPlot(PlotSpec spec) {
    m_spec = std::move(spec);
    // One change may set a plot several times, and building three takes as long as painting the window.
    if (std::exchange(m_built, false))
        QTimer::singleShot(1, this, [this] {
            if (isVisible() && !m_built)
                build();
        });
}

void PlotView::showEvent(QShowEvent*) {
    if (!m_built)
        build();
}

void PlotView::setStale(bool stale) {
    m_stale = stale;
    m_view->chart()->setOpacity(stale ? 0.4 : 1);
    showTitle();
}

void PlotView::showTitle() {
    QString text = "<b>" + m_spec.title.toHtmlEscaped() + "</b>";
    const bool empty = m_view->chart()->series().isEmpty();
    for (const Curve& curve : m_spec.curves)
        if (!curve.name.isEmpty() && !empty)
            text +=
                QString("&nbsp;&nbsp; <font color=%1>%2</font>").arg(curve.colour.name(), curve.name.toHtmlEscaped());
    const QString note = m_stale ? tr("computing…") : empty ? m_spec.emptyText : QString();
    m_title->setText(text + (empty && !m_stale && !note.isEmpty() ? "<br>" : "&nbsp;&nbsp; ") +
                     QString("<font color=%1>%2</font>").arg(colours::faint.name(), note.toHtmlEscaped()));
}

void PlotView::build() {
    m_built = true;
    QChart* chart = m_view->chart();
    chart->removeAllSeries();
    for (QAbstractAxis* axis : chart->axes()) {
        chart->removeAxis(axis);
        delete axis;
    }
    QPolygonF all;
    QList<QLineSeries*> lines;
    for (const Curve& curve : m_spec.curves) {
        const QList<QPointF> points = drawablePoints(curve.points);
        if (points.isEmpty())
            continue;
        all << points;
        auto* series = lines.emplace_back(new QLineSeries);
        const bool dots = curve.style == Curve::Style::Dots || points.size() == 1;
        series->replace(points);
        series->setPen(QPen(curve.colour, 1.5,
                            dots                                  ? Qt::NoPen
                            : curve.style == Curve::Style::Dashed ? Qt::DashLine
                                                                  : Qt::SolidLine));
        series->setPointsVisible(dots || (curve.style == Curve::Style::Line && points.size() < 16));
        series->setMarkerSize(points.size() == 1 ? 5 : points.size() < 60 ? 3 : 1.8);
    }
    if (!all.isEmpty()) {
        const QRectF extent = all.boundingRect();
        QAbstractAxis* const axes[] = {makeXAxis(m_spec.xAxis, extent.left(), extent.right()),
                                       makeYAxis(extent, m_spec.inDecibels)};
        QFont small = font();
        small.setPointSizeF(small.pointSizeF() * 0.88);
        for (QAbstractAxis* axis : axes) {
            axis->setLabelsFont(small);
            axis->setLabelsColor(colours::faint);
            axis->setGridLineColor(colours::grid);
            axis->setLineVisible(false);
            axis->setTruncateLabels(false);
            chart->addAxis(axis, axis == axes[0] ? Qt::AlignBottom : Qt::AlignLeft);
        }
        for (QLineSeries* series : lines) {
            chart->addSeries(series);
            series->attachAxis(axes[0]);
            series->attachAxis(axes[1]);
        }
    }
    showTitle();
    if (m_playheadX)
        setPlayhead(*m_playheadX);
}

void PlotView::setPlayhead(double x) {
    m_playheadX = x;
    const QRect area = m_view->chart()->plotArea().toRect();
    m_playhead->setVisible(!m_view->chart()->series().isEmpty());
    if (!m_playhead->isHidden())
        m_playhead->setGeometry(int(m_view->chart()->mapToPosition({x, 0}).x()), area.top(), 1, area.height());
}

QPoint PlotView::positionOf(QPointF value) const {
    return m_view->mapTo(this, m_view->chart()->mapToPosition(value).toPoint());
}

bool PlotView::eventFilter(QObject*, QEvent* event) {
    if ((event->type() != QEvent::MouseButtonPress && event->type() != QEvent::MouseMove) ||
        m_view->chart()->series().isEmpty())
        return false;
    const auto* mouse = static_cast<QMouseEvent*>(event);
    if (!(mouse->buttons() & Qt::LeftButton))
        return false;
    const QList<QPointF>& points = m_spec.curves[0].points;
    const auto nearest = std::ranges::min_element(points, {}, [&](QPointF point) {
        return std::isfinite(point.y()) ? (m_view->chart()->mapToPosition(point) - mouse->position()).manhattanLength()
                                        : INFINITY;
    });
    const int index = nearest == points.end() ? -1 : int(nearest - points.begin());
    emit pressed(m_view->chart()->mapToValue(mouse->position()).x());
    if (event->type() == QEvent::MouseButtonPress && index >= 0)
        emit pointClicked(index);
    return true;
}

} // namespace lmc::widgets
