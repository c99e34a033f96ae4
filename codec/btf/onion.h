// The onion slices of Egert, "Compression Algorithms for BTF Data on a GPU",
// section 3.2, and the interpolation between measured directions that fills them.
#pragma once

#include "codec/btf/btf.h"

namespace lmc::btf {

/// By level, from 1 to 4: β, α, the view's angle from the normal, and its azimuth. Level 1 varies fastest.
constexpr std::array<size_t, 5> onionSteps{1, 11, 11, 6, 16};

constexpr std::array<size_t, 5> sliceSizes = [] {
    std::array<size_t, 5> sizes = onionSteps;
    for (size_t level = 1; level < sizes.size(); ++level)
        sizes[level] *= sizes[level - 1];
    return sizes;
}();

/// The samples in a slice of that level.
constexpr size_t sliceSize(size_t level) {
    return sliceSizes[level];
}

/// A place between the samples, by level.
using OnionPlace = std::array<float, 5>;
OnionPlace onionPlace(Vec3 view, Vec3 light);

/// By level, the two steps around a place, each with its share.
using OnionCorners = std::array<std::array<std::pair<size_t, float>, 2>, 5>;
OnionCorners onionCorners(Vec3 view, Vec3 light);
/// What rounding leaves of a share of 0. Most measured directions lie on a step, and skipping these halves the work.
constexpr float negligibleShare = 1e-5f;

/// The view and the light of one of a texel's samples.
std::pair<Vec3, Vec3> onionDirections(size_t sample);

std::vector<Vec3> vectorsOf(const std::vector<Direction>& directions);

/// Weights of the three nearest measured directions, by Gaussian radial basis functions. They sum to 1.
struct Neighbours {
    Neighbours(const std::vector<Vec3>& measured, Vec3 wanted);

    std::array<uint32_t, 3> indices{};
    std::array<float, 3> weights{};
};

class Resampler {
public:
    explicit Resampler(const BtfShape& shape);

    /// A texel as Btf::readTexel gives it, to sliceSize(4) samples for each channel.
    std::vector<float> resample(const std::vector<float>& planes) const;

private:
    size_t m_channels, m_images, m_lightCount;
    /// By azimuth, then by the view's other angle or by α and β.
    std::vector<Neighbours> m_views, m_lights;
};

} // namespace lmc::btf
