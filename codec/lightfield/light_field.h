#pragma once

#include "codec/core/vec3.h"
#include "codec/cpca/point_set.h"

namespace lmc::lightfield {

struct FieldShape {
    /// The surface's points, and each one's hemisphere.
    int width = 0, height = 0, m1 = 0, m2 = 0;

    cpca::PointShape points() const { return {size_t(width) * size_t(height), 3, size_t(m1), size_t(m2)}; }
    size_t values() const { return points().points * points().samples() * 3; }
    /// Throws an Error if a side is past the limits.
    void requireValid() const;
    bool operator==(const FieldShape&) const = default;
};

struct LightField {
    FieldShape shape;
    /// [height][width][m1][m2][3], finite and not negative.
    std::vector<float> rgb;

    const float* hemisphere(size_t point) const { return &rgb[point * shape.points().samples() * 3]; }
    /// In YCbCr. The field must outlive it.
    cpca::PointSet pointSet() const;
    /// Every `step`th point in both directions.
    LightField thinned(int step) const;
};

/// Shirley and Chiu, "A Low Distortion Map Between Disk and Square", lifted to the hemisphere with equal areas.
/// `first` runs along m1 and the tangent, `second` along m2 and the bitangent, both from 0 to 1.
Vec3 hemisphereDirection(float first, float second);

} // namespace lmc::lightfield
