// times.csv
#pragma once

#include "codec/core/bytes.h"
#include "codec/lightmap/data/timeline.h"

#include <filesystem>

namespace lmc::io {

struct FrameTimes {
    /// For each frame, in the order of their names.
    std::vector<double> hours;
    bool loops = true;
};

/// A row belongs to the frame whose file or folder it names. Otherwise the rows follow the frames, in the order of
/// their column `frame` if they have one.
FrameTimes decodeTimes(ByteView bytes, const std::vector<std::filesystem::path>& frames);
Bytes encodeTimes(const lightmap::Timeline& timeline);

} // namespace lmc::io
