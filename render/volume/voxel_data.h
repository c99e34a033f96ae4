// What the voxel view draws. It is prepared on a worker thread and needs no VTK.
#pragma once

#include "codec/lightmap/play/footage.h"
#include "codec/lightmap/quality/quality.h"

namespace lmc::render {

/// A leaf's boxes are one column with a striped texture, so drawing costs the same for any number of keys.
struct BoxColumns {
    enum class Colouring { Depth, Error, Bytes };

    /// For each column, where it stands and whose boxes it shows.
    std::vector<Rect> rects;
    std::vector<size_t> leaves;
    /// 0 while each leaf has a column. Else the side of the cells that stand for the leaves in them, each by the leaf
    /// with the largest value.
    int cellSide = 0;
    /// Rgba8. Each column has `samples` texels over the day, `perRow` columns side by side.
    Image stripes;
    int samples = 0, perRow = 1;
    /// Of all the leaves in the region.
    size_t leafCount = 0, boxCount = 0;
    /// The value at the bright end of the colour scale: a depth, an RMS error over the frame's RMS, or bytes a texel.
    double largest = 0;
};

/// More would each be a few pixels wide, and slow to draw without a graphics card.
constexpr size_t mostBoxColumns = 4096;

/// `quality` may be null; errors are then 0.
BoxColumns makeBoxColumns(const lightmap::Clip& clip, size_t layer, const Rect& region,
                          const lightmap::LayerQuality* quality, BoxColumns::Colouring colouring,
                          const Progress& progress);

/// x, then y, then time; from 0 to 255.
struct VoxelGrid {
    int width = 0, height = 0, depth = 0;
    Bytes values;
    double largest = 0;
};

/// The brightness of `footage`; or, with `other`, the largest difference between the two in each voxel.
VoxelGrid makeVoxelGrid(const lightmap::Footage& footage, const lightmap::Footage& other, const Rect& region,
                        const Progress& progress);

struct Arrow {
    int x, y;
    double hours;
    Point3 direction;
};

/// A thinned grid of a direction layer's vectors.
std::vector<Arrow> makeArrows(const lightmap::Footage& directions, const Rect& region, const Progress& progress);

/// At most 256 texels a side, for a screen.
Image slicePicture(const Image& frame, const Rect& region, bool isLight, float exposure);

/// A probe's irradiance over π on a surface that faces `normal`.
Point3 probeLight(const Image& probes, int probe, const Point3& normal);

} // namespace lmc::render
