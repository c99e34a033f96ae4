#include "render/bake/shapes.h"

#include <cmath>

namespace lmc::bake {

void addPatch(Mesh& mesh, uint32_t cells, const std::function<std::pair<Point3, Point2>(float, float)>& corner) {
    const auto first = uint32_t(mesh.positions.size());
    std::vector<Point2> uvs;
    for (uint32_t row = 0; row <= cells; ++row) {
        for (uint32_t column = 0; column <= cells; ++column) {
            const auto [position, uv] = corner(float(column) / float(cells), float(row) / float(cells));
            mesh.positions.push_back(position);
            uvs.push_back(uv);
        }
    }
    for (uint32_t cell = 0; cell < cells * cells; ++cell) {
        for (const uint32_t step : {0u, 2u, 1u, 1u, 2u, 3u}) {
            const uint32_t index = (cell / cells + step / 2) * (cells + 1) + cell % cells + step % 2;
            mesh.corners.push_back(first + index);
            mesh.uvs.push_back(uvs[index]);
        }
    }
}

Mesh floorMesh() {
    Mesh mesh;
    addPatch(mesh, 1, [](float u, float v) { return std::pair(Point3{u, 0, v}, Point2{u, v}); });
    return mesh;
}

Mesh cushionMesh() {
    Mesh mesh;
    addPatch(mesh, 64, [](float u, float v) {
        const float x = 2 * u - 1, z = 2 * v - 1, radius = std::hypot(x, z);
        const float folds = 0.05f * radius * radius * std::sin(7 * std::atan2(z, x));
        return std::pair(Point3{x, 0.6f * std::exp(-2.2f * radius * radius) + folds, z}, Point2{u, v});
    });
    return mesh;
}

} // namespace lmc::bake
