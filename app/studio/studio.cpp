#include "app/studio/studio.h"

#include "app/studio/language.h"
#include "codec/compute/parallel.h"
#include "widgets/theme.h"

namespace lmc::studio {

Studio::Studio() {
    lowerWorkerPriority();
    widgets::applyTheme();
    makeWindow();
}

Studio::~Studio() {
    m_window.reset();
    Job::finishAll();
}

void Studio::makeWindow() {
    const auto memory = m_window ? std::optional(m_window->memory()) : std::nullopt;
    m_window.reset();
    installLanguage();
    // The labels of a result's figures are in the language that it was computed in.
    if (m_session.document())
        m_session.document()->reword();
    m_window = std::make_unique<MainWindow>(m_session, memory);
    connect(m_window.get(), &MainWindow::languageChosen, this, &Studio::makeWindow, Qt::QueuedConnection);
    m_window->show();
}

} // namespace lmc::studio
