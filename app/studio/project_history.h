#pragma once

#include "app/project/project.h"

#include <QObject>

namespace lmc::studio {

/// The one place that holds what the user has chosen: the project, and its earlier states for undo. All else in the
/// window follows it.
class ProjectHistory : public QObject {
    Q_OBJECT

public:
    explicit ProjectHistory(app::Project project);

    /// The reference holds until the next change.
    const app::Project& project() const { return m_states[m_current]; }

    using Edit = std::function<void(app::Project&)>;
    /// Makes one step of undo. With `continued`, it is undone together with the step before it, as a drag is.
    void edit(const Edit& change, bool continued = false);
    /// Changes every state, for what undo should leave alone, such as where the files went.
    void amend(const Edit& change);

    bool canUndo() const { return m_current > 0; }
    bool canRedo() const { return m_current + 1 < m_states.size(); }
    void undo();
    void redo();

    /// Whether it differs from what was opened or last saved.
    bool isModified() const { return m_saved != m_current; }
    void setModified(bool modified);

signals:
    void changed();

private:
    std::vector<app::Project> m_states;
    size_t m_current = 0;
    std::optional<size_t> m_saved = 0;
};

} // namespace lmc::studio
