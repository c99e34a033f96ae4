#include "widgets/timeline_bar.h"

#include "codec/lightmap/data/timeline.h"
#include "widgets/theme.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QMouseEvent>
#include <QPainter>
#include <QToolButton>
#include <QToolTip>

namespace lmc::widgets {

constexpr int stripMargin = 20, stripHeight = 16;

DayStrip::DayStrip(QWidget* parent) : QWidget(parent) {
    setObjectName("day");
    setFixedHeight(stripHeight + fontMetrics().height() + 6);
    setMinimumWidth(160);
    setCursor(Qt::PointingHandCursor);
    setToolTip(tr("Drag to move through the day. The ticks are the selected leaf's keyframes. Red marks a gap between "
                  "bakes that is worth another bake."));
}

void DayStrip::setHours(double hours) {
    for (const double shown : {std::exchange(m_hours, hours), hours})
        update(xOf(shown) - 3, 0, 7, height());
}

void DayStrip::setBrightness(QList<QPointF> brightness) {
    m_brightness = std::move(brightness);
    update();
}

void DayStrip::setKeys(QList<double> hours) {
    m_keys = std::move(hours);
    update();
}

void DayStrip::setGaps(QList<Gap> gaps) {
    m_gaps = std::move(gaps);
    update();
}

bool DayStrip::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const auto gap = std::ranges::find_if(m_gaps, [&, x = help->x()](const Gap& each) {
        return each.from < each.to ? x >= xOf(each.from) && x < xOf(each.to) : x >= xOf(each.from) || x < xOf(each.to);
    });
    QToolTip::showText(help->globalPos(), gap == m_gaps.end() ? toolTip() : gap->advice, this);
    return true;
}

int DayStrip::xOf(double hours) const {
    return stripMargin + qRound(hours / 24 * (width() - 2 * stripMargin));
}

void DayStrip::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    const QRect strip(stripMargin, 4, width() - 2 * stripMargin, stripHeight);
    for (int x = std::max(strip.left(), event->rect().left()); x <= std::min(strip.right(), event->rect().right());
         ++x) {
        const auto next =
            std::ranges::upper_bound(m_brightness, 24.0 * (x - strip.left()) / strip.width(), {}, &QPointF::x);
        const int grey =
            20 + (m_brightness.isEmpty() ? 30 : int(130 * (next == m_brightness.begin() ? next : next - 1)->y()));
        painter.fillRect(x, strip.top(), 1, strip.height(), QColor(grey, grey, grey));
    }
    for (const Gap& gap : m_gaps) {
        // The worse it is, the deeper and the redder.
        const QColor colour = QColor::fromHsvF(float(0.09 * (1 - gap.severity)), 0.8f, 0.95f);
        const auto mark = [&](double from, double to) {
            painter.fillRect(xOf(from) + 1, strip.top(), std::max(xOf(to) - xOf(from) - 1, 1),
                             2 + int(5 * gap.severity), colour);
        };
        mark(gap.from, gap.from < gap.to ? gap.to : 24);
        if (gap.to < gap.from && gap.to > 0)
            mark(0, gap.to);
    }
    for (const double key : m_keys)
        painter.fillRect(xOf(key), strip.center().y(), 1, strip.height() / 2 + 1, colours::pinned);
    QFont lesser = font();
    lesser.setPointSizeF(lesser.pointSizeF() * 0.88);
    painter.setFont(lesser);
    painter.setPen(colours::faint);
    // Between two hours' labels, where there is room.
    if (const QString legend = tr("Red: bake more");
        !m_gaps.isEmpty() && painter.fontMetrics().horizontalAdvance(legend + "00:00") < xOf(3) - xOf(0))
        painter.drawText(QRect(xOf(0), strip.bottom() + 2, xOf(3) - xOf(0), height()), Qt::AlignHCenter, legend);
    for (int hour = 0; hour <= 24; hour += width() > 480 ? 3 : 6)
        painter.drawText(QRect(xOf(hour) - 30, strip.bottom() + 2, 60, height()), Qt::AlignHCenter,
                         QString("%1:00").arg(hour));
    painter.fillRect(xOf(m_hours) - 1, 1, 3, stripHeight + 5, colours::accent);
}

void DayStrip::mouseMoveEvent(QMouseEvent* event) {
    emit scrubbed(24 * (event->position().x() - stripMargin) / (width() - 2 * stripMargin));
}

static QIcon playIcon() {
    QIcon icon;
    for (const bool playing : {false, true}) {
        QPixmap pixmap(64, 64);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colours::text);
        if (playing)
            painter.drawRects(QList<QRect>{{12, 8, 14, 48}, {38, 8, 14, 48}});
        else
            painter.drawPolygon(QPolygon({{14, 6}, {56, 32}, {14, 58}}));
        icon.addPixmap(pixmap, QIcon::Normal, playing ? QIcon::On : QIcon::Off);
    }
    return icon;
}

TimelineBar::TimelineBar(QAction* play, QAction* loop, QWidget* parent)
    : QWidget(parent), m_strip(new DayStrip), m_time(new QLabel), m_frame(new QLabel) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 2, 6, 0);
    play->setIcon(playIcon());
    play->setIconVisibleInMenu(false);
    for (QAction* action : {play, loop}) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setFocusPolicy(Qt::NoFocus);
        button->setIconSize({18, 18});
        layout->addWidget(button);
    }
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 1.3);
    m_time->setFont(large);
    // Fixed sizes spare the layout a pass for every frame that is played.
    m_time->setFixedSize(QFontMetrics(large).size(0, "00:000"));
    m_time->setAlignment(Qt::AlignRight);
    m_frame->setFixedSize(fontMetrics().size(0, tr("Frame %1 (0–%2)").arg(88888).arg(8888)));
    m_frame->setForegroundRole(QPalette::PlaceholderText);
    layout->addWidget(m_time);
    layout->addWidget(m_strip, 1);
    layout->addWidget(m_frame);
}

void TimelineBar::setTime(double hours, int frame, int frames) {
    m_strip->setHours(hours);
    m_time->setText(qt(lightmap::formatTime(hours)));
    m_frame->setText(tr("Frame %1 (0–%2)").arg(frame).arg(frames - 1));
}

} // namespace lmc::widgets
