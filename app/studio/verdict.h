#pragma once

#include <QLabel>

namespace lmc::studio {

class Session;

/// Says whether what is open passes the project's gates, and how its size has changed since the earlier build. It is
/// hidden while there are neither.
class VerdictLabel : public QLabel {
    Q_OBJECT

public:
    explicit VerdictLabel(Session& session);

private:
    void follow();
    void showVerdict();

    Session& m_session;
};

/// The gates become a step of the project's undo.
void askForGates(QWidget* parent, Session& session);

} // namespace lmc::studio
