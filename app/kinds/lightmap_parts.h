// What the command line and the reports say of a file's states, lamps, probes and sun.
#pragma once

#include "app/report/report.h"
#include "codec/lightmap/parts/part_quality.h"

namespace lmc::app {

struct LampCost {
    uint64_t fileBytes = 0;
    /// Of its tiles as BC6H and BC7, with their places.
    uint64_t videoBytes = 0;
    /// The share of the atlas that its tiles cover.
    double reach = 0;
};
/// It decodes the lamp.
LampCost costOfLamp(const lightmap::Clip& lamp);

/// The day's frames, its states and its lamps, uncompressed.
uint64_t rawBytesWithParts(const lightmap::Clip& clip);
void describeParts(const lightmap::Clip& clip, Report& report);

/// `plain` is null, or has the same parts of the original in the same texture format.
Table partQualityTable(std::span<const lightmap::PartQuality> parts, const std::vector<lightmap::PartQuality>* plain);

} // namespace lmc::app
