#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace lmc {

using Point2 = std::array<float, 2>;
using Point3 = std::array<float, 3>;

/// A run of triangles that share an object and a material. Either name may be empty.
struct MeshPart {
    std::string object, material;
    size_t firstTriangle = 0;
};

/// Triangles with y up. Corners share positions, so that neighbouring faces can be found.
struct Mesh {
    std::vector<Point3> positions;
    /// Three to a triangle, counter-clockwise.
    std::vector<uint32_t> corners;
    /// One to a corner, or none. (0, 0) is the top left of the image, as in glTF.
    std::vector<Point2> uvs;
    /// In order, from triangle 0. None if the mesh was not read from a file.
    std::vector<MeshPart> parts;

    size_t triangleCount() const { return corners.size() / 3; }
    size_t partEnd(size_t part) const {
        return part + 1 < parts.size() ? parts[part + 1].firstTriangle : triangleCount();
    }
};

} // namespace lmc
