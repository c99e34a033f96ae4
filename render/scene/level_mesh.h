#pragma once

#include "render/bake/ray_scene.h"
#include "render/scene/atlas_mesh.h"
#include "render/scene/viewpoint.h"

namespace lmc::scene {

/// A point of an atlas, from 0 to 1.
struct Place {
    int atlas = noAtlas;
    Point2 uv{};
    /// What it gets of the light of a sun that was asked about.
    float sunShare = 0;
};

/// A level's mesh, which answers what a camera sees and where a texel lies. Any thread may ask.
class LevelMesh {
public:
    explicit LevelMesh(AtlasMesh source) : m_source(std::move(source)), m_rays(m_source.mesh) {}

    const AtlasMesh& source() const { return m_source; }

    struct Hit {
        Place place;
        float distance = 0;
    };
    /// The nearest triangle that is seen from its front, as the window draws them. `direction` is a unit vector.
    std::optional<Hit> trace(Vec3 origin, Vec3 direction, Vec3 towardsSun = {}) const;
    /// What each pixel of a picture shows, row after row.
    std::vector<Place> placesSeen(const Viewpoint& view, int columns, int rows, float aspect,
                                  Vec3 towardsSun = {}) const;

    struct SurfacePoint {
        Vec3 position, normal;
        /// The level's units to the side of the atlas there.
        float scale = 0;
    };
    /// The surface that is nearest to the place in the atlas, if that is within `reach`, in UVs.
    std::optional<SurfacePoint> locate(const Place& place, float reach) const;
    /// A camera that sees the point from `distance` away, or from as far as the room allows.
    Viewpoint viewOf(const SurfacePoint& point, float distance) const;

private:
    Vec3 corner(size_t triangle, size_t number) const;
    Vec3 areaNormal(size_t triangle) const;

    AtlasMesh m_source;
    bake::RayScene m_rays;
};

} // namespace lmc::scene
