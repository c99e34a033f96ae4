#include "render/scene/level_mesh.h"

#include <algorithm>

namespace lmc::scene {

namespace {

/// Far enough to leave a surface behind at that place, in spite of rounding.
float clearanceAt(Vec3 point) {
    return 1e-5f * std::max(point.length(), 1.f);
}

float twiceArea(const Point2& a, const Point2& b, const Point2& c) {
    return (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
}

/// The weights of the triangle's point that is nearest to `point`, and how far off that is.
std::pair<Point3, float> nearestInTriangle(const Point2* uv, const Point2& point) {
    const float area = twiceArea(uv[0], uv[1], uv[2]);
    const Point3 inside{twiceArea(point, uv[1], uv[2]) / area, twiceArea(uv[0], point, uv[2]) / area,
                        twiceArea(uv[0], uv[1], point) / area};
    if (std::ranges::min(inside) >= 0)
        return {inside, 0};
    std::pair<Point3, float> nearest{{}, INFINITY};
    for (size_t from = 0; from < 3; ++from) {
        const size_t to = (from + 1) % 3;
        const Vec3 edge{uv[to][0] - uv[from][0], uv[to][1] - uv[from][1]},
            offset{point[0] - uv[from][0], point[1] - uv[from][1]};
        const float share = std::clamp(dot(offset, edge) / dot(edge, edge), 0.f, 1.f);
        if (const float distance = (offset - edge * share).length(); distance < nearest.second) {
            nearest = {{}, distance};
            nearest.first[from] = 1 - share;
            nearest.first[to] = share;
        }
    }
    return nearest;
}

} // namespace

Vec3 LevelMesh::corner(size_t triangle, size_t number) const {
    return Vec3::of(m_source.mesh.positions[m_source.mesh.corners[3 * triangle + number]]);
}

Vec3 LevelMesh::areaNormal(size_t triangle) const {
    return cross(corner(triangle, 1) - corner(triangle, 0), corner(triangle, 2) - corner(triangle, 0));
}

std::optional<LevelMesh::Hit> LevelMesh::trace(Vec3 origin, Vec3 direction, Vec3 towardsSun) const {
    // The ray tracer takes no rays from farther off, and none that are not numbers.
    constexpr float farthest = 1e17f;
    if (!(origin.length() < farthest && direction.length() > 0))
        return std::nullopt;
    const auto hit = m_rays.trace(origin, direction, bake::RayScene::Sides::Front);
    if (!hit)
        return std::nullopt;
    const Point2* uv = &m_source.mesh.uvs[3 * hit->triangle];
    const auto mixed = [&](size_t axis) {
        return uv[0][axis] * (1 - hit->u - hit->v) + uv[1][axis] * hit->u + uv[2][axis] * hit->v;
    };
    const Vec3 point = origin + direction * hit->distance, normal = areaNormal(hit->triangle).normalized();
    const float cosine = dot(normal, towardsSun);
    const bool isSunlit =
        cosine > 0 && !m_rays.blocked(point + normal * (clearanceAt(point) + clearanceAt(origin)), towardsSun);
    return Hit{{m_source.atlasOf[hit->triangle], {mixed(0), mixed(1)}, isSunlit ? cosine : 0}, hit->distance};
}

std::vector<Place> LevelMesh::placesSeen(const Viewpoint& view, int columns, int rows, float aspect,
                                         Vec3 towardsSun) const {
    std::vector<Place> places;
    for (int y = 0; y < rows; ++y) {
        for (int x = 0; x < columns; ++x) {
            const Vec3 ray =
                view.rayThrough((float(2 * x + 1) / float(columns) - 1) * aspect, 1 - float(2 * y + 1) / float(rows));
            places.push_back(trace(view.position, ray, towardsSun).value_or(Hit()).place);
        }
    }
    return places;
}

std::optional<LevelMesh::SurfacePoint> LevelMesh::locate(const Place& place, float reach) const {
    std::optional<SurfacePoint> found;
    for (size_t triangle = 0; triangle < m_source.atlasOf.size() && reach > 0; ++triangle) {
        const Point2* uv = &m_source.mesh.uvs[3 * triangle];
        const auto misses = [&](size_t axis) {
            const auto [least, most] = std::minmax({uv[0][axis], uv[1][axis], uv[2][axis]});
            return place.uv[axis] < least - reach || place.uv[axis] > most + reach;
        };
        if (m_source.atlasOf[triangle] != place.atlas || misses(0) || misses(1))
            continue;
        const float area = std::abs(twiceArea(uv[0], uv[1], uv[2]));
        const Vec3 normal = areaNormal(triangle);
        if (area == 0 || normal.length() == 0)
            continue;
        if (const auto [weights, distance] = nearestInTriangle(uv, place.uv); distance < reach) {
            reach = distance;
            found = {corner(triangle, 0) * weights[0] + corner(triangle, 1) * weights[1] +
                         corner(triangle, 2) * weights[2],
                     normal.normalized(), std::sqrt(normal.length() / area)};
        }
    }
    return found;
}

Viewpoint LevelMesh::viewOf(const SurfacePoint& point, float distance) const {
    // From a slant the surroundings show too. The camera stops short of whatever is behind it.
    constexpr int directions = 12;
    constexpr float slant = 0.8f, shareOfRoom = 0.8f;
    const Vec3 normal = point.normal;
    const Vec3 side = cross(normal, std::abs(normal.y) < 0.9f ? Vec3{0, 1, 0} : Vec3{1, 0, 0}).normalized();
    const Vec3 start = point.position + normal * std::max(clearanceAt(point.position), 1e-3f * distance);
    Viewpoint view{.position = start, .target = point.position};
    float farthest = 0;
    for (int turn = 0; turn <= directions; ++turn) {
        const float angle = 6.2831853f * float(turn) / directions;
        const Vec3 across = side * std::cos(angle) + cross(normal, side) * std::sin(angle);
        const Vec3 away = (normal + across * (turn < directions ? slant : 0.1f)).normalized();
        const auto hit = m_rays.trace(start, away);
        if (const float room = hit ? std::min(distance, shareOfRoom * hit->distance) : distance; room > farthest) {
            farthest = room;
            view.position = start + away * room;
        }
    }
    return view;
}

} // namespace lmc::scene
