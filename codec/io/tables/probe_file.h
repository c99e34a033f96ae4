// Light probes as CSV or .npy. docs/input.md gives the layouts.
#pragma once

#include "codec/core/image.h"
#include "codec/core/mesh.h"

namespace lmc::io {

struct ProbeFrames {
    /// Rgb32F, a row for each probe.
    std::vector<Image> frames;
    std::vector<Point3> positions;
    std::vector<std::string> warnings;
};

ProbeFrames decodeProbeCsv(ByteView bytes);
ProbeFrames decodeProbeNpy(ByteView bytes);
std::vector<Point3> decodeProbePositions(ByteView bytes);

Bytes encodeProbeNpy(const std::vector<Image>& frames);
Bytes encodeProbePositions(const std::vector<Point3>& positions);

} // namespace lmc::io
