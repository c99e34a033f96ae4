// Yuksel, Keyser and House, "Mesh Colors": colours on vertices, along edges and inside faces, with no texture and no
// seams.
#pragma once

#include "codec/core/bytes.h"
#include "codec/core/mesh.h"

namespace lmc::meshcolors {

/// Resolutions are powers of two, and are held as their logarithms.
constexpr int maxDepth = 10;

using Rgb = std::array<uint8_t, 3>;

struct Edge {
    /// The lower number first. Its samples run from there.
    std::array<uint32_t, 2> vertices{};
    /// That of the coarsest face at it. A finer face interpolates, so both show the same colours along it.
    int depth = maxDepth;
    size_t start = 0;
};

struct Face {
    int depth = 0;
    /// From corner 0 to 1, from 0 to 2, and from 1 to 2.
    std::array<uint32_t, 3> edges{};
    size_t start = 0;
};

constexpr size_t edgeSamples(int depth) {
    return depth > 0 ? (size_t(1) << depth) - 1 : 0;
}
constexpr size_t faceSamples(int depth) {
    return depth > 1 ? edgeSamples(depth) * (edgeSamples(depth) - 1) / 2 : 0;
}

/// One mip level of a face with its border. Point (i, j) lies i steps towards corner 1 and j towards corner 2.
struct Grid {
    int resolution = 1;
    /// Row after row of j.
    std::vector<Rgb> points;

    size_t indexOf(int i, int j) const { return size_t(j * (2 * resolution + 3 - j) / 2 + i); }
    const Rgb& at(int i, int j) const { return points[indexOf(i, j)]; }
};

/// Mip level n halves each resolution n times, down to 1. The vertices serve all levels.
class MeshColors {
public:
    /// Black. `depths` has one entry for each triangle. Corners that name no vertex are an Error.
    MeshColors(Mesh shape, std::span<const uint8_t> depths);

    Mesh mesh;
    /// In the order of their vertices.
    std::vector<Edge> edges;
    std::vector<Face> faces;
    /// The vertices, then each edge's levels, then each face's, finest first.
    std::vector<Rgb> colours;

    /// Where a level's samples start among the colours. Faces list theirs row after row of j.
    static size_t startOf(const Edge& edge, int level);
    static size_t startOf(const Face& face, int level);

    /// At step `position` of 2^depth along the edge, from the samples of that level.
    Rgb edgeColour(const Edge& edge, int level, int position, int depth) const;
    /// The same along one of a face's edges, from its lower corner.
    Rgb borderColour(size_t face, int side, int level, int position) const;
    Grid gridOf(size_t face, int level) const;

    bool sameShape(const MeshColors& other) const;
    uint64_t rawBytes() const { return 3 * colours.size(); }
};

} // namespace lmc::meshcolors
