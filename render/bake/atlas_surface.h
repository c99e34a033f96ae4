// Where the texels of an atlas lie on a mesh.
#pragma once

#include "codec/core/rect.h"
#include "codec/core/vec3.h"

#include <span>

namespace lmc::bake {

/// With fewer, a shadow's edge shows steps; each more costs rays only along such edges.
constexpr size_t samplesPerTexel = 16;

struct SurfaceSample {
    /// Just above the surface.
    Vec3 position;
    /// The smooth one. Zero where the sample meets no triangle.
    Vec3 normal;

    bool isOnMesh() const { return dot(normal, normal) > 0; }
};

struct AtlasGeometry {
    /// All of it casts shadows.
    const Mesh& mesh;
    /// One to a corner.
    std::span<const Vec3> normals;
    /// Those that this atlas lights.
    std::span<const uint32_t> triangles;
};

class AtlasSurface {
public:
    /// The mesh and its normals must outlive it.
    AtlasSurface(const AtlasGeometry& geometry, const Rect& bounds);

    struct Samples {
        /// Those of each texel, row after row. A texel's first is nearest to its centre.
        std::vector<SurfaceSample> all;
        /// How many lie well within two triangles at once.
        size_t overlaps = 0;

        std::span<const SurfaceSample> of(size_t texel) const {
            return std::span(all).subspan(texel * samplesPerTexel, samplesPerTexel);
        }
    };
    /// Any thread may call it.
    Samples sample(const Rect& rect) const;

    /// Of the triangles, those whose middle lies outside the atlas.
    double shareOutside() const { return m_shareOutside; }

private:
    std::array<Point2, 3> texelCorners(uint32_t triangle) const;
    Rect texelBounds(uint32_t triangle) const;
    SurfaceSample pointOf(uint32_t triangle, const Point3& weights) const;
    void rasterise(uint32_t triangle, const Rect& rect, Samples& samples) const;

    const Mesh& m_mesh;
    Rect m_bounds;
    std::span<const Vec3> m_normals;
    /// The triangles that reach into each square of the atlas.
    int m_binColumns;
    std::vector<std::vector<uint32_t>> m_bins;
    double m_shareOutside = 0;
};

} // namespace lmc::bake
