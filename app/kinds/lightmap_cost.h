// What a game pays for a lightmap file that it plays through the runtime's stream.
#pragma once

#include "app/report/report.h"
#include "codec/container/container.h"
#include "codec/core/progress.h"
#include "codec/lightmap/data/sequence.h"
#include "codec/lightmap/play/game_formats.h"

namespace lmc::app {

/// Of all layers together, without mipmaps.
struct GameCost {
    /// The file itself, and what the runtime allocates to open and to stream it.
    uint64_t memoryBytes = 0;
    uint64_t videoBytes = 0;
    /// For one core of this machine to decode one time of day, estimated from a sample of pages.
    double milliseconds = 0;
};

struct GameCosts {
    /// In the order of gameFormats.
    std::array<GameCost, lightmap::gameFormats.size()> streams;
    /// The video memory of every frame as BC6H and BC7.
    uint64_t plainBakeBytes = 0;
};

/// Of a BC6H stream. It needs no measuring.
Figure videoMemoryFigure(const std::vector<lightmap::LayerShape>& layers);
GameCosts measureGameCosts(const Container& file, const Progress& progress);

/// A row for each format, and one for plain bakes.
Table gameCostTable(const GameCosts& costs);
/// Adds that table, and sets the figures of the format of that name. An unknown name is an Error.
void describeGameCost(const Container& file, const std::string& format, Report& report, const Progress& progress);

} // namespace lmc::app
