#include "app/studio/lightmap/detail_page.h"
#include "app/studio/lightmap/pages.h"
#include "widgets/theme.h"

#include <QCoreApplication>

#include <cmath>

namespace lmc::studio {
namespace {

using namespace widgets;

class TradeOffPage : public DetailPage {
    Q_DECLARE_TR_FUNCTIONS(lmc::studio::TradeOffPage)

public:
    explicit TradeOffPage(ViewState& state) : DetailPage(state), m_plot(addPlot("trade-off")) {
        connect(m_plot, &PlotView::pointClicked, this, [this](int index) {
            LightmapDocument& document = m_state.document();
            const Point& point = m_points[size_t(index)];
            if (document.showsFile())
                return;
            if (document.settings().has("size"))
                return document.steer("size", formatNumber(std::round(1000 * point.place.x())));
            document.replaceCodecSettings(point.settings);
        });
    }

private:
    struct Point {
        Settings settings;
        QPointF place;
    };

    static QPointF placeOf(const Container& file, const lightmap::Quality& quality) {
        return {double(file.size()) / 1000, quality[0].minSnr()};
    }

    void refresh() override {
        const LightmapDocument& document = m_state.document();
        // The user's own settings come first.
        m_job.cancel();
        if (std::exchange(m_format, document.textureFormat()) != document.textureFormat())
            m_points.clear();
        if (document.source() && document.isCurrent()) {
            const std::vector<Settings> ladder =
                lightmap::qualityLadder(document.showsFile() ? document.usableSettings() : document.foundKnobs());
            std::erase_if(m_points, [&](const Point& point) { return !std::ranges::count(ladder, point.settings); });
            const auto missing = std::ranges::find_if(
                ladder, [&](const Settings& rung) { return !std::ranges::count(m_points, rung, &Point::settings); });
            if (missing != ladder.end())
                measure(*missing);
        }
        draw();
    }

    void measure(const Settings& settings) {
        m_job.start(
            tr("Plotting size against quality"),
            [source = m_state.document().source(), settings, format = m_format](const Progress& progress) {
                lightmap::Encoding encoding = source->encoder.encode(settings, progress);
                if (format)
                    encoding.quality =
                        app::measureAs(source->original(), encoding.clip, format, app::Measured::Day, progress.silent())
                            .quality;
                return Point{settings, placeOf(encoding.file, encoding.quality)};
            },
            [this](const Point& point) {
                m_points.push_back(point);
                std::ranges::sort(m_points, {}, [](const Point& known) { return known.place.x(); });
                invalidate();
            });
    }

    void draw() {
        PlotSpec spec{tr("Worst frame's SNR (dB) by file size (kB)"),
                      PlotSpec::Axis::Doubling,
                      {{m_job.running() ? tr("computing…") : tr("Click a point to apply it"), colours::original}},
                      tr("It takes the original to measure this.")};
        for (const Point& point : m_points)
            spec.curves[0].points << point.place;
        const auto mark = [&](const std::shared_ptr<const LightmapResult>& result, const QString& name,
                              const QColor& colour) {
            if (result && result->file && !result->quality.empty())
                spec.curves.push_back({name, colour, {placeOf(*result->file, result->quality)}});
        };
        mark(m_state.document().pinned(), "A", colours::pinned);
        mark(m_state.result(), tr("Current"), colours::accent);
        if (const auto result = m_state.result(); result && result->plain && !spec.curves[0].points.isEmpty()) {
            const double plain = result->plain->quality[0].minSnr();
            spec.curves.push_back({tr("Original as %1").arg(result->format->label),
                                   colours::text,
                                   {{m_points.front().place.x(), plain}, {m_points.back().place.x(), plain}},
                                   Curve::Style::Dashed});
        }
        m_plot->setPlot(std::move(spec));
        m_plot->setStale(!m_state.document().isCurrent());
    }

    PlotView* m_plot;
    std::vector<Point> m_points;
    const lightmap::GameFormat* m_format = nullptr;
    Job m_job;
};

} // namespace

QWidget* makeTradeOffPage(ViewState& state) {
    return new TradeOffPage(state);
}

} // namespace lmc::studio
