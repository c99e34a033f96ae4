#include "render/bake/smooth_normals.h"

#include <algorithm>
#include <numeric>

namespace lmc::bake {

/// The cosine of 30°, at which modelling programs usually start to keep an edge sharp.
constexpr float creaseCosine = 0.866f;

std::vector<Vec3> smoothNormals(const Mesh& mesh) {
    const size_t corners = mesh.corners.size();
    std::vector<Vec3> faces(corners / 3), normals(corners);
    std::vector<float> angles(corners);
    for (size_t corner = 0; corner < corners; ++corner) {
        const auto at = [&](size_t step) {
            return Vec3::of(mesh.positions[mesh.corners[corner / 3 * 3 + (corner + step) % 3]]);
        };
        const Vec3 next = (at(1) - at(0)).normalized(), last = (at(2) - at(0)).normalized();
        if (corner % 3 == 0)
            faces[corner / 3] = cross(at(1) - at(0), at(2) - at(0)).normalized();
        angles[corner] = std::acos(std::clamp(dot(next, last), -1.f, 1.f));
    }
    std::vector<uint32_t> order(corners);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](uint32_t corner) { return mesh.corners[corner]; });
    for (size_t first = 0, end = 0; first < corners; first = end) {
        while (end < corners && mesh.corners[order[end]] == mesh.corners[order[first]])
            ++end;
        for (size_t own = first; own < end; ++own) {
            Vec3 sum;
            for (size_t other = first; other < end; ++other)
                if (dot(faces[order[own] / 3], faces[order[other] / 3]) > creaseCosine)
                    sum = sum + faces[order[other] / 3] * angles[order[other]];
            normals[order[own]] = sum.normalized();
        }
    }
    return normals;
}

} // namespace lmc::bake
