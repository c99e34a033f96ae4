#include "app/studio/lightmap/detail_page.h"
#include "app/studio/lightmap/pages.h"
#include "widgets/theme.h"

#include <QCoreApplication>

#include <cmath>

namespace lmc::studio {
namespace {

using namespace widgets;

/// Light is counted in stops, anything else in 64ths. Zeros are left out.
QList<QPointF> histogramOf(const lightmap::Footage& footage, double hours, bool inStops) {
    if (!footage)
        return {};
    const Image frame = footage.frameAt(hours).converted(PixelFormat::Rgba32F);
    const double binsPerUnit = inStops ? 6 : 64;
    std::map<int, double> counts;
    double total = 0;
    for (size_t i = 0; i < frame.floats().size(); i += 4) {
        const float mean = std::abs(frame.floats()[i] + frame.floats()[i + 1] + frame.floats()[i + 2]) / 3;
        if (mean > 0 && std::isfinite(mean)) {
            ++counts[int(std::lround((inStops ? std::log2(mean) : mean) * binsPerUnit))];
            ++total;
        }
    }
    QList<QPointF> points;
    for (int bin = total > 0 ? counts.begin()->first : 1, last = total > 0 ? counts.rbegin()->first : 0; bin <= last;
         ++bin)
        points << QPointF(bin / binsPerUnit, 100 * counts[bin] / total);
    return points;
}

class HistogramPage : public DetailPage {
    Q_DECLARE_TR_FUNCTIONS(lmc::studio::HistogramPage)

public:
    explicit HistogramPage(ViewState& state) : DetailPage(state), m_plot(addPlot("histogram")) {
        // While the day plays, a few pictures a second are enough.
        m_delay.setSingleShot(true);
        m_delay.setInterval(200);
        connect(&m_delay, &QTimer::timeout, this, [this] { m_job.running() ? m_delay.start() : invalidate(); });
        connect(&state, &ViewState::timeChanged, this, [this] {
            if (!m_delay.isActive())
                m_delay.start();
        });
    }

private:
    void refresh() override {
        const bool inStops = !m_state.showsData();
        m_job.start(
            {},
            [original = m_state.originalFootage(), decoded = m_state.sampledFootage(), hours = m_state.hours(),
             inStops](const Progress&) {
                return std::pair(histogramOf(original, hours, inStops), histogramOf(decoded, hours, inStops));
            },
            [this, inStops](const auto& curves) {
                m_plot->setPlot({inStops ? tr("Share of lit texels (%) by brightness in stops")
                                         : tr("Share of lit texels (%) by value"),
                                 PlotSpec::Axis::Linear,
                                 {{curves.first.isEmpty() ? "" : tr("Original"), colours::original, curves.first},
                                  {tr("Decoded"), colours::accent, curves.second}},
                                 tr("This frame is black.")});
            });
    }

    PlotView* m_plot;
    QTimer m_delay;
    Job m_job;
};

} // namespace

QWidget* makeHistogramPage(ViewState& state) {
    return new HistogramPage(state);
}

} // namespace lmc::studio
