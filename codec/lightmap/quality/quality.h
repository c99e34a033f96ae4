#pragma once

#include "codec/lightmap/data/clip.h"
#include "codec/lightmap/quality/original.h"
#include "codec/metrics/frame_error.h"

namespace lmc::lightmap {

/// Under this local SNR, in dB, a player sees the error, and the programs warn.
constexpr double visibleLocalSnr = 20;

/// The squared relative error of each patch of 16×16 texels in each frame, as docs/method.md defines it.
struct PatchErrors {
    int columns = 0, rows = 0;
    /// Frame after frame, and row after row. −1 for a patch without used texels. Empty for probes.
    std::vector<float> values;

    size_t count() const { return size_t(columns) * size_t(rows); }
    std::span<const float> of(int frame) const { return std::span(values).subspan(size_t(frame) * count(), count()); }
    /// It may reach past the layer's right and bottom.
    Rect rectOf(size_t patch) const;
    /// In dB, and +Inf for an exact patch or one without used texels.
    static double snrOf(float error);
};

/// How a really decoded layer differs from its original, over the used texels.
struct LayerQuality {
    LayerShape shape;
    size_t usedCount = 0;
    std::vector<ErrorSums> frames;
    /// By leaf, then by frame.
    std::vector<std::vector<ErrorSums>> leaves;
    /// For a direction layer, those of the shaded picture.
    PatchErrors patches;

    double rmse(int frame) const { return frames[size_t(frame)].rmse(shape.bounds().area()); }
    double snr(int frame) const { return frames[size_t(frame)].snr(); }
    /// That of the frame's worst patch.
    double localSnr(int frame) const;
    /// For direction layers: the angle whose chord is the RMS distance between the vectors.
    double degrees(int frame) const;

    int worstFrame() const;
    double minSnr() const { return snr(worstFrame()); }
    double medianSnr() const;
    double minLocalSnr() const;
    /// Over all patches of all frames.
    double medianLocalSnr() const;
    double maxRmse() const;
    double maxDegrees() const;
    double maxErrorPercent() const;
};

using Quality = std::vector<LayerQuality>;

/// The worst patch of any layer.
double minLocalSnr(const Quality& quality);

/// The worst frame of one patch.
struct Spot {
    size_t patch = 0;
    int frame = 0;
    double localSnr = 0;
    /// Its centre, or once it has been located, its worst texel with that texel's error.
    int x = 0, y = 0;
    double errorPercent = 0;
    size_t track = 0;
};
/// The patches of the lowest local SNR, worst first.
std::vector<Spot> worstPatches(const LayerQuality& quality, size_t count);

} // namespace lmc::lightmap
