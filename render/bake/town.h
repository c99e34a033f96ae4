// The sample's scene: a town square, its lights over a day, and its atlas.
#pragma once

#include "codec/core/rect.h"
#include "codec/core/vec3.h"

namespace lmc::bake {

/// A flat surface. It faces along across × up.
struct Quad {
    Vec3 corner, across, up, albedo;
    /// Its texels. The corners lie on the centres of the outer ones, so filtering never reaches a gap.
    Rect chart;

    Vec3 normal() const { return cross(across, up).normalized(); }
    /// Just above the surface, and a little inside its border.
    Vec3 pointAt(float u, float v) const;
};

struct Lamp {
    Vec3 position, colour;
    double onHours, offHours;

    bool burnsAt(double hours) const {
        return onHours < offHours ? hours >= onHours && hours < offHours : hours >= onHours || hours < offHours;
    }
};

struct Town {
    /// Lays the surfaces out in an atlas of this size, which they fill about half.
    explicit Town(int atlasSize);

    /// Two triangles for each quad: corners 0, 1, 3 and 2, 3, 1 of the quad.
    Mesh mesh() const;
    bool isSolidAt(Vec3 point) const;

    int atlasSize;
    std::vector<Quad> quads;
    std::vector<Lamp> lamps;
    std::vector<Vec3> probes;

private:
    void addBox(Vec3 low, Vec3 high, Vec3 albedo);
    bool pack(float texelsPerMetre, int gap);

    std::vector<std::pair<Vec3, Vec3>> m_solids;
};

Vec3 sunDirection(double hours);
Vec3 sunLight(double hours);
Vec3 skyLight(Vec3 direction, double hours);

} // namespace lmc::bake
