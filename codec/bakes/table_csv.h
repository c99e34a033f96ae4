// The table as a CSV file, which people edit and give back.
#pragma once

#include "codec/bakes/placing.h"

namespace lmc::bakes {

/// The columns file, system, time, layer, unused, state and lamp.
std::string encodeBakeTable(const std::vector<Row>& rows);
/// False for a table of times alone.
bool isBakeTable(ByteView bytes);
/// Gives the scan's rows the table's places. A file may be listed for several times. What cannot be understood is an
/// Error that names the line.
void placeByTable(Scan& scan, std::string_view text);

} // namespace lmc::bakes
