// What the voxel view draws. It is prepared on a worker thread and needs no VTK.
#pragma once

#include "codec/lightmap/play/footage.h"
#include "codec/lightmap/quality/quality.h"
#include "render/scene/leaf_values.h"

namespace lmc::render {

/// A leaf's boxes are one column with a striped texture, so drawing costs the same for any number of keys.
struct BoxColumns {
    /// For each column, where it stands and whose boxes it shows, from the highest value down.
    std::vector<Rect> rects;
    std::vector<size_t> leaves;
    /// That many come first and are solid. The others fade.
    size_t solidCount = 0;
    /// Rgba8. Each column has a row over the day.
    Image stripes;
    /// It is fitted to the columns.
    scene::ValueScale scale;
    /// Of all the leaves in the region, and the share of their texels and of their bytes that the columns have.
    size_t leafCount = 0, boxCount = 0;
    double texelShare = 0, byteShare = 0;
};

/// More would each be a few pixels wide, and slow to draw without a graphics card.
constexpr size_t mostBoxColumns = 4096;

struct BoxChoice {
    Rect region;
    /// Without one, each box has its RMS error over the frame's RMS.
    std::optional<scene::LeafMeasure> measure;
    /// The threshold: the leaves of the highest values are kept, until they cover this share of the texels.
    double texelShare = 1;

    bool operator==(const BoxChoice&) const = default;
};

/// `quality` may be null; errors are then 0. `earlier` is as for leafValues().
BoxColumns makeBoxColumns(const lightmap::Footage& footage, const BoxChoice& choice,
                          const lightmap::LayerQuality* quality, const lightmap::Track* earlier,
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

/// For a screen, with the borders of `leaves`. Light is exposed for itself, and then by `correction`.
Image slicePicture(const Image& frame, const Rect& region, bool isLight, float correction,
                   std::span<const lightmap::Leaf> leaves);

/// A probe's irradiance over π on a surface that faces `normal`.
Point3 probeLight(const Image& probes, int probe, const Point3& normal);

} // namespace lmc::render
