#include "codec/io/meshes/normals.h"

#include <algorithm>
#include <numeric>

namespace lmc::io {

/// The cosine of 30°, at which modelling programs usually start to keep an edge sharp.
constexpr float creaseCosine = 0.866f;
/// That of 50°, within a smoothing group. Exporters put hard edges into groups too, and leave them to the normals.
constexpr float groupedCreaseCosine = 0.643f;

static bool areSmoothed(const Model& model, size_t first, size_t second, float cosine) {
    const std::vector<uint32_t>& groups = model.smoothingGroups;
    if (groups.empty())
        return cosine > creaseCosine;
    return first == second || (groups[first] != 0 && groups[first] == groups[second] && cosine > groupedCreaseCosine);
}

std::vector<Vec3> smoothNormals(const Model& model) {
    const Mesh& mesh = model.mesh;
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
            Vec3 sum = order[own] < model.cornerNormals.size() ? Vec3::of(model.cornerNormals[order[own]]) : Vec3();
            const bool isGiven = sum.length() > 0 && std::isfinite(sum.length());
            sum = isGiven ? sum : Vec3();
            for (size_t other = first; other < end && !isGiven; ++other)
                if (areSmoothed(model, order[own] / 3, order[other] / 3,
                                dot(faces[order[own] / 3], faces[order[other] / 3])))
                    sum = sum + faces[order[other] / 3] * angles[order[other]];
            normals[order[own]] = sum.normalized();
        }
    }
    return normals;
}

} // namespace lmc::io
