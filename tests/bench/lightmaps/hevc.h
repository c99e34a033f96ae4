#pragma once

#include "codec/lightmap/quality/original.h"

namespace lmc::bench {

struct HevcResult {
    double bytes, minSnr, encodeSeconds, decodeSecondsPerFrame;
};

/// ffmpeg's x265, given every help: each frame at the same brightness, filled gaps, 12-bit 4:4:4, tuning for PSNR, and
/// no keyframe after the first.
HevcResult measureHevc(const lightmap::Original& original, int qp);

} // namespace lmc::bench
