#include "codec/meshcolors/mesh_colors.h"

#include "codec/core/limits.h"

namespace lmc::meshcolors {

constexpr size_t sideCorners[3][2] = {{0, 1}, {0, 2}, {1, 2}};

/// The vector's own constructor would clear three bytes at a time.
static std::vector<Rgb> blackColours(size_t count) {
    static const std::array<Rgb, 4096> black{};
    std::vector<Rgb> colours;
    colours.reserve(count);
    while (colours.size() < count)
        colours.insert(colours.end(), black.data(), black.data() + std::min(black.size(), count - colours.size()));
    return colours;
}

MeshColors::MeshColors(Mesh shape, std::span<const uint8_t> depths) : mesh(std::move(shape)) {
    mesh.uvs.clear();
    requireIntact(!depths.empty() && mesh.corners.size() == 3 * depths.size() &&
                  std::ranges::max(mesh.corners) < mesh.positions.size() && std::ranges::max(depths) <= maxDepth);
    std::vector<std::pair<std::array<uint32_t, 2>, size_t>> sides;
    for (size_t face = 0; face < depths.size(); ++face) {
        faces.push_back({depths[face]});
        for (size_t side = 0; side < 3; ++side) {
            const uint32_t from = mesh.corners[3 * face + sideCorners[side][0]],
                           to = mesh.corners[3 * face + sideCorners[side][1]];
            sides.push_back({{std::min(from, to), std::max(from, to)}, 3 * face + side});
        }
    }
    std::ranges::sort(sides);
    for (const auto& [vertices, slot] : sides) {
        if (edges.empty() || edges.back().vertices != vertices)
            edges.push_back({vertices});
        edges.back().depth = std::min(edges.back().depth, faces[slot / 3].depth);
        faces[slot / 3].edges[slot % 3] = uint32_t(edges.size() - 1);
    }
    size_t count = mesh.positions.size();
    for (Edge& edge : edges) {
        edge.start = count;
        count = startOf(edge, edge.depth);
    }
    for (Face& face : faces) {
        face.start = count;
        count = startOf(face, face.depth);
    }
    requireMemory(9.0 * double(count));
    colours = blackColours(count);
}

size_t MeshColors::startOf(const Edge& edge, int level) {
    size_t start = edge.start;
    for (int finer = 0; finer < level; ++finer)
        start += edgeSamples(edge.depth - finer);
    return start;
}

size_t MeshColors::startOf(const Face& face, int level) {
    size_t start = face.start;
    for (int finer = 0; finer < level; ++finer)
        start += faceSamples(face.depth - finer);
    return start;
}

Rgb MeshColors::edgeColour(const Edge& edge, int level, int position, int depth) const {
    const int own = std::max(edge.depth - level, 0), finer = depth - own, sample = position >> finer,
              share = position - (sample << finer);
    const size_t start = startOf(edge, level);
    const auto at = [&](int i) -> const Rgb& {
        return colours[i == 0 ? edge.vertices[0] : i == 1 << own ? edge.vertices[1] : start + size_t(i - 1)];
    };
    Rgb colour = at(sample);
    for (size_t channel = 0; share && channel < 3; ++channel)
        colour[channel] = uint8_t(
            (colour[channel] * ((1 << finer) - share) + at(sample + 1)[channel] * share + (1 << (finer - 1))) >> finer);
    return colour;
}

Rgb MeshColors::borderColour(size_t face, int side, int level, int position) const {
    const Edge& edge = edges[faces[face].edges[size_t(side)]];
    const int depth = std::max(faces[face].depth - level, 0);
    const bool forward = mesh.corners[3 * face + sideCorners[side][0]] == edge.vertices[0];
    return edgeColour(edge, level, forward ? position : (1 << depth) - position, depth);
}

Grid MeshColors::gridOf(size_t face, int level) const {
    const int r = 1 << std::max(faces[face].depth - level, 0);
    Grid grid{r, blackColours(size_t((r + 1) * (r + 2) / 2))};
    const Rgb* inner = colours.data() + startOf(faces[face], level);
    for (int side = 0; side < 3; ++side) {
        const Edge& edge = edges[faces[face].edges[size_t(side)]];
        const bool forward = mesh.corners[3 * face + sideCorners[side][0]] == edge.vertices[0];
        const Rgb* samples = colours.data() + startOf(edge, level);
        for (int step = 0; step <= r; ++step)
            grid.points[grid.indexOf(side == 0   ? step
                                     : side == 1 ? 0
                                                 : r - step,
                                     side == 0 ? 0 : step)] = edge.depth == faces[face].depth && step > 0 && step < r
                                                                  ? samples[(forward ? step : r - step) - 1]
                                                                  : borderColour(face, side, level, step);
    }
    for (int step = 0; step <= r; ++step) {
        if (const int length = r - 1 - step; step > 0 && length > 0) {
            std::copy_n(inner, length, &grid.points[grid.indexOf(1, step)]);
            inner += length;
        }
    }
    return grid;
}

bool MeshColors::sameShape(const MeshColors& other) const {
    return mesh.corners == other.mesh.corners && colours.size() == other.colours.size() &&
           std::ranges::equal(faces, other.faces, {}, &Face::depth, &Face::depth);
}

} // namespace lmc::meshcolors
