// What the window tells the user, where the command line would say it otherwise.
#pragma once

#include "app/kinds/kind.h"

#include <QString>

namespace lmc::studio {

/// Names the window's control in place of each flag of the command line.
QString withControlsForFlags(const QString& message);
/// Whether it names a flag whose control is among the input options.
bool namesInputOption(const QString& message);

/// Rich text on how to use what was exported: a file, or a level's manifest. Its links are pages of the manual.
QString nextSteps(const app::Kind& kind, const QString& done, const QString& fileName);

} // namespace lmc::studio
