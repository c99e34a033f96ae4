#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace lmc {

using Point2 = std::array<float, 2>;
using Point3 = std::array<float, 3>;

/// Triangles with y up. Corners share positions, so that neighbouring faces can be found.
struct Mesh {
    std::vector<Point3> positions;
    /// Three to a triangle, counter-clockwise.
    std::vector<uint32_t> corners;
    /// One to a corner, or none. (0, 0) is the top left of the image, as in glTF.
    std::vector<Point2> uvs;

    size_t triangleCount() const { return corners.size() / 3; }
};

} // namespace lmc
