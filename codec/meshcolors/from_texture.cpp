#include "codec/meshcolors/from_texture.h"

#include "codec/compute/parallel.h"

#include <numeric>

namespace lmc::meshcolors {
namespace {

Bytes depthsOf(const Mesh& mesh, int depth, bool byArea) {
    Bytes depths(mesh.triangleCount(), uint8_t(depth));
    std::vector<double> areas;
    for (size_t first = 0; byArea && first < mesh.corners.size(); first += 3) {
        const auto at = [&](size_t corner) { return Vec3::of(mesh.positions[mesh.corners[first + corner]]); };
        areas.push_back(std::min(cross(at(1) - at(0), at(2) - at(0)).length(), 1e30f));
    }
    const double total = std::accumulate(areas.begin(), areas.end(), 0.0);
    for (size_t face = 0; face < areas.size() && total > 0; ++face)
        depths[face] =
            uint8_t(std::clamp(std::round(depth + std::log2(areas[face] * double(areas.size()) / total + 1e-30) / 2),
                               0.0, double(maxDepth)));
    return depths;
}

Rgb rounded(Vec3 colour) {
    return {uint8_t(std::lround(colour.x)), uint8_t(std::lround(colour.y)), uint8_t(std::lround(colour.z))};
}

Vec3 vectorOf(const uint8_t* colour) {
    return {float(colour[0]), float(colour[1]), float(colour[2])};
}

double wrapped(double coordinate, Wrap wrap) {
    // Quantised UVs miss the border by less than this. It is held there, so that an atlas's far side does not bleed in.
    constexpr double slack = 1e-4;
    if (wrap == Wrap::Clamp || (coordinate >= -slack && coordinate <= 1 + slack))
        return coordinate;
    return wrap == Wrap::Mirror ? std::abs(coordinate - 2 * std::round(coordinate / 2))
                                : coordinate - std::floor(coordinate);
}

/// Vertices and the finest level of the edges.
void sampleShared(const SurfaceColour& colourAt, MeshColors& colors) {
    std::vector<std::pair<Vec3, float>> sums(colors.faces[0].start);
    const auto add = [&](size_t slot, Vec3 colour) { sums[slot] = {sums[slot].first + colour, sums[slot].second + 1}; };
    for (size_t face = 0; face < colors.faces.size(); ++face) {
        const uint32_t* corners = &colors.mesh.corners[3 * face];
        for (size_t side = 0; side < 3; ++side) {
            add(corners[side], colourAt(face, side == 1, side == 2));
            const Edge& edge = colors.edges[colors.faces[face].edges[side]];
            for (size_t sample = 0; sample < edgeSamples(edge.depth); ++sample) {
                const float share = float(sample + 1) / float(1 << edge.depth),
                            along = corners[side / 2] == edge.vertices[0] ? share : 1 - share;
                add(edge.start + sample, colourAt(face,
                                                  side == 0   ? along
                                                  : side == 2 ? 1 - along
                                                              : 0,
                                                  side ? along : 0));
            }
        }
    }
    for (size_t slot = 0; slot < sums.size(); ++slot)
        colors.colours[slot] = rounded(sums[slot].first * (1 / std::max(sums[slot].second, 1.f)));
}

void filterEdge(const Edge& edge, MeshColors& colors) {
    for (int level = 1; level < edge.depth; ++level) {
        const auto finer = [&](int position) {
            return vectorOf(colors.edgeColour(edge, level - 1, position, edge.depth - level + 1).data());
        };
        for (int sample = 1; sample < 1 << (edge.depth - level); ++sample)
            colors.colours[MeshColors::startOf(edge, level) + size_t(sample - 1)] =
                rounded((finer(2 * sample - 1) + finer(2 * sample) * 2 + finer(2 * sample + 1)) * 0.25f);
    }
}

void fillFace(size_t face, const SurfaceColour& colourAt, MeshColors& colors) {
    Rgb* out = colors.colours.data() + colors.faces[face].start;
    for (int level = 0; level + 1 < colors.faces[face].depth; ++level) {
        const int r = 1 << (colors.faces[face].depth - level);
        const Grid finer = level ? colors.gridOf(face, level - 1) : Grid();
        for (int j = 1; j < r; ++j) {
            for (int i = 1; i + j < r; ++i) {
                Vec3 colour = level ? vectorOf(finer.at(2 * i, 2 * j).data()) * 0.25f
                                    : colourAt(face, float(i) / float(r), float(j) / float(r));
                for (const auto& [di, dj] : {std::pair(1, 0), {-1, 0}, {0, 1}, {0, -1}, {1, -1}, {-1, 1}})
                    colour = level ? colour + vectorOf(finer.at(2 * i + di, 2 * j + dj).data()) * 0.125f : colour;
                *out++ = rounded(colour);
            }
        }
    }
}

} // namespace

Vec3 textureColour(const Image& texture, const std::array<Wrap, 2>& wrap, const Point2* uvs, float first,
                   float second) {
    int cells[2][2];
    float shares[2];
    for (size_t axis = 0; axis < 2; ++axis) {
        const int size = axis ? texture.height() : texture.width();
        const double coordinate =
            uvs[0][axis] * double(1 - first - second) + uvs[1][axis] * double(first) + uvs[2][axis] * double(second);
        const double place = std::clamp(wrapped(coordinate, wrap[axis]) * size - 0.5, 0.0, size - 1.0);
        cells[axis][0] = int(place);
        cells[axis][1] = std::min(int(place) + 1, size - 1);
        shares[axis] = float(place - std::floor(place));
    }
    Vec3 colour;
    for (int corner = 0; corner < 4; ++corner)
        colour = colour + vectorOf(texture.at(cells[0][corner % 2], cells[1][corner / 2])) *
                              ((corner % 2 ? shares[0] : 1 - shares[0]) * (corner / 2 ? shares[1] : 1 - shares[1]));
    return colour;
}

MeshColors sampleSurface(const Mesh& mesh, const SurfaceColour& colourAt, int depth, bool byArea,
                         const Progress& progress) {
    MeshColors colors(mesh, depthsOf(mesh, depth, byArea));
    sampleShared(colourAt, colors);
    for (const Edge& edge : colors.edges)
        filterEdge(edge, colors);
    parallelFor(colors.faces.size(), progress, [&](size_t face) { fillFace(face, colourAt, colors); });
    return colors;
}

} // namespace lmc::meshcolors
