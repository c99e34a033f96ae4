#pragma once

#include "app/studio/lightmap/view_state.h"
#include "widgets/plot_view.h"

namespace lmc::studio {

/// A tab of the details dock. It does its work only while it can be seen.
class DetailPage : public QWidget {
public:
    explicit DetailPage(ViewState& state);

protected:
    virtual void refresh() = 0;
    void invalidate();
    void addPart(QWidget* part, int stretch = 1);
    widgets::PlotView* addPlot(const QString& name, int stretch = 1);
    /// A plot over the day: it shows the playhead, and a click seeks.
    widgets::PlotView* addDayPlot(const QString& name, int stretch = 1);
    /// A point for each frame.
    QList<QPointF> overTheDay(const std::function<double(int frame)>& valueOf) const;

    ViewState& m_state;

private:
    void showEvent(QShowEvent* event) override;

    bool m_outdated = true;
};

} // namespace lmc::studio
