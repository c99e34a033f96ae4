#include "app/studio/compression_panel.h"
#include "app/studio/lightmap/detail_page.h"
#include "app/studio/lightmap/pages.h"
#include "widgets/table_view.h"
#include "widgets/theme.h"

#include <QCoreApplication>

namespace lmc::studio {
namespace {

using namespace widgets;
using namespace lightmap;

class LeavesPage : public DetailPage {
    Q_DECLARE_TR_FUNCTIONS(lmc::studio::LeavesPage)

public:
    explicit LeavesPage(ViewState& state) : DetailPage(state), m_table(new TableView("leaves")) {
        addPart(m_table);
        connect(&state, &ViewState::objectsChanged, this, [this] { invalidate(); });
        connect(&state, &ViewState::selectionChanged, this, [this] { showSelection(); });
        connect(m_table, &TableView::rowChosen, this, [this](int row) {
            m_state.selectLeaf(size_t(row));
            if (const auto texel = m_state.texel())
                m_state.reveal(*texel, m_worst.empty() ? m_state.hours()
                                                       : m_state.timeline().hours(m_worst[size_t(row)].first));
        });
    }

private:
    void refresh() override {
        const lightmap::Footage decoded = m_state.decodedFootage();
        m_worst.clear();
        if (const LayerQuality* quality = m_state.decodedQuality()) {
            for (const auto& frames : quality->leaves) {
                const auto worst = std::ranges::max_element(frames, {}, &ErrorSums::worstTexel);
                m_worst.emplace_back(int(worst - frames.begin()), 100 * worst->worstTexel);
            }
        }
        m_table->setCells(
            {tr("Leaf"), "x", "y", tr("Texels"), tr("Depth"), tr("Keyframes"), tr("Size"), tr("Worst texel"),
             tr("Object")},
            decoded ? int(decoded.track().leaves.size()) : 0,
            [this, decoded](int row, int column, int role) -> QVariant {
                const Leaf& leaf = decoded.track().leaves[size_t(row)];
                if (column == 8)
                    return m_state.objectAt({leaf.rect.x + leaf.rect.width / 2, leaf.rect.y + leaf.rect.height / 2});
                const double values[] = {double(row),         double(leaf.rect.x),
                                         double(leaf.rect.y), double(leaf.rect.area()),
                                         double(leaf.depth),  double(leaf.keys.size()),
                                         double(leaf.bytes),  m_worst.empty() ? 0 : m_worst[size_t(row)].second};
                if (role == Qt::UserRole)
                    return values[column];
                if (column == 3)
                    return QString("%1 × %2").arg(leaf.rect.width).arg(leaf.rect.height);
                if ((column == 6 && leaf.bytes == 0) || (column == 7 && m_worst.empty()))
                    return "–";
                return figureText(values[column], column == 6 ? "B" : column == 7 ? "%" : "");
            });
        m_table->setColumnHidden(8, !m_state.objects());
        showSelection();
    }

    void showSelection() {
        const auto leaf = m_state.leaf();
        m_table->showRow(leaf ? int(*leaf) : -1);
    }

    TableView* m_table;
    /// For each leaf, its worst frame and that frame's worst texel in percent.
    std::vector<std::pair<int, double>> m_worst;
};

} // namespace

QWidget* makeLeavesPage(ViewState& state) {
    return new LeavesPage(state);
}

} // namespace lmc::studio
