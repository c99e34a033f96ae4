#pragma once

#include "codec/core/vec3.h"

#include <optional>

struct RTCDeviceTy;
struct RTCSceneTy;

namespace lmc::bake {

/// Rays against a mesh, through Embree. Any thread may trace.
class RayScene {
public:
    explicit RayScene(const Mesh& mesh);
    RayScene(const RayScene&) = delete;
    ~RayScene();

    struct Hit {
        size_t triangle;
        float distance;
        /// The weights of the triangle's second and third corners.
        float u, v;
    };
    enum class Sides { Both, Front };
    std::optional<Hit> trace(Vec3 origin, Vec3 direction, Sides sides = Sides::Both) const;
    bool blocked(Vec3 origin, Vec3 direction, float distance = INFINITY) const;

private:
    RTCDeviceTy* m_device;
    RTCSceneTy* m_scene = nullptr;
};

} // namespace lmc::bake
