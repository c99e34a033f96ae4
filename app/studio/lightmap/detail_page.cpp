#include "app/studio/lightmap/detail_page.h"

#include <QHBoxLayout>

namespace lmc::studio {

using widgets::PlotView;

DetailPage::DetailPage(ViewState& state) : m_state(state) {
    (new QHBoxLayout(this))->setContentsMargins(0, 0, 0, 0);
    connect(&state, &ViewState::dataChanged, this, &DetailPage::invalidate);
}

void DetailPage::invalidate() {
    m_outdated = !isVisible();
    if (isVisible())
        refresh();
}

void DetailPage::showEvent(QShowEvent*) {
    if (std::exchange(m_outdated, false))
        refresh();
}

void DetailPage::addPart(QWidget* part, int stretch) {
    static_cast<QHBoxLayout*>(layout())->addWidget(part, stretch);
}

PlotView* DetailPage::addPlot(const QString& name, int stretch) {
    auto* plot = new PlotView(name);
    addPart(plot, stretch);
    return plot;
}

PlotView* DetailPage::addDayPlot(const QString& name, int stretch) {
    PlotView* plot = addPlot(name, stretch);
    plot->setPlayhead(m_state.hours());
    connect(&m_state, &ViewState::timeChanged, plot, [this, plot] { plot->setPlayhead(m_state.hours()); });
    connect(plot, &PlotView::pressed, this, [this](double hours) {
        m_state.setPlaying(false);
        m_state.seek(m_state.timeline().hours(m_state.timeline().nearestFrame(std::clamp(hours, 0.0, 24.0))));
    });
    return plot;
}

QList<QPointF> DetailPage::overTheDay(const std::function<double(int)>& valueOf) const {
    QList<QPointF> points;
    for (int frame = 0; frame < m_state.timeline().frames(); ++frame)
        points << QPointF(m_state.timeline().hours(frame), valueOf(frame));
    return points;
}

} // namespace lmc::studio
