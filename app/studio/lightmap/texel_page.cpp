#include "app/studio/lightmap/detail_page.h"
#include "app/studio/lightmap/pages.h"
#include "codec/lightmap/play/player.h"
#include "widgets/table_view.h"
#include "widgets/theme.h"

#include <QCoreApplication>

namespace lmc::studio {
namespace {

using namespace widgets;

/// One texel in every frame.
struct TexelHistory {
    std::vector<Rgba> original, decoded;
    std::vector<int> keys;
};

TexelHistory traceTexel(const std::shared_ptr<const app::LightmapSource>& source, size_t layer,
                        const lightmap::Footage& decoded, const lightmap::Footage& sampled, QPoint texel,
                        const Progress& progress) {
    TexelHistory history;
    if (source)
        for (int frame = 0; frame < source->original().sequence.timeline.frames(); ++frame)
            history.original.push_back(
                source->original().sequence.layers[layer].part(frame, {texel.x(), texel.y(), 1, 1}).texel(0, 0));
    if (!decoded)
        return history;
    const lightmap::Track& track = sampled.track();
    const lightmap::Timeline& timeline = decoded.clip->timeline;
    history.decoded.resize(size_t(timeline.frames()));
    if (const auto leaf = track.leafAt(texel.x(), texel.y())) {
        const Rect& rect = track.leaves[*leaf].rect;
        const size_t offset = (size_t(texel.y() - rect.y) * size_t(rect.width) + size_t(texel.x() - rect.x)) *
                              bytesPerTexel(track.shape.format);
        lightmap::LeafPlayer player(timeline, track, *leaf);
        for (int frame = 0; frame < timeline.frames(); ++frame) {
            progress.check();
            unpackTexels(track.shape.format, player.at(timeline.hours(frame)) + offset, 1,
                         history.decoded[size_t(frame)].data());
        }
    }
    if (const auto leaf = decoded.track().leafAt(texel.x(), texel.y()))
        history.keys = decoded.track().leaves[*leaf].keys;
    return history;
}

class TexelPage : public DetailPage {
    Q_DECLARE_TR_FUNCTIONS(lmc::studio::TexelPage)

public:
    explicit TexelPage(ViewState& state) : DetailPage(state), m_values(new TableView("texel-values")) {
        m_values->setSortingEnabled(false);
        addPart(m_values, 2);
        m_plot = addDayPlot("texel-curve", 3);
        connect(&state, &ViewState::selectionChanged, this, &TexelPage::invalidate);
        connect(&state, &ViewState::timeChanged, this, [this] { m_values->viewport()->update(); });
    }

private:
    void refresh() override {
        m_job.cancel();
        const auto texel = m_state.texel();
        if (!texel)
            return showHistory({}, tr("Texel"));
        m_job.start(
            {},
            [source = m_state.document().source(), layer = m_state.originalFootage().layer,
             decoded = m_state.decodedFootage(), sampled = m_state.sampledFootage(), at = *texel](
                const Progress& progress) { return traceTexel(source, layer, decoded, sampled, at, progress); },
            [this, at = *texel](const TexelHistory& history) {
                showHistory(history, tr("Texel (%1, %2), mean of RGB").arg(at.x()).arg(at.y()));
            });
    }

    void showHistory(const TexelHistory& history, const QString& title) {
        const auto curveOf = [&](const std::vector<Rgba>& values) {
            return values.empty() ? QList<QPointF>() : overTheDay([&](int frame) {
                const Rgba& value = values[size_t(frame)];
                return (value[0] + value[1] + value[2]) / 3;
            });
        };
        const QList<QPointF> decoded = curveOf(history.decoded);
        QList<QPointF> keys;
        for (const int frame : history.keys)
            keys << decoded[frame];
        m_plot->setPlot(
            {title,
             PlotSpec::Axis::Hours,
             {{history.original.empty() ? "" : tr("Original"), colours::original, curveOf(history.original)},
              {tr("Decoded"), colours::accent, decoded},
              {tr("Keyframes"), colours::pinned, keys, Curve::Style::Dots}},
             tr("Click a texel in the images or the scene.")});
        m_values->setCells({"", "R", "G", "B", "A"}, 3, [this, history](int row, int column, int) -> QVariant {
            if (column == 0)
                return QStringList{tr("Original"), tr("Decoded"), tr("Difference")}[row];
            if ((row != 1 && history.original.empty()) || (row != 0 && history.decoded.empty()))
                return "–";
            const auto at = [&](const std::vector<Rgba>& values) {
                return values[size_t(m_state.frame())][size_t(column - 1)];
            };
            return numberText(row == 0   ? at(history.original)
                              : row == 1 ? at(history.decoded)
                                         : at(history.decoded) - at(history.original),
                              row < 2 ? 4 : 2);
        });
    }

    TableView* m_values;
    PlotView* m_plot = nullptr;
    Job m_job;
};

} // namespace

QWidget* makeTexelPage(ViewState& state) {
    return new TexelPage(state);
}

} // namespace lmc::studio
