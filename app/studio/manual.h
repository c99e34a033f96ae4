#pragma once

#include <QString>

class QWidget;

namespace lmc::studio {

/// Opens a page of the manual, such as "artists.md", in a window of its own.
void showManual(QWidget* parent, const QString& page);

} // namespace lmc::studio
