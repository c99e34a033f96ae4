#pragma once

#include <QIcon>

class QAction;
class QToolBar;

namespace lmc::widgets {

/// By its id in resources/icons/tools.svg. Null if there is none.
QIcon icon(const QString& name);
/// Gives an action its name for tests and preferences, and the icon of that name.
QAction* named(QAction* action, const QString& name);
/// Small icons with their texts beside them. An action of low priority shows its icon alone.
void styleToolBar(QToolBar* bar);

} // namespace lmc::widgets
