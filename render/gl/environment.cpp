#include "render/gl/environment.h"

#include "codec/core/vec3.h"

#include <numbers>

namespace lmc::render {
namespace {

Vec3 mapDirection(const Image& map, int x, int y) {
    const float around = 2 * std::numbers::pi_v<float> * (float(x) + 0.5f) / float(map.width()),
                down = std::numbers::pi_v<float> * (float(y) + 0.5f) / float(map.height());
    return {std::sin(down) * std::sin(around), std::cos(down), -std::sin(down) * std::cos(around)};
}

struct Glow {
    Vec3 direction, colour;
    float power = 0;
};

Glow glowOf(const Image& map, const Rect& region) {
    Glow glow;
    for (int y = region.y; y < region.y + region.height; ++y) {
        for (int x = region.x; x < region.x + region.width; ++x) {
            const Rgba texel = map.texel(x, y);
            const Vec3 direction = mapDirection(map, x, y),
                       colour = Vec3{texel[0], texel[1], texel[2]} * std::hypot(direction.x, direction.z);
            if (const float power = colour.x + colour.y + colour.z; std::isfinite(power) && power > 0)
                glow = {glow.direction + direction * power, glow.colour + colour, glow.power + power};
        }
    }
    return glow;
}

void cutIntoLights(const Image& map, const Rect& region, int cuts, std::vector<Glow>& lights) {
    const Glow whole = glowOf(map, region);
    if (cuts == 0 || region.area() < 2)
        return lights.push_back(whole);
    const bool wide = region.width > region.height;
    const auto part = [&](int from, int length) {
        return wide ? Rect{region.x + from, region.y, length, region.height}
                    : Rect{region.x, region.y + from, region.width, length};
    };
    const int length = wide ? region.width : region.height;
    int cut = 0;
    for (float power = 0; cut == 0 || (cut < length - 1 && power < whole.power / 2); ++cut)
        power += glowOf(map, part(cut, 1)).power;
    cutIntoLights(map, part(0, cut), cuts - 1, lights);
    cutIntoLights(map, part(cut, length - cut), cuts - 1, lights);
}

} // namespace

std::vector<float> environmentLights(const Image& map) {
    constexpr float totalPower = 6;
    std::vector<Glow> lights;
    cutIntoLights(map, map.bounds(), 3, lights);
    const float scale = totalPower / std::max(glowOf(map, map.bounds()).power, 1e-20f);
    std::vector<float> values;
    for (const Glow& light : lights) {
        const Vec3 direction = light.power > 0 ? (light.direction * (1 / light.power)).normalized() : Vec3{0, 1, 0};
        for (const Vec3& vector : {direction, light.colour * scale})
            values.insert(values.end(), {vector.x, vector.y, vector.z});
    }
    return values;
}

Image eveningSky() {
    Image map(64, 32, PixelFormat::Rgba32F);
    for (int y = 0; y < map.height(); ++y) {
        for (int x = 0; x < map.width(); ++x) {
            const Vec3 direction = mapDirection(map, x, y);
            const float sun = 14 * std::exp(40 * (dot(direction, Vec3{-0.8f, 0.36f, 0.48f}) - 1));
            map.setTexel(x, y,
                         direction.y > 0 ? Rgba{0.2f + sun, 0.3f + 0.65f * sun, 0.5f + 0.3f * sun, 1}
                                         : Rgba{0.08f, 0.07f, 0.05f, 1});
        }
    }
    return map;
}

} // namespace lmc::render
