#pragma once

#include "codec/core/vec3.h"

#include <string>

namespace lmc::scene {

/// Over the height of the picture: what Unity's and Godot's cameras start with, and wide enough for a small room.
constexpr float fieldOfViewDegrees = 60;

/// A camera in a level, with y up, at a time of day.
struct Viewpoint {
    std::string name;
    Vec3 position, target;
    double hours = 12;
    /// The atlas that was open. It gives the mesh, and lights all of a mesh that names no atlas.
    std::string atlas;

    /// The unit vector through a point of the picture, given in half heights from its middle, right and up.
    Vec3 rayThrough(float x, float y) const {
        const Vec3 ahead = (target - position).normalized(), side = cross(ahead, {0, 1, 0});
        const Vec3 right = side.length() > 0 ? side.normalized() : Vec3{1, 0, 0};
        const float spread = std::tan(fieldOfViewDegrees * 3.14159265f / 360);
        return (ahead + (right * x + cross(right, ahead) * y) * spread).normalized();
    }
};

} // namespace lmc::scene
