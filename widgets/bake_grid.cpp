#include "widgets/bake_grid.h"

#include "codec/lightmap/data/timeline.h"
#include "widgets/theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

#include <cmath>

namespace lmc::widgets {

using lightmap::hoursPerDay;

constexpr int cellGap = 6, smallestThumbnail = 36, widestSystemName = 160;
/// A drag lands on a quarter of an hour.
constexpr double dragStep = 0.25;

BakeGrid::BakeGrid(QStringList systems, QList<Bake> bakes, Thumbnails thumbnails)
    : m_systems(std::move(systems)), m_bakes(std::move(bakes)), m_thumbnails(std::move(thumbnails)) {
    for (const QString& name : m_systems)
        m_namesWidth =
            std::max(m_namesWidth, std::min(fontMetrics().horizontalAdvance(name), widestSystemName) + 3 * cellGap);
    setFocusPolicy(Qt::StrongFocus);
    viewport()->setMouseTracking(true);
}

QSize BakeGrid::sizeHint() const {
    constexpr int width = 1100, mostRows = 4;
    return {width,
            headerHeight() + std::min(int(m_systems.size()), mostRows) * (largestThumbnail + cellGap) + 2 * cellGap};
}

int BakeGrid::side() const {
    const int room = (viewport()->width() - m_namesWidth) / int(m_bakes.size() + 1) - cellGap;
    return std::clamp(room, smallestThumbnail, largestThumbnail);
}

int BakeGrid::headerHeight() const {
    return 3 * fontMetrics().height() + 3 * cellGap;
}

int BakeGrid::asideBefore(qsizetype bake) const {
    return int(std::count_if(m_bakes.begin(), m_bakes.begin() + bake,
                             [](const Bake& each) { return each.place != Place::Day; }));
}

int BakeGrid::asideWidth() const {
    return asideBefore(m_bakes.size()) * (side() + cellGap);
}

int BakeGrid::dayWidth() const {
    // Room for a label every three hours.
    const int labels = 8 * (fontMetrics().horizontalAdvance("00:00") + cellGap);
    return std::max({viewport()->width() - m_namesWidth - side() - 2 * cellGap - asideWidth(), labels,
                     (int(m_bakes.size()) - asideBefore(m_bakes.size())) * (side() + cellGap / 2)});
}

int BakeGrid::middleOf(int bake) const {
    return m_bakes[bake].place == Place::Day ? xOf(m_bakes[bake].hours)
                                             : xOf(hoursPerDay) + (asideBefore(bake) + 1) * (side() + cellGap);
}

int BakeGrid::xOf(double hours) const {
    return m_namesWidth + cellGap + side() / 2 + qRound(hours / hoursPerDay * dayWidth()) -
           horizontalScrollBar()->value();
}

QRect BakeGrid::cellRect(int system, int bake) const {
    return {middleOf(bake) - side() / 2, headerHeight() + system * (side() + cellGap) - verticalScrollBar()->value(),
            side(), side()};
}

void BakeGrid::setHours(int bake, double hours) {
    m_bakes[bake].hours = hours;
    select(bake);
}

void BakeGrid::setPlace(int bake, Place place) {
    m_bakes[bake].place = place;
    resizeEvent(nullptr);
    select(bake);
}

void BakeGrid::select(int bake) {
    m_selected = bake;
    const QRect cell = cellRect(0, bake);
    if (const int hidden = std::min(cell.left() - m_namesWidth, 0) + std::max(cell.right() - viewport()->width(), 0);
        !m_grip)
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() + hidden);
    viewport()->update();
    emit changed();
}

void BakeGrid::resizeEvent(QResizeEvent*) {
    const QSize shown = viewport()->size();
    horizontalScrollBar()->setRange(0, m_namesWidth + dayWidth() + asideWidth() + side() + 2 * cellGap - shown.width());
    verticalScrollBar()->setRange(0, headerHeight() + int(m_systems.size()) * (side() + cellGap) - shown.height());
    horizontalScrollBar()->setPageStep(shown.width());
    verticalScrollBar()->setPageStep(shown.height());
    for (QScrollBar* bar : {horizontalScrollBar(), verticalScrollBar()})
        bar->setSingleStep(side() / 2);
}

void BakeGrid::paintAxis(QPainter& painter) const {
    const int line = fontMetrics().height(), labelWidth = fontMetrics().horizontalAdvance("00:00") + 2 * cellGap;
    const int step = dayWidth() >= 24 * labelWidth ? 1 : 3;
    for (int hour = 0; hour <= int(hoursPerDay); ++hour) {
        const int x = xOf(hour);
        painter.setPen(hour % 3 ? colours::panel : colours::grid);
        painter.drawLine(x, line + cellGap, x, viewport()->height());
        painter.setPen(colours::faint);
        if (hour % step == 0)
            painter.drawText(QRect(x - labelWidth / 2, cellGap / 2, labelWidth, line), Qt::AlignCenter,
                             qt(lightmap::formatTime(hour)));
    }
}

