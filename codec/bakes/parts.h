// Bakes that stand beside the day, in lamps/NAME and states/NAME. They are set aside while the day's systems are found.
#pragma once

#include "codec/bakes/placing.h"

namespace lmc::bakes {

/// The part whose bakes lie in the folders below one of that name, or the day.
Part partInFolder(const std::filesystem::path& name);
void setPartsAside(Scan& scan);
/// Gives each lightmap that was set aside the system that has such a file. Without a day, they make their own systems.
void attachParts(Scan& scan);

} // namespace lmc::bakes
