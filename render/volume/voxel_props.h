// VTK props for the data of voxel_data.h.
#pragma once

#include "render/volume/voxel_data.h"

#include <vtkSmartPointer.h>

class vtkActor;
class vtkVolume;

namespace lmc::render {

/// The region of the atlas lies flat with its longer side 1 long, with its y along VTK's x, which keeps it from being
/// mirrored. Time rises along z.
struct VoxelSpace {
    static constexpr double dayHeight = 0.4;

    Rect region{0, 0, 1, 1};
    /// The clip range.
    double fromHours = 0, toHours = 24;

    double texel() const { return 1.0 / std::max(region.width, region.height); }
    std::array<double, 3> point(double x, double y, double hours) const {
        return {(y - region.y) * texel(), (x - region.x) * texel(), hours / 24 * dayHeight};
    }
    std::array<double, 6> bounds(const Rect& rect, double from, double to) const {
        const auto low = point(rect.x, rect.y, from), high = point(rect.right(), rect.bottom(), to);
        return {low[0], high[0], low[1], high[1], low[2], high[2]};
    }
};

/// The solid ones, or else those that fade.
vtkSmartPointer<vtkActor> columnsActor(const BoxColumns& columns, bool solid, const VoxelSpace& space);
vtkSmartPointer<vtkVolume> gridVolume(const VoxelGrid& grid, const VoxelSpace& space);
vtkSmartPointer<vtkActor> arrowsActor(const std::vector<Arrow>& arrows, const VoxelSpace& space);
vtkSmartPointer<vtkActor> sliceActor(const Image& picture, double hours, const VoxelSpace& space);
vtkSmartPointer<vtkActor> outlineActor(const std::array<double, 6>& bounds);
/// In the scene's own units, with its z, x and y along VTK's x, y and z.
vtkSmartPointer<vtkActor> probesActor(const Image& probes, const std::vector<Point3>& positions, float exposure);

} // namespace lmc::render
