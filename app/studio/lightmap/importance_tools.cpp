#include "app/studio/lightmap/importance_tools.h"

#include "widgets/icons.h"

#include <QToolBar>

namespace lmc::studio {

using namespace widgets;

ImportanceTools::ImportanceTools(ViewState& state, ImageView& images, LevelSceneView&, QObject* parent)
    : QObject(parent), m_paint(named(new QAction(tr("Paint &Importance"), this), "mark")),
      m_clear(named(new QAction(tr("Clear All Importance"), this), "clear-regions")) {
    Document& document = state.document();
    m_paint->setCheckable(true);
    m_clear->setPriority(QAction::LowPriority);
    connect(m_paint, &QAction::toggled, &images, &ImageView::setMarking);
    connect(m_clear, &QAction::triggered, this, [&document] { document.change("important", ""); });
    connect(&images, &ImageView::regionMarked, this, [&document](const Rect& r) {
        const std::string before = document.settings().text("important");
        document.change("important",
                        before + (before.empty() ? "" : ";") +
                            QString("%1,%2,%3,%4").arg(r.x).arg(r.y).arg(r.width).arg(r.height).toStdString());
    });
}

QList<QAction*> ImportanceTools::commands() const {
    return {m_clear};
}

void ImportanceTools::addTo(QToolBar* bar) {
    bar->addActions({m_paint, m_clear});
}

} // namespace lmc::studio
