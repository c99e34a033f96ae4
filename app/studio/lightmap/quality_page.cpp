#include "app/studio/compression_panel.h"
#include "app/studio/lightmap/detail_page.h"
#include "app/studio/lightmap/pages.h"
#include "widgets/theme.h"

#include <QCoreApplication>

namespace lmc::studio {
namespace {

using namespace widgets;
using lightmap::LayerQuality;

class QualityPage : public DetailPage {
    Q_DECLARE_TR_FUNCTIONS(lmc::studio::QualityPage)

public:
    explicit QualityPage(ViewState& state)
        : DetailPage(state), m_local(addDayPlot("local-snr")), m_rmse(addDayPlot("rmse")), m_snr(addDayPlot("snr")) {}

private:
    void refresh() override {
        const bool stale = !m_state.document().isCurrent();
        for (PlotView* plot : {m_local, m_rmse, m_snr})
            plot->setStale(stale);
        // A drag changes the preview many times, and these plots not at all.
        const std::tuple shown(m_state.result(), m_state.document().pinned(), m_state.layer());
        if (std::exchange(m_shown, shown) == shown)
            return;
        draw(m_local, tr("Worst patch (local SNR, dB)"), &LayerQuality::localSnr);
        draw(m_rmse, tr("Error (RMSE)"), &LayerQuality::rmse);
        if (lightmap::isDirection(m_state.role()))
            draw(m_snr, tr("Direction error (degrees)"), &LayerQuality::degrees);
        else
            draw(m_snr, tr("Quality (SNR, dB)"), &LayerQuality::snr);
    }

    void draw(PlotView* plot, const QString& title, double (LayerQuality::*measure)(int) const) {
        PlotSpec spec{.title = title,
                      .emptyText = m_state.qualityIn(m_state.result()) ? tr("Every frame is exact.")
                                                                       : tr("It takes the original to measure this.")};
        const auto& pinned = m_state.document().pinned();
        const auto add = [&](const std::shared_ptr<const LightmapResult>& result, const QString& name,
                             const QColor& colour) {
            if (const LayerQuality* quality = m_state.qualityIn(result))
                spec.curves.push_back({pinned ? name + ": " + figureText(result->figures[0].value, "B") : "", colour,
                                       overTheDay([&](int frame) { return (quality->*measure)(frame); })});
        };
        spec.inDecibels = measure == &LayerQuality::localSnr || measure == &LayerQuality::snr;
        add(pinned, "A", colours::pinned);
        add(m_state.result(), "B", colours::accent);
        if (const auto result = m_state.result(); m_state.qualityIn(result) && result->plain) {
            const LayerQuality& plain = result->plain->quality[m_state.layer()];
            spec.curves.push_back({tr("Original as %1").arg(result->format->label), colours::original,
                                   overTheDay([&](int frame) { return (plain.*measure)(frame); }),
                                   Curve::Style::Dashed});
        }
        // The panel's figure is that of the worst layer, which need not be the one that is shown.
        if (const auto result = m_state.result();
            plot == m_local && m_state.qualityIn(result) && result->quality.size() > 1)
            spec.curves.push_back({tr("all layers"), colours::accent.darker(130), overTheDay([&](int frame) {
                                       double least = INFINITY;
                                       for (const LayerQuality& layer : result->quality)
                                           least = std::min(least, layer.localSnr(frame));
                                       return least;
                                   }),
                                   Curve::Style::Dashed});
        plot->setPlot(std::move(spec));
    }

    PlotView *m_local, *m_rmse, *m_snr;
    std::optional<std::tuple<std::shared_ptr<const LightmapResult>, std::shared_ptr<const LightmapResult>, size_t>>
        m_shown;
};

} // namespace

QWidget* makeQualityPage(ViewState& state) {
    return new QualityPage(state);
}

} // namespace lmc::studio
