#include "app/studio/compression_panel.h"
#include "app/studio/lightmap/detail_page.h"
#include "app/studio/lightmap/importance_tools.h"
#include "app/studio/lightmap/pages.h"
#include "widgets/table_view.h"
#include "widgets/theme.h"

#include <QCoreApplication>
#include <QHeaderView>
#include <QLabel>

namespace lmc::studio {
namespace {

class ObjectsPage : public DetailPage {
    Q_DECLARE_TR_FUNCTIONS(lmc::studio::ObjectsPage)

public:
    ObjectsPage(ViewState& state, const QList<QAction*>& actions)
        : DetailPage(state), m_table(new widgets::TableView("objects")),
          m_hint(new QLabel(tr("Choose a mesh in the Scene tab to see what each of its objects costs."))) {
        addPart(m_table);
        addPart(m_hint);
        m_hint->setAlignment(Qt::AlignCenter);
        m_table->horizontalHeader()->setSortIndicator(Bytes, Qt::DescendingOrder);
        m_table->setToolTip(tr("Click an object to go to it. Right-click to set its importance."));
        m_table->setContextMenuPolicy(Qt::ActionsContextMenu);
        m_table->addActions(actions);
        connect(&state, &ViewState::objectsChanged, this, [this] { invalidate(); });
        connect(&state, &ViewState::selectionChanged, this, [this] { showSelection(); });
        connect(m_table, &widgets::TableView::rowChosen, this, [this](int row) { m_state.revealObject(size_t(row)); });
    }

private:
    enum Column { Name, Texels, Bytes, Share, Density, Leaves, Keyframes, Level };
    using Costs = std::vector<scene::AtlasObjects::Cost>;

    void refresh() override {
        const auto objects = m_state.objects();
        const auto result = m_state.result();
        const lightmap::Footage decoded = ViewState::footageIn(result ? result->clip : nullptr, m_state.layer());
        m_table->setVisible(objects != nullptr);
        m_hint->setVisible(!objects);
        if (std::exchange(m_listed, {objects, decoded}) == m_listed)
            return;
        m_job.cancel();
        if (!objects || !decoded || m_state.role() == LMC_PROBES)
            return showCosts({});
        m_job.start(
            {}, [objects, decoded](const Progress&) { return objects->costsIn(decoded.track()); },
            [this](const Costs& costs) { showCosts(costs); });
    }

    void showCosts(const Costs& costs) {
        double total = 0;
        for (const auto& cost : costs)
            total += cost.bytes;
        m_table->setCells(
            {tr("Object"), tr("Texels"), tr("Size"), tr("Share"), tr("Bytes a texel"), tr("Leaves"), tr("Keyframes"),
             tr("Importance")},
            int(costs.size()),
            [this, costs, total, objects = m_listed.first,
             importance = importanceIn(m_state.document().settings())](int row, int column, int role) -> QVariant {
                const auto& cost = costs[size_t(row)];
                if (column == Name)
                    return ViewState::nameOf(objects->objects()[size_t(row)]);
                if (column == Level) {
                    const QPoint centre = m_state.texelAt(objects->objects()[size_t(row)].centre);
                    const int level = importance.levelOf({centre.x(), centre.y(), 1, 1});
                    return role == Qt::UserRole ? QVariant(level) : ImportanceTools::nameOf(level);
                }
                const double values[] = {0,
                                         std::round(cost.texels),
                                         cost.bytes,
                                         100 * cost.bytes / std::max(total, 1.0),
                                         cost.bytes / std::max(cost.texels, 1.0),
                                         double(cost.leaves),
                                         cost.keyframes};
                if (role == Qt::UserRole)
                    return values[column];
                return column == Density || column == Keyframes ? widgets::numberText(values[column], 3)
                                                                : figureText(values[column], column == Bytes   ? "B"
                                                                                             : column == Share ? "%"
                                                                                                               : "");
            });
        showSelection();
    }

    void showSelection() {
        const auto object = m_state.object();
        m_table->showRow(object ? int(*object) : -1);
    }

    widgets::TableView* m_table;
    QLabel* m_hint;
    std::pair<std::shared_ptr<const scene::AtlasObjects>, lightmap::Footage> m_listed;
    Job m_job;
};

} // namespace

QWidget* makeObjectsPage(ViewState& state, const QList<QAction*>& actions) {
    return new ObjectsPage(state, actions);
}

} // namespace lmc::studio
