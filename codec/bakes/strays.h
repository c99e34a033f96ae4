#pragma once

#include "codec/bakes/placing.h"

namespace lmc::bakes {

/// Reads every row's name by the bakers' conventions. Images that are named as companions or as direction maps are
/// taken for light if they were opened, or are all there is.
void readNames(Scan& scan, const InputOptions& options);

/// Of files that differ only in their format, the one in the format of most bakes is used, or else the most
/// exact. If nothing tells which of two different pictures is stale, that is an Error.
void leaveOutDoubles(const Scan& scan, const Rows& rows, const InputOptions& options);

/// In each folder, leaves out what lies beside surer lightmaps: a sky beside a baker's atlases, a PNG beside OpenEXR.
void leaveOutStrays(Scan& scan);

} // namespace lmc::bakes
