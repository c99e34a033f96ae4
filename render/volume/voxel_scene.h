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
    Rect selected;
    double selectedFrom = 0, selectedTo = 0;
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
    /// Setting up is slow, so the first calls each add a part: VTK, the content, the axes.
    void draw(int width, int height, double pixelRatio);
    bool isSetUp() const;

    enum class Drag { Orbit, Pan };
    /// The volume is drawn coarsely from here to endDrag().
    void beginDrag(Drag drag, int x, int y);
    void moveDrag(int x, int y);
    void endDrag();
    void zoom(double factor);
    void resetCamera();

    struct Pick {
        size_t leaf;
        double hours;
    };
    std::optional<Pick> pick(int x, int y) const;

private:
    struct Parts;
    std::unique_ptr<Parts> m_parts;
};

} // namespace lmc::render
