#pragma once

#include "codec/lightmap/data/clip.h"
#include "codec/lightmap/quality/survey.h"
#include "codec/metrics/frame_error.h"

namespace lmc::lightmap {

/// How a really decoded layer differs from its original.
struct LayerQuality {
    LayerShape shape;
    size_t litCount = 0;
    std::vector<ErrorSums> frames;
    /// By leaf, then by frame.
    std::vector<std::vector<ErrorSums>> leaves;

    double rmse(int frame) const { return frames[size_t(frame)].rmse(shape.bounds().area()); }
    double snr(int frame) const { return frames[size_t(frame)].snr(); }
    /// For direction layers: the angle whose chord is the RMS distance between the vectors, over lit texels.
    double degrees(int frame) const;

    int worstFrame() const;
    double minSnr() const { return snr(worstFrame()); }
    double medianSnr() const;
    double maxRmse() const;
    double maxDegrees() const;
    double maxErrorPercent() const;
};

using Quality = std::vector<LayerQuality>;

LayerQuality measureLayer(const Original& original, size_t layer, const Track& track, const Progress& progress);
/// Decodes every frame of every layer of the clip. A clip of another size or length, or with a layer that the
/// original lacks, is an Error.
Quality measure(const Original& original, const Clip& clip, const Progress& progress);

/// The position in the original of the layer that a track holds. The Errors are those of measure().
size_t matchingLayer(const Sequence& sequence, const Clip& clip, size_t track);

struct Spot {
    size_t leaf = 0;
    int frame = 0, x = 0, y = 0;
    double errorPercent = 0;
};
/// The worst texel of each of the worst leaves, worst first.
std::vector<Spot> worstSpots(const Original& original, const Clip& clip, size_t track, const LayerQuality& quality,
                             size_t count);

/// Each frame's mean SSIM of irradiance luma, exposed by the frame's own brightness, over lit texels.
std::vector<double> frameSsims(const Original& original, const std::shared_ptr<const Clip>& clip,
                               const Progress& progress);

} // namespace lmc::lightmap
