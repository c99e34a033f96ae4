#include "render/bake/town.h"

#include <numbers>
#include <numeric>

namespace lmc::bake {

Vec3 Quad::pointAt(float u, float v) const {
    const auto inside = [](float share, float length) { return std::clamp(share, 0.02f / length, 1 - 0.02f / length); };
    return corner + across * inside(u, across.length()) + up * inside(v, up.length()) + normal() * 0.005f;
}

Town::Town(int size) : atlasSize(size) {
    const Vec3 stone{0.62f, 0.6f, 0.55f}, brick{0.75f, 0.22f, 0.15f}, ochre{0.8f, 0.6f, 0.2f}, teal{0.15f, 0.5f, 0.6f},
        moss{0.3f, 0.6f, 0.25f};
    quads.push_back({{-14, 0, 14}, {28, 0, 0}, {0, 0, -28}, {0.45f, 0.43f, 0.4f}});
    addBox({-12, 0, -12}, {-4, 7, -7}, brick);
    addBox({-2.5f, 0, -12}, {1.5f, 11, -8}, stone);
    addBox({3, 0, -12}, {12, 5.5f, -7.5f}, ochre);
    addBox({-12, 0, -4}, {-8, 4.5f, 5}, teal);
    addBox({9, 0, -4}, {12, 3.6f, 7}, moss);
    addBox({-11, 0, 8}, {-7, 2.5f, 11.5f}, ochre);
    addBox({6, 3.6f, -4}, {12, 4, 7}, stone);
    for (const float z : {-3.8f, -0.45f, 2.9f, 6.2f})
        addBox({6.2f, 0, z}, {6.8f, 3.6f, z + 0.6f}, stone);
    addBox({-2.5f, 0, -0.5f}, {0.5f, 0.6f, 2.5f}, stone);
    addBox({-1.4f, 0.6f, 0.6f}, {-0.6f, 4.2f, 1.4f}, brick);
    lamps = {{{-5.5f, 3, -4.5f}, {5.f, 2.9f, 1.1f}, 18.25, 6},
             {{7.9f, 2.6f, 1.5f}, {2.6f, 1.7f, 0.8f}, 18, 6.25},
             {{-3.5f, 3, 7.5f}, {1.7f, 2.8f, 4.2f}, 18.75, 23.5}};
    for (const float y : {1.5f, 5.f})
        for (const float z : {-5.f, -1.f, 3.5f, 8.f})
            for (const float x : {-6.5f, -3.f, 1.f, 4.5f})
                probes.push_back({x, y, z});

    float area = 0;
    for (const Quad& quad : quads)
        area += quad.across.length() * quad.up.length();
    for (float density = float(size) * std::sqrt(0.47f / area); !pack(density, size >= 64 ? 2 : 0);)
        density *= 0.97f;
}

void Town::addBox(Vec3 low, Vec3 high, Vec3 albedo) {
    const Vec3 x{high.x - low.x, 0, 0}, y{0, high.y - low.y, 0}, z{0, 0, high.z - low.z};
    quads.push_back({low + z, x, y, albedo});
    quads.push_back({low + x + z, z * -1, y, albedo});
    quads.push_back({low + x, x * -1, y, albedo});
    quads.push_back({low, z, y, albedo});
    quads.push_back({low + y + z, x, z * -1, albedo});
    if (low.y > 1)
        quads.push_back({low, x, z, albedo});
    m_solids.emplace_back(low, high);
}

/// Tallest first, each at the highest free place.
bool Town::pack(float texelsPerMetre, int gap) {
    std::vector<Quad*> order;
    for (Quad& quad : quads) {
        quad.chart = {0, 0, 1 + int(quad.across.length() * texelsPerMetre), 1 + int(quad.up.length() * texelsPerMetre)};
        order.push_back(&quad);
    }
    std::ranges::stable_sort(order, std::greater(), [](const Quad* quad) { return quad->chart.height; });
    std::vector<int> skyline(static_cast<size_t>(atlasSize));
    for (Quad* quad : order) {
        Rect& chart = quad->chart;
        chart.y = atlasSize;
        for (int x = 0; x + chart.width + gap <= atlasSize; ++x) {
            const int y = *std::max_element(skyline.begin() + x, skyline.begin() + x + chart.width + gap);
            if (y < chart.y)
                chart = {x, y, chart.width, chart.height};
        }
        if (chart.bottom() > atlasSize)
            return false;
        std::fill_n(skyline.begin() + chart.x, chart.width + gap, chart.bottom() + gap);
    }
    return true;
}

Mesh Town::mesh() const {
    Mesh result;
    for (const Quad& quad : quads) {
        const auto first = uint32_t(result.positions.size());
        for (const Vec3 corner :
             {quad.corner, quad.corner + quad.across, quad.corner + quad.across + quad.up, quad.corner + quad.up})
            result.positions.push_back(corner.point());
        for (const uint32_t corner : {0u, 1u, 3u, 2u, 3u, 1u}) {
            const int x = corner == 1 || corner == 2 ? quad.chart.right() - 1 : quad.chart.x,
                      y = corner < 2 ? quad.chart.bottom() - 1 : quad.chart.y;
            result.corners.push_back(first + corner);
            result.uvs.push_back({(float(x) + 0.5f) / float(atlasSize), (float(y) + 0.5f) / float(atlasSize)});
        }
    }
    return result;
}

bool Town::isSolidAt(Vec3 p) const {
    return std::ranges::any_of(m_solids, [&](const auto& box) {
        const auto& [low, high] = box;
        return p.x > low.x && p.x < high.x && p.y > low.y && p.y < high.y && p.z > low.z && p.z < high.z;
    });
}

static float smoothStep(float from, float to, float value) {
    const float share = std::clamp((value - from) / (to - from), 0.f, 1.f);
    return share * share * (3 - 2 * share);
}

static Vec3 blendColours(Vec3 a, Vec3 b, float share) {
    return a + (b - a) * share;
}

Vec3 sunDirection(double hours) {
    const auto angle = float((hours - 6) / 12 * std::numbers::pi);
    return {std::cos(angle), 0.77f * std::sin(angle), 0.638f * std::sin(angle)};
}

Vec3 sunLight(double hours) {
    const float height = sunDirection(hours).y;
    return blendColours({0.9f, 0.42f, 0.16f}, {0.9f, 0.83f, 0.7f}, smoothStep(0.05f, 0.5f, height)) *
           smoothStep(0, 0.25f, height);
}

Vec3 skyLight(Vec3 direction, double hours) {
    const Vec3 sun = sunDirection(hours);
    const float day = smoothStep(-0.2f, 0.45f, sun.y), twilight = smoothStep(0.35f, 0, std::abs(sun.y));
    const float towardsSun = std::max(0.f, dot(direction, sun));
    const Vec3 daylight = blendColours({0.36f, 0.42f, 0.5f}, {0.16f, 0.27f, 0.52f}, std::max(0.f, direction.y));
    const Vec3 sky = blendColours({0.012f, 0.018f, 0.04f}, daylight, day) +
                     Vec3{0.5f, 0.19f, 0.07f} * (twilight * towardsSun * towardsSun);
    return sky * (direction.y < 0 ? 0.35f : 1);
}

} // namespace lmc::bake
