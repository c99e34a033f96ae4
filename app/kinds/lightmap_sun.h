// The sun of a folder of bakes: sun.csv, and the setting that says what is done with it.
#pragma once

#include "codec/bakes/sequence_files.h"
#include "codec/lightmap/quality/original.h"

namespace lmc::app {

Setting sunSetting();
/// The mesh is then an input too.
bool tracesSun(const Settings& settings);

/// Reads the frames of those files and their sun.csv, and traces the sun if the settings say so.
std::shared_ptr<const lightmap::Original> readWithSun(lightmap::FrameSupply frames, const bakes::SequenceFiles& files,
                                                      const Settings& settings, uint64_t memoryBudget,
                                                      const Progress& progress);

/// The frames that were baked, of a day that has that recorded reading. A traced sun adds others between them.
lightmap::Timeline bakedTimeline(const lightmap::Timeline& day, const Settings& reading);

} // namespace lmc::app
