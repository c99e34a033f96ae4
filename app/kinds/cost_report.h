// What `lmc info` and the window say of a game's costs.
#pragma once

#include "app/kinds/lightmap_cost.h"
#include "app/report/report.h"

namespace lmc::app {

/// level_video_memory_bytes and the stream's video_memory_bytes, without lamps. They need no measuring.
std::vector<Figure> videoMemoryFigures(const lightmap::Clip& clip, const lightmap::GameFormat& format);

/// A row for each format, and one for plain bakes.
Table formatCostTable(const GameCosts& costs);
/// A row for each Way, with its name for programs first.
Table wayCostTable(const GameCosts& costs, const lightmap::GameFormat& format);
/// Where plain bakes would take less.
std::vector<std::string> costWarnings(const GameCosts& costs, const lightmap::GameFormat& format);
/// Adds all that, and sets the figures of the format.
void describeGameCosts(const GameCosts& costs, const lightmap::GameFormat& format, Report& report);

} // namespace lmc::app
