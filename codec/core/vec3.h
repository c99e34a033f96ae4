#pragma once

#include "codec/core/mesh.h"

#include <cmath>

namespace lmc {

struct Vec3 {
    float x = 0, y = 0, z = 0;

    static Vec3 of(const Point3& point) { return {point[0], point[1], point[2]}; }
    Point3 point() const { return {x, y, z}; }
    float operator[](size_t axis) const { return axis == 0 ? x : axis == 1 ? y : z; }

    friend Vec3 operator+(Vec3 a, Vec3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
    friend Vec3 operator-(Vec3 a, Vec3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
    friend Vec3 operator*(Vec3 a, Vec3 b) { return {a.x * b.x, a.y * b.y, a.z * b.z}; }
    friend Vec3 operator*(Vec3 a, float s) { return {a.x * s, a.y * s, a.z * s}; }
    friend float dot(Vec3 a, Vec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
    friend Vec3 cross(Vec3 a, Vec3 b) { return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x}; }

    float length() const { return std::sqrt(dot(*this, *this)); }
    /// The zero vector stays zero.
    Vec3 normalized() const { return *this * (length() > 0 ? 1 / length() : 0); }
};

} // namespace lmc
