#pragma once

#include "render/volume/voxel_data.h"

namespace lmc::render {

/// Whatever is null or empty is not drawn.
struct VoxelContent {
    /// The texels that all the rest was made for.
    Rect region{0, 0, 1, 1};
    double fromHours = 0, toHours = 24;
    std::shared_ptr<const BoxColumns> columns;
    std::shared_ptr<const VoxelGrid> grid;
    std::shared_ptr<const std::vector<Arrow>> arrows;
    std::shared_ptr<const Image> slice;
    double sliceHours = 0;
    /// With positions, the probes are drawn instead of all the above.
    std::shared_ptr<const Image> probes;
    std::vector<Point3> probePositions;
    float exposure = 1;
};

/// VTK, drawing into whatever OpenGL context is current. Positions are device pixels from the top left.
class VoxelScene {
public:
    using GlFunction = void (*)();
    /// Finds a function of the current context by its name. The first argument is null.
    using GlLoader = GlFunction (*)(void*, const char* name);

    explicit VoxelScene(GlLoader loader);
    /// The context must be current.
    ~VoxelScene();

    void setContent(VoxelContent content);
    /// Setting up is slow, so a call adds at most one sort of thing that it has not drawn before.
    void draw(int width, int height);
    bool isSetUp() const;

    enum class Drag { Orbit, Pan };
    /// The volume is drawn coarsely from here to endDrag().
    void beginDrag(Drag drag, int x, int y);
    void moveDrag(int x, int y);
    void endDrag();
    void zoom(double factor);
    void resetCamera();
    /// Moves in on a part of the atlas at that time.
    void lookAt(const Rect& texels, double hours);

    /// A place in the atlas and the day.
    struct Voxel {
        double x = 0, y = 0, hours = 0;
    };
    /// The nearest solid box or the slice, and through those that fade only if there is nothing else.
    std::optional<Voxel> pick(int x, int y) const;
    /// Where it was last drawn. Nothing if it is behind the camera.
    std::optional<std::array<double, 2>> project(const Voxel& voxel) const;

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace lmc::render
