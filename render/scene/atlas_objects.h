#pragma once

#include "codec/lightmap/data/clip.h"
#include "render/scene/atlas_mesh.h"

namespace lmc::scene {

/// Which of a mesh's objects uses each part of one atlas. A mesh of one object is divided by its materials.
class AtlasObjects {
public:
    AtlasObjects(const AtlasMesh& mesh, int atlas);

    struct Object {
        /// Empty if the mesh gives it none.
        std::string name;
        /// The middle of its largest triangle, in UVs.
        Point2 centre{};
    };
    const std::vector<Object>& objects() const { return m_objects; }

    /// The object at a texel of an atlas with these bounds, or else the nearest whose padding that may be.
    std::optional<size_t> objectAt(int x, int y, const Rect& bounds) const;
    /// Runs of texels that cover the object.
    std::vector<Rect> texelsOf(size_t object, const Rect& bounds) const;

    struct Cost {
        double texels = 0, bytes = 0;
        /// Those that it has a part in, and the mean of their keyframes over its texels.
        size_t leaves = 0;
        double keyframes = 0;
    };
    /// For each object. A leaf's bytes are shared among the objects in it, by their texels.
    std::vector<Cost> costsIn(const lightmap::Track& track) const;

private:
    /// The atlas is held as a grid of this side, whatever its size.
    static constexpr int side = 1024, none = -1;

    void fill(const Point2* uv, int object);
    int& cell(int x, int y) { return m_cells[size_t(y) * side + size_t(x)]; }
    int cell(int x, int y) const { return m_cells[size_t(y) * side + size_t(x)]; }

    std::vector<Object> m_objects;
    std::vector<int> m_cells;
};

} // namespace lmc::scene
