// Meisters, "Polygons Have Ears".
#include "codec/io/meshes/polygon.h"

#include "codec/core/vec3.h"

#include <algorithm>

namespace lmc::io {

void addPolygon(Mesh& mesh, std::vector<uint32_t> corners) {
    const auto at = [&](size_t corner) { return Vec3::of(mesh.positions[corners[corner % corners.size()]]); };
    Vec3 normal;
    for (size_t corner = 1; corner + 1 < corners.size(); ++corner)
        normal = normal + cross(at(corner) - at(0), at(corner + 1) - at(0));
    const auto turn = [&](Vec3 a, Vec3 b, Vec3 c) { return dot(cross(b - a, c - a), normal); };
    const auto isEar = [&](size_t tip) {
        const Vec3 a = at(tip - 1), b = at(tip), c = at(tip + 1);
        for (size_t other = tip + 2; other < tip - 1 + corners.size(); ++other)
            if (const Vec3 p = at(other); turn(a, b, p) >= 0 && turn(b, c, p) >= 0 && turn(c, a, p) >= 0)
                return false;
        return turn(a, b, c) > 0;
    };
    // The search is cubic at worst. Only the caps of round things have more corners, and those are convex.
    constexpr size_t mostCornersSearched = 256;
    if (corners.size() <= mostCornersSearched) {
        for (size_t tip = 1; corners.size() > 3 && tip <= corners.size(); ++tip) {
            if (!isEar(tip))
                continue;
            for (const size_t corner : {tip - 1, tip, tip + 1})
                mesh.corners.push_back(corners[corner % corners.size()]);
            corners.erase(corners.begin() + std::ptrdiff_t(tip % corners.size()));
            tip = 0;
        }
    }
    for (size_t corner = 1; corner + 1 < corners.size(); ++corner)
        mesh.corners.insert(mesh.corners.end(), {corners[0], corners[corner], corners[corner + 1]});
}

} // namespace lmc::io