void BakeGrid::paintBake(QPainter& painter, int bake) const {
    const QRect first = cellRect(0, bake);
    if (first.right() < m_namesWidth || first.left() > viewport()->width())
        return;
    const bool chosen = bake == m_selected;
    const int line = fontMetrics().height();
    const QRect label(first.left(), line + 2 * cellGap, side(), 2 * line);
    painter.setClipRect(m_namesWidth, 0, viewport()->width(), viewport()->height());
    painter.fillRect(label, chosen ? colours::accent : colours::grid);
    painter.setPen(chosen ? colours::canvas : colours::text);
    painter.drawText(label, Qt::AlignCenter,
                     fontMetrics().elidedText(m_bakes[bake].name, Qt::ElideMiddle, side() - 2) + '\n' +
                         (m_bakes[bake].place == Place::Day     ? qt(lightmap::formatTime(m_bakes[bake].hours))
                          : m_bakes[bake].place == Place::State ? tr("State")
                                                                : tr("Lamp")));
    painter.setClipRect(m_namesWidth, headerHeight() - 1, viewport()->width(), viewport()->height());
    for (int system = 0; system < m_systems.size(); ++system) {
        const QRect cell = cellRect(system, bake);
        if (cell.bottom() < headerHeight() || cell.top() > viewport()->height())
            continue;
        const std::optional<QImage> thumbnail = m_thumbnails(system, bake);
        painter.fillRect(cell, colours::panel);
        // A lamp need not reach every atlas.
        const bool isLamp = m_bakes[bake].place == Place::Lamp;
        painter.setPen(thumbnail || isLamp ? colours::faint : colours::warning);
        if (thumbnail && !thumbnail->isNull()) {
            QRect place({}, thumbnail->size().scaled(cell.size(), Qt::KeepAspectRatio));
            place.moveCenter(cell.center());
            painter.drawImage(place, *thumbnail);
        } else {
            painter.drawText(cell, Qt::AlignCenter, thumbnail ? "…" : isLamp ? "–" : "×");
        }
        painter.setPen(chosen ? colours::accent : colours::grid);
        painter.drawRect(cell.adjusted(0, -1, -1, 0));
    }
}

void BakeGrid::paintEvent(QPaintEvent*) {
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.fillRect(viewport()->rect(), colours::canvas);
    painter.setClipRect(m_namesWidth, 0, viewport()->width(), viewport()->height());
    paintAxis(painter);
    for (int bake = 0; bake < m_bakes.size(); ++bake)
        if (bake != m_selected)
            paintBake(painter, bake);
    paintBake(painter, m_selected);
    painter.setClipRect(0, headerHeight(), m_namesWidth, viewport()->height());
    painter.setPen(colours::text);
    for (int system = 0; system < m_systems.size(); ++system)
        painter.drawText(QRect(cellGap, cellRect(system, 0).top(), m_namesWidth - cellGap, side()), Qt::AlignVCenter,
                         fontMetrics().elidedText(m_systems[system], Qt::ElideMiddle, m_namesWidth - 2 * cellGap));
}

std::optional<int> BakeGrid::bakeAt(QPoint position) const {
    const auto holds = [&](int bake) { return std::abs(middleOf(bake) - position.x()) <= side() / 2; };
    if (position.x() < m_namesWidth)
        return std::nullopt;
    // The selected bake is drawn over the others, and later ones over earlier ones.
    for (auto bake = int(m_bakes.size()) - 1; bake >= 0 && !holds(m_selected); --bake)
        if (holds(bake))
            return bake;
    return holds(m_selected) ? std::optional(m_selected) : std::nullopt;
}

void BakeGrid::mousePressEvent(QMouseEvent* event) {
    if (const auto bake = bakeAt(event->pos()); bake && event->button() == Qt::LeftButton) {
        if (m_bakes[*bake].place == Place::Day)
            m_grip = {event->pos().x() + horizontalScrollBar()->value(), m_bakes[*bake].hours};
        select(*bake);
    }
}

void BakeGrid::mouseMoveEvent(QMouseEvent* event) {
    const auto under = bakeAt(event->pos());
    viewport()->setCursor(m_grip || (under && m_bakes[*under].place == Place::Day) ? Qt::SizeHorCursor
                                                                                   : Qt::ArrowCursor);
    if (!m_grip)
        return;
    const int x = event->pos().x(), outside = std::min(x - m_namesWidth, 0) + std::max(x - viewport()->width(), 0);
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + outside);
    const int moved = x + horizontalScrollBar()->value() - m_grip->first;
    const double hours = std::round((m_grip->second + moved * hoursPerDay / dayWidth()) / dragStep) * dragStep;
    setHours(m_selected, std::abs(moved) < cellGap ? m_grip->second : std::clamp(hours, 0.0, hoursPerDay - dragStep));
}

void BakeGrid::mouseReleaseEvent(QMouseEvent*) {
    m_grip.reset();
}

void BakeGrid::keyPressEvent(QKeyEvent* event) {
    const int key = event->key(), count = int(m_bakes.size());
    if ((key == Qt::Key_Left || key == Qt::Key_Right) && m_bakes[m_selected].place == Place::Day) {
        const double steps = std::round(m_bakes[m_selected].hours / dragStep) + (key == Qt::Key_Left ? -1 : 1);
        setHours(m_selected, std::fmod(steps * dragStep + hoursPerDay, hoursPerDay));
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        select((m_selected + (key == Qt::Key_Up ? count - 1 : 1)) % count);
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

bool BakeGrid::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto& help = *static_cast<QHelpEvent*>(event);
    const auto bake = bakeAt(help.pos());
    QToolTip::showText(help.globalPos(), bake ? "<p>" + m_bakes[*bake].name.toHtmlEscaped() + "</p>" : QString(), this);
    return true;
}

} // namespace lmc::widgets
