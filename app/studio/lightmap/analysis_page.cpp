// Olsson's figures 4.5, 4.6 and 7.7.
#include "app/studio/lightmap/detail_page.h"
#include "app/studio/lightmap/pages.h"
#include "codec/lightmap/keys/change_keys.h"
#include "codec/lightmap/keys/fewest_keys.h"
#include "codec/lightmap/tune/codec_settings.h"
#include "codec/lightmap/tune/goals.h"
#include "widgets/theme.h"

#include <QCoreApplication>

#include <cmath>

namespace lmc::studio {
namespace {

using namespace widgets;
using namespace lightmap;

class AnalysisPage : public DetailPage {
    Q_DECLARE_TR_FUNCTIONS(lmc::studio::AnalysisPage)

public:
    explicit AnalysisPage(ViewState& state)
        : DetailPage(state), m_emptiness(addPlot("emptiness")), m_change(addDayPlot("change")) {
        connect(&state, &ViewState::selectionChanged, this, &AnalysisPage::invalidate);
    }

private:
    void refresh() override {
        const auto source = m_state.document().source();
        const size_t layer = m_state.originalFootage().layer;
        m_job.start(
            {},
            [source, layer, decoded = m_state.decodedFootage(), leaf = m_state.leaf(),
             settings = m_state.document().shownSettings()](const Progress& progress) {
                std::pair<PlotSpec, PlotSpec> plots{
                    {tr("Never lit (%)"), PlotSpec::Axis::Linear, {}, tr("It takes the original to measure this.")},
                    {tr("A leaf's change"), PlotSpec::Axis::Hours, {}, tr("Click a leaf in any view.")}};
                if (source)
                    plots.first.curves = emptinessCurves(source->original().surveys[layer]);
                if (source && leaf)
                    plots.second.curves = changeCurves(source->original(), layer, decoded.track().leaves[*leaf],
                                                       knobsOf(settings), progress);
                return plots;
            },
            [this](const auto& plots) {
                m_emptiness->setPlot(plots.first);
                m_change->setPlot(plots.second);
            });
    }

    static std::vector<Curve> emptinessCurves(const LayerSurvey& survey) {
        QList<QPointF> rows, columns, cumulative;
        for (int x = 0; x < survey.width; ++x)
            columns << QPointF(x, 0);
        double total = 0;
        for (int y = 0; y < survey.height; ++y) {
            double empty = 0;
            for (int x = 0; x < survey.width; ++x) {
                const bool unlit = !survey.lit[size_t(y) * size_t(survey.width) + size_t(x)];
                empty += unlit;
                columns[x].ry() += 100.0 * unlit / survey.height;
            }
            total += empty;
            rows << QPointF(y, 100 * empty / survey.width);
            cumulative << QPointF(y, 100 * total / double(survey.lit.size()));
        }
        return {{tr("by row"), colours::accent, rows},
                {tr("by column"), colours::pinned, columns},
                {tr("summed over rows"), colours::original, cumulative, Curve::Style::Dashed}};
    }

    static std::vector<Curve> changeCurves(const Original& original, size_t layer, const Leaf& leaf,
                                           const Settings& knobs, const Progress& progress) {
        const Timeline& timeline = original.sequence.timeline;
        const bool summed = knobs.text("method") == "classic";
        const std::vector<float> change = summed
                                              ? summedChange(original.sequence.layers[layer], timeline, leaf, progress)
                                              : worstBlendingErrors(original, layer, leaf, progress);
        QList<QPointF> points;
        for (int frame = 0; frame < timeline.frames(); ++frame)
            points << QPointF(timeline.hours(frame), (summed ? 1 : 100) * change[size_t(frame)]);
        const double limit = (summed ? knobs.number("tau-t") : 100 * timeOf(typedKnobs(knobs)).value) *
                             Importance(knobs).errorShare(leaf.rect);
        return {{summed ? tr("summed since the last keyframe") : tr("what blending adds to the worst patch (%)"),
                 colours::accent, points},
                {"τt", colours::pinned, {{0, limit}, {hoursPerDay, limit}}, Curve::Style::Dashed}};
    }

    static std::vector<float> summedChange(const Layer& layer, const Timeline& timeline, const Leaf& leaf,
                                           const Progress& progress) {
        const std::vector<float> steps =
            measureChanges(layer, timeline, leaf.rect, Heuristic::NextFrame, progress).toNext;
        std::vector<float> sums(steps.size());
        float sum = 0;
        for (size_t step = 0; step < steps.size(); ++step) {
            const size_t frame = (size_t(leaf.keys[0]) + step) % steps.size();
            sum = std::ranges::binary_search(leaf.keys, int(frame)) ? steps[frame] : sum + steps[frame];
            sums[(frame + 1) % steps.size()] = sum;
        }
        return sums;
    }

    PlotView *m_emptiness, *m_change;
    Job m_job;
};

} // namespace

QWidget* makeAnalysisPage(ViewState& state) {
    return new AnalysisPage(state);
}

} // namespace lmc::studio
