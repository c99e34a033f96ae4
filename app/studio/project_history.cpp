#include "app/studio/project_history.h"

namespace lmc::studio {

ProjectHistory::ProjectHistory(app::Project project) : m_states{std::move(project)} {}

void ProjectHistory::edit(const Edit& change, bool continued) {
    app::Project edited = project();
    change(edited);
    if (!continued || !canUndo() || canRedo())
        ++m_current;
    if (m_saved >= m_current)
        m_saved.reset();
    m_states.resize(m_current);
    m_states.push_back(std::move(edited));
    emit changed();
}

void ProjectHistory::amend(const Edit& change) {
    std::ranges::for_each(m_states, change);
    emit changed();
}

void ProjectHistory::undo() {
    if (!canUndo())
        return;
    --m_current;
    emit changed();
}

void ProjectHistory::redo() {
    if (!canRedo())
        return;
    ++m_current;
    emit changed();
}

void ProjectHistory::setModified(bool modified) {
    m_saved = modified ? std::nullopt : std::optional(m_current);
}

} // namespace lmc::studio
