#include "widgets/plot_view.h"

#include "codec/metrics/plot_range.h"
#include "widgets/theme.h"

#include <QLabel>
#include <QLocale>
#include <QMouseEvent>
#include <QPainter>
#include <QVBoxLayout>

#include <cmath>

namespace lmc::widgets {

/// In pixels, between an axis and its labels.
constexpr int labelGap = 4;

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

double PlotView::Axis::shareOf(double value) const {
    return logarithmic ? std::log(value / least) / std::log(most / least) : (value - least) / (most - least);
}

double PlotView::Axis::valueAt(double share) const {
    return logarithmic ? least * std::pow(most / least, share) : std::lerp(least, most, share);
}

PlotView::Axis PlotView::roundAxis(double least, double most, int steps) const {
    const double span = std::max({most - least, std::abs(most) * 1e-3, 1e-12}), rough = span / steps;
    const double decade = std::pow(10, std::floor(std::log10(rough))), step = decade * (rough > 5 * decade   ? 10
                                                                                        : rough > 2 * decade ? 5
                                                                                                             : 2);
    const double low = std::floor(least / step), high = std::max(std::ceil(most / step), low + 1);
    const int decimals = std::max(0, -int(std::floor(std::log10(step) + 1e-9)));
    Axis axis{low * step, high * step};
    for (int tick = 0; tick <= int(high - low); ++tick) {
        const double value = (low + tick) * step;
        axis.ticks.push_back(
            {value, step < 1e-6 ? locale().toString(value, 'e', 1) : locale().toString(value, 'f', decimals)});
    }
    return axis;
}

PlotView::Axis PlotView::xAxis(double least, double most) const {
    if (m_spec.xAxis == PlotSpec::Axis::Hours) {
        Axis axis{0, 24};
        for (int hour = 0; hour <= 24; hour += 6)
            axis.ticks.push_back({double(hour), QString("%1:00").arg(hour)});
        return axis;
    }
    if (m_spec.xAxis == PlotSpec::Axis::Linear || least <= 0)
        return roundAxis(least, most, 6);
    Axis axis{std::exp2(std::floor(std::log2(least))), std::exp2(std::floor(std::log2(most)) + 1), true};
    const double base = most / least > 500 ? 10 : 2, slack = 1e-9;
    for (int power = int(std::ceil(std::log(axis.least) / std::log(base) - slack));
         std::pow(base, power) <= axis.most * (1 + slack); ++power)
        axis.ticks.push_back({std::pow(base, power), locale().toString(std::pow(base, power), 'g', 7)});
    return axis;
}

PlotView::PlotView(const QString& name, QWidget* parent) : QWidget(parent), m_title(new QLabel) {
    setObjectName(name);
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_title->setIndent(6);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 2, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(m_title);
    layout->addSpacerItem(new QSpacerItem(160, 100, QSizePolicy::MinimumExpanding, QSizePolicy::MinimumExpanding));
}

void PlotView::setPlot(PlotSpec spec) {
    m_spec = std::move(spec);
    m_lines.clear();
    QPolygonF all;
    for (const Curve& curve : m_spec.curves)
        all << m_lines.emplace_back(drawablePoints(curve.points));
    m_empty = all.isEmpty();
    if (!m_empty) {
        const QRectF extent = all.boundingRect();
        const auto [least, most] = plotRange(extent.top(), extent.bottom(), m_spec.inDecibels);
        m_x = xAxis(extent.left(), extent.right());
        m_y = roundAxis(least, most, 3);
    }
    m_picture = {};
    showTitle();
    update();
}

void PlotView::setStale(bool stale) {
    m_stale = stale;
    showTitle();
    update();
}

void PlotView::showTitle() {
    QString text = "<b>" + m_spec.title.toHtmlEscaped() + "</b>";
    for (const Curve& curve : m_spec.curves)
        if (!curve.name.isEmpty() && !m_empty)
            text +=
                QString("&nbsp;&nbsp; <font color=%1>%2</font>").arg(curve.colour.name(), curve.name.toHtmlEscaped());
    const QString note = m_stale ? tr("computing…") : m_empty ? m_spec.emptyText : QString();
    m_title->setText(text + (m_empty && !m_stale && !note.isEmpty() ? "<br>" : "&nbsp;&nbsp; ") +
                     QString("<font color=%1>%2</font>").arg(colours::faint.name(), note.toHtmlEscaped()));
}

QFont PlotView::labelFont() const {
    QFont smaller = font();
    smaller.setPointSizeF(smaller.pointSizeF() * 0.88);
    return smaller;
}

QRectF PlotView::plotArea() const {
    const QFontMetrics metrics(labelFont());
    int widest = 0;
    for (const Axis::Tick& tick : m_y.ticks)
        widest = std::max(widest, metrics.horizontalAdvance(tick.label));
    // On the centres of pixels, where lines are sharp.
    return QRectF(rect())
        .adjusted(widest + 3 * labelGap, 2 * metrics.height() + labelGap, -20, -metrics.height() - 2 * labelGap)
        .translated(0.5, 0.5);
}

QPointF PlotView::placeOf(QPointF value, const QRectF& area) const {
    return {area.left() + m_x.shareOf(value.x()) * area.width(),
            area.bottom() - m_y.shareOf(value.y()) * area.height()};
}

void PlotView::paintAxes(QPainter& painter, const QRectF& area) const {
    painter.setFont(labelFont());
    const auto mark = [&](QLineF line, QPointF anchor, int alignment, const QString& label) {
        painter.setPen(colours::grid);
        painter.drawLine(line);
        painter.setPen(colours::faint);
        painter.drawText(QRectF(anchor, QSizeF()), alignment | Qt::TextDontClip, label);
    };
    double taken = -INFINITY;
    for (const Axis::Tick& tick : m_x.ticks) {
        const double x = placeOf({tick.value, 0}, area).x(),
                     half = painter.fontMetrics().horizontalAdvance(tick.label) / 2.;
        const bool fits = x - half > taken;
        taken = fits ? x + half + labelGap : taken;
        mark({x, area.top(), x, area.bottom()}, {std::min(x, width() - half), area.bottom() + labelGap},
             Qt::AlignHCenter | Qt::AlignTop, fits ? tick.label : QString());
    }
    for (const Axis::Tick& tick : m_y.ticks) {
        const double y = placeOf({m_x.least, tick.value}, area).y();
        mark({area.left(), y, area.right(), y}, {area.left() - labelGap, y}, Qt::AlignRight | Qt::AlignVCenter,
             tick.label);
    }
}

static void paintCurve(QPainter& painter, const Curve& curve, const QPolygonF& line) {
    const bool dots = curve.style == Curve::Style::Dots || line.size() == 1;
    if (!dots) {
        painter.setPen(QPen(curve.colour, 1.5, curve.style == Curve::Style::Dashed ? Qt::DashLine : Qt::SolidLine));
        // One outline of a long, jagged curve is many times slower to fill than its pieces are.
        if (curve.style == Curve::Style::Dashed)
            painter.drawPolyline(line);
        else
            for (qsizetype end = 1; end < line.size(); ++end)
                painter.drawLine(line[end - 1], line[end]);
    }
    if (dots || (curve.style == Curve::Style::Line && line.size() < 16)) {
        painter.setPen(QPen(curve.colour,
                            line.size() == 1   ? 10
                            : line.size() < 60 ? 6
                                               : 3.6,
                            Qt::SolidLine, Qt::RoundCap));
        painter.drawPoints(line);
    }
}

void PlotView::paintEvent(QPaintEvent*) {
    if (m_empty)
        return;
    const QRectF area = plotArea();
    if (m_picture.isNull() || m_picture.devicePixelRatio() != devicePixelRatio()) {
        m_picture = QPixmap(size() * devicePixelRatio());
        m_picture.setDevicePixelRatio(devicePixelRatio());
        m_picture.fill(Qt::transparent);
        QPainter painter(&m_picture);
        paintAxes(painter, area);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setClipRect(area.adjusted(-labelGap, -labelGap, labelGap, labelGap));
        for (size_t curve = 0; curve < m_lines.size(); ++curve) {
            QPolygonF line = m_lines[curve];
            for (QPointF& point : line)
                point = placeOf(point, area);
            paintCurve(painter, m_spec.curves[curve], line);
        }
    }
    QPainter painter(this);
    painter.setOpacity(m_stale ? 0.4 : 1);
    painter.drawPixmap(0, 0, m_picture);
    if (m_playheadX)
        painter.fillRect(QRectF(std::floor(placeOf({*m_playheadX, 0}, area).x()), area.top(), 1, area.height()),
                         colours::text);
}

void PlotView::resizeEvent(QResizeEvent*) {
    m_picture = {};
}

void PlotView::setPlayhead(double x) {
    if (std::exchange(m_playheadX, x) != x)
        update();
}

QPoint PlotView::positionOf(QPointF value) const {
    return placeOf(value, plotArea()).toPoint();
}

void PlotView::mousePressEvent(QMouseEvent* event) {
    if (m_empty || event->button() != Qt::LeftButton)
        return;
    const QRectF area = plotArea();
    const QList<QPointF>& points = m_spec.curves[0].points;
    const auto nearest = std::ranges::min_element(points, {}, [&](QPointF point) {
        return std::isfinite(point.y()) ? (placeOf(point, area) - event->position()).manhattanLength() : INFINITY;
    });
    const int index = nearest == points.end() ? -1 : int(nearest - points.begin());
    mouseMoveEvent(event);
    if (index >= 0)
        emit pointClicked(index);
}

void PlotView::mouseMoveEvent(QMouseEvent* event) {
    const QRectF area = plotArea();
    if (!m_empty && event->buttons() & Qt::LeftButton)
        emit pressed(m_x.valueAt((event->position().x() - area.left()) / area.width()));
}

} // namespace lmc::widgets
