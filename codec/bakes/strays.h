#pragma once

#include "codec/bakes/placing.h"

namespace lmc::bakes {

/// Reads every row's name by the bakers' conventions. Images that are named as companions or as direction maps are
/// taken for light if they were opened, or are all there is.
void readNames(Scan& scan, const InputOptions& options);

/// Of files that differ only in their format, all but the most exact are left out.
void leaveOutDoubles(const Scan& scan, const Rows& rows);

/// In each folder, leaves out what lies beside surer lightmaps: a sky beside Unity's atlases, a PNG beside OpenEXR.
void leaveOutStrays(Scan& scan);

} // namespace lmc::bakes
