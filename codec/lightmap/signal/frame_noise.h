#pragma once

#include <cstddef>
#include <vector>

namespace lmc::lightmap {

/// What some pages add to each frame of their layer.
struct FrameNoise {
    /// Sums of squares: of the decoded light, and of its error.
    std::vector<double> signal, noise;
    /// The noise that the pages would have at an error of 1 on the companded scale, by which that of others is
    /// predicted.
    std::vector<double> nominal;

    explicit FrameNoise(size_t frames = 0) : signal(frames), noise(frames), nominal(frames) {}

    void add(const FrameNoise& other, double times = 1) {
        for (size_t frame = 0; frame < noise.size(); ++frame) {
            signal[frame] += times * other.signal[frame];
            noise[frame] += times * other.noise[frame];
            nominal[frame] += times * other.nominal[frame];
        }
    }
};

} // namespace lmc::lightmap
