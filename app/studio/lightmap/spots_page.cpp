#include "app/studio/lightmap/detail_page.h"
#include "app/studio/lightmap/flaw_table.h"
#include "app/studio/lightmap/inspection.h"
#include "app/studio/lightmap/pages.h"

#include <QCoreApplication>

namespace lmc::studio {
namespace {

class WorstSpotsPage : public DetailPage {
    Q_DECLARE_TR_FUNCTIONS(lmc::studio::WorstSpotsPage)

public:
    explicit WorstSpotsPage(ViewState& state) : DetailPage(state), m_table(new FlawTable("spots", tr("Object"))) {
        addPart(m_table);
        connect(m_table, &FlawTable::rowChosen, this,
                [this](int row) { m_state.revealFlaw(m_table->rows()[size_t(row)].flaw); });
        connect(&state.inspection(), &Inspection::changed, this, &WorstSpotsPage::invalidate);
        connect(&state, &ViewState::objectsChanged, this, [this] {
            m_listed.reset();
            invalidate();
        });
    }

private:
    void refresh() override {
        const Inspection::Flaws* flaws = m_state.inspection().flaws();
        // A click may change the layer, and must not take the list away.
        const Listed listed = flaws ? Listed(flaws->result, flaws->pinned) : Listed();
        if (std::exchange(m_listed, listed) == listed)
            return;
        std::vector<FlawTable::Row> rows;
        for (const bool gotWorse : {true, false})
            for (const lightmap::Flaw& flaw : !flaws     ? std::vector<lightmap::Flaw>()
                                              : gotWorse ? flaws->worse
                                                         : flaws->worst)
                rows.push_back(FlawTable::rowOf(flaw, gotWorse, *listed.first->clip, m_state.objectAt({flaw.x, flaw.y}),
                                                listed.first->plainLocalSnr(flaw)));
        m_table->setRows(std::move(rows));
    }

    using Listed = std::pair<std::shared_ptr<const LightmapResult>, std::shared_ptr<const LightmapResult>>;
    std::optional<Listed> m_listed;
    FlawTable* m_table;
};

} // namespace

QWidget* makeWorstSpotsPage(ViewState& state) {
    return new WorstSpotsPage(state);
}

} // namespace lmc::studio
