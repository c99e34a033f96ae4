#include "render/scene/uv_overlap.h"

#include "codec/core/text.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace lmc::scene {

constexpr int overlapGrid = 256;
/// Of the grid's points, so that a stray triangle or rounding at a chart's edge raises no alarm.
constexpr int toleratedOverlap = overlapGrid * overlapGrid / 500;

/// Calls `visit` with each point of the grid that lies strictly inside the triangle.
template <class Visit>
static void forPointsInside(const Point2* uv, Visit visit) {
    const auto range = [&](size_t axis) {
        const auto [least, most] = std::minmax({uv[0][axis], uv[1][axis], uv[2][axis]});
        return std::pair(int(std::clamp(least, 0.f, 1.f) * overlapGrid),
                         int(std::ceil(std::clamp(most, 0.f, 1.f) * overlapGrid)));
    };
    const auto [left, right] = range(0);
    const auto [top, bottom] = range(1);
    for (int y = top; y < bottom; ++y) {
        for (int x = left; x < right; ++x) {
            const double u = (x + 0.5) / overlapGrid, v = (y + 0.5) / overlapGrid;
            const auto side = [&](const Point2& a, const Point2& b) {
                return (a[0] - u) * (b[1] - v) - (b[0] - u) * (a[1] - v);
            };
            const auto [least, most] = std::minmax({side(uv[0], uv[1]), side(uv[1], uv[2]), side(uv[2], uv[0])});
            if (least > 0 || most < 0)
                visit(size_t(y) * overlapGrid + size_t(x));
        }
    }
}

std::vector<std::string> overlapWarnings(const AtlasMesh& level) {
    const Mesh& mesh = level.mesh;
    // By atlas: for each point, the number of the first part on it, counted from 1.
    std::map<int, std::vector<uint32_t>> owners;
    int shared = 0;
    const auto nameOf = [&](size_t part) {
        const MeshPart& named = mesh.parts[part];
        return !named.object.empty()     ? named.object
               : !named.material.empty() ? named.material
                                         : "#" + std::to_string(part);
    };
    for (size_t part = 0; part < mesh.parts.size() && mesh.parts.size() > 1; ++part) {
        for (size_t triangle = mesh.parts[part].firstTriangle; triangle < mesh.partEnd(part); ++triangle) {
            if (level.atlasOf[triangle] == noAtlas)
                continue;
            std::vector<uint32_t>& owner = owners[level.atlasOf[triangle]];
            owner.resize(size_t(overlapGrid) * overlapGrid);
            size_t other = 0;
            forPointsInside(&mesh.uvs[3 * triangle], [&](size_t point) {
                if (owner[point] == 0) {
                    owner[point] = uint32_t(part + 1);
                } else if (owner[point] != part + 1) {
                    other = owner[point] - 1;
                    ++shared;
                }
            });
            if (shared > toleratedOverlap)
                return {
                    Text::tr("the lightmap UVs of %1 and %2 overlap, so they show the same light. If each object has "
                             "a rectangle in the atlas, give those in uv-transforms.json or by MOZ_lightmap")
                        .arg(nameOf(other), nameOf(part))};
        }
    }
    return {};
}

} // namespace lmc::scene
