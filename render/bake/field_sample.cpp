#include "render/bake/field_sample.h"

#include "render/bake/shapes.h"

#include "codec/compute/parallel.h"
#include "codec/core/limits.h"

#include <numbers>
#include <optional>

namespace lmc::bake {
namespace {

constexpr float halfTurn = std::numbers::pi_v<float>, planeReach = 2.5f, lightRadius = 0.25f, gloss = 0.35f;
constexpr Vec3 ballCentre{0, 1, 0};

struct SmallLight {
    Vec3 position, intensity;
};
constexpr SmallLight smallLights[] = {
    {{-3, 4, 2}, {30, 26, 20}}, {{3.5f, 3, 1}, {8, 14, 24}}, {{0.5f, 3.5f, -3.5f}, {20, 9, 7}}};

struct SurfacePoint {
    Vec3 position, normal, tangent;
    bool onBall;
};

/// `v` runs over one object, from 0 to 1.
SurfacePoint surfaceAt(bool onBall, float u, float v) {
    if (!onBall)
        return {{(2 * u - 1) * planeReach, 0, (2 * v - 1) * planeReach}, {0, 1, 0}, {1, 0, 0}, false};
    const float around = 2 * halfTurn * u, down = halfTurn * v;
    const Vec3 normal{std::sin(down) * std::sin(around), std::cos(down), std::sin(down) * std::cos(around)};
    return {ballCentre + normal, normal, {std::cos(around), 0, -std::sin(around)}, true};
}

/// The other object along a ray. Neither can see itself.
std::optional<SurfacePoint> otherSurface(const SurfacePoint& from, Vec3 direction) {
    if (from.onBall) {
        const Vec3 hit = from.position + direction * (from.position.y / -std::min(direction.y, -1e-6f));
        return std::max(std::abs(hit.x), std::abs(hit.z)) < planeReach
                   ? std::optional(SurfacePoint{hit, {0, 1, 0}, {}, false})
                   : std::nullopt;
    }
    const Vec3 offset = ballCentre - from.position;
    const float along = dot(offset, direction), inside = along * along - dot(offset, offset) + 1;
    if (along < 0 || inside < 0)
        return std::nullopt;
    const Vec3 hit = from.position + direction * (along - std::sqrt(inside));
    return SurfacePoint{hit, hit - ballCentre, {}, true};
}

/// Lambert plus a normalised Blinn lobe whose exponent is 1 / roughness.
Vec3 directRadiance(const SurfacePoint& point, Vec3 outgoing, float roughness, int samples) {
    constexpr Vec3 corners[] = {{1, 1, 1}, {-1, -1, 1}, {-1, 1, -1}, {1, -1, -1}};
    const Vec3 albedo = point.onBall ? Vec3{0.45f, 0.25f, 0.12f} : Vec3{0.3f, 0.3f, 0.3f};
    Vec3 sum;
    for (const SmallLight& light : smallLights) {
        for (int sample = 0; sample < samples; ++sample) {
            const Vec3 offset =
                           light.position + corners[sample] * (samples > 1 ? lightRadius / 1.732f : 0) - point.position,
                       incoming = offset.normalized();
            const float facing = dot(incoming, point.normal);
            if (facing <= 0 || (!point.onBall && otherSurface(point, incoming)))
                continue;
            const float aligned = std::max(0.f, dot((incoming + outgoing).normalized(), point.normal));
            const float lobe = gloss * (1 / roughness + 8) / 8 * std::pow(aligned, 1 / roughness);
            sum = sum + light.intensity * (albedo + Vec3{lobe, lobe, lobe}) *
                            (facing / (halfTurn * dot(offset, offset) * float(samples)));
        }
    }
    return sum;
}

Vec3 radiance(const SurfacePoint& point, Vec3 outgoing, float roughness) {
    Vec3 light = directRadiance(point, outgoing, roughness, 4);
    // The reflection of the other object, from a ring of rays as wide as the lobe.
    const Vec3 mirrored = point.normal * (2 * dot(point.normal, outgoing)) - outgoing,
               bitangent = cross(point.normal, point.tangent);
    for (const Vec3 aside : {point.tangent, point.tangent * -1, bitangent, bitangent * -1}) {
        const Vec3 ray = (mirrored + aside * std::sqrt(roughness)).normalized();
        if (const auto other = dot(ray, point.normal) > 0 ? otherSurface(point, ray) : std::nullopt)
            light = light + directRadiance(*other, ray * -1, roughness, 1) * (gloss / 4);
    }
    return light;
}

} // namespace

lightfield::LightField bakeFieldSample(int size, float roughness, const Progress& progress) {
    lightfield::LightField field{{size, size, 32, 16}};
    requireMemory(12.0 * double(field.shape.values()));
    field.rgb.resize(field.shape.values());
    parallelFor(field.shape.points().points, progress, [&](size_t index) {
        const int row = int(index) / size;
        const float u = (float(int(index) % size) + 0.5f) / float(size), v = 2 * (float(row) + 0.5f) / float(size);
        const SurfacePoint point = surfaceAt(v < 1, u, v < 1 ? v : v - 1);
        float* out = &field.rgb[3 * index * field.shape.points().samples()];
        for (int first = 0; first < field.shape.m1; ++first) {
            for (int second = 0; second < field.shape.m2; ++second, out += 3) {
                const Vec3 local = lightfield::hemisphereDirection((float(first) + 0.5f) / float(field.shape.m1),
                                                                   (float(second) + 0.5f) / float(field.shape.m2));
                const Vec3 outgoing =
                    point.tangent * local.x + cross(point.normal, point.tangent) * local.y + point.normal * local.z;
                std::ranges::copy(radiance(point, outgoing, roughness).point(), out);
            }
        }
    });
    return field;
}

Mesh fieldSampleMesh() {
    Mesh mesh;
    for (const bool ball : {true, false})
        addPatch(mesh, ball ? 48 : 1, [&](float u, float v) {
            // A margin keeps the filter from mixing the two objects.
            return std::pair(surfaceAt(ball, u, v).position.point(),
                             Point2{u, ball ? std::min(v / 2, 0.48f) : 0.51f + 0.49f * v});
        });
    return mesh;
}

} // namespace lmc::bake
