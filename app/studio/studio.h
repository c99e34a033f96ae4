#pragma once

#include "app/studio/main_window.h"

namespace lmc::studio {

/// A session and its window, which is made anew when the language changes.
class Studio : public QObject {
public:
    Studio();
    ~Studio() override;

    Session& session() { return m_session; }
    MainWindow& window() { return *m_window; }

private:
    void makeWindow();

    Session m_session;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace lmc::studio
