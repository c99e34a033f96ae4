#include "render/volume/voxel_props.h"

#include "codec/core/vec3.h"
#include "codec/metrics/false_colour.h"

#include <vtkActor.h>
#include <vtkArrowSource.h>
#include <vtkColorTransferFunction.h>
#include <vtkFloatArray.h>
#include <vtkGPUVolumeRayCastMapper.h>
#include <vtkGlyph3DMapper.h>
#include <vtkImageData.h>
#include <vtkOutlineSource.h>
#include <vtkPiecewiseFunction.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper.h>
#include <vtkProperty.h>
#include <vtkSphereSource.h>
#include <vtkTexture.h>
#include <vtkUnsignedCharArray.h>
#include <vtkVolume.h>
#include <vtkVolumeProperty.h>

namespace lmc::render {
namespace {

vtkSmartPointer<vtkActor> actorOf(vtkMapper* mapper) {
    auto actor = vtkSmartPointer<vtkActor>::New();
    actor->SetMapper(mapper);
    actor->GetProperty()->SetAmbient(0.45);
    actor->GetProperty()->SetDiffuse(0.65);
    return actor;
}

/// Gathers points, with texture coordinates or colours, and polygons between them.
class PolygonBuilder {
public:
    PolygonBuilder() {
        m_uvs->SetNumberOfComponents(2);
        m_colours->SetNumberOfComponents(3);
        data->SetPoints(m_points);
        data->SetPolys(m_polygons);
    }

    vtkIdType addPoint(const std::array<double, 3>& point, double u, double v) {
        m_uvs->InsertNextTuple2(u, v);
        return m_points->InsertNextPoint(point.data());
    }
    vtkIdType addPoint(const std::array<double, 3>& point, Vec3 colour) {
        const auto byte = [](float value) { return 255 * std::clamp(value, 0.f, 1.f); };
        m_colours->InsertNextTuple3(byte(colour.x), byte(colour.y), byte(colour.z));
        data->GetPointData()->SetScalars(m_colours);
        return m_points->InsertNextPoint(point.data());
    }
    void addPolygon(vtkIdType first, std::initializer_list<vtkIdType> corners) {
        m_polygons->InsertNextCell(int(corners.size()));
        for (const vtkIdType corner : corners)
            m_polygons->InsertCellPoint(first + corner);
    }

    vtkSmartPointer<vtkActor> actor() const {
        vtkNew<vtkPolyDataMapper> mapper;
        mapper->SetInputData(data);
        return actorOf(mapper);
    }
    vtkSmartPointer<vtkActor> texturedActor(const Image& picture) const {
        data->GetPointData()->SetTCoords(m_uvs);
        vtkNew<vtkImageData> image;
        image->SetDimensions(picture.width(), picture.height(), 1);
        image->AllocateScalars(VTK_UNSIGNED_CHAR, 4);
        std::ranges::copy(picture.bytes(), static_cast<uint8_t*>(image->GetScalarPointer()));
        vtkNew<vtkTexture> texture;
        texture->SetInputData(image);
        auto result = actor();
        result->SetTexture(texture);
        result->ForceOpaqueOn();
        return result;
    }

    vtkNew<vtkPolyData> data;

private:
    vtkNew<vtkPoints> m_points;
    vtkNew<vtkCellArray> m_polygons;
    vtkNew<vtkFloatArray> m_uvs;
    vtkNew<vtkUnsignedCharArray> m_colours;
};

} // namespace

vtkSmartPointer<vtkActor> columnsActor(const BoxColumns& columns, bool solid, const VoxelSpace& space) {
    PolygonBuilder builder;
    const size_t first = solid ? 0 : columns.solidCount, end = solid ? columns.solidCount : columns.rects.size();
    const double samples = columns.stripes.width();
    for (size_t column = first; column < end; ++column) {
        const Rect& rect = columns.rects[column];
        const double gap = std::min(0.002 / space.texel(), 0.1 * std::min(rect.width, rect.height));
        for (int corner = 0; corner < 8; ++corner) {
            const double hours = corner & 4 ? space.toHours : space.fromHours;
            const double sample = std::clamp(hours / 24 * samples, 0.5, samples - 0.5);
            builder.addPoint(space.point(corner & 1 ? rect.right() - gap : rect.x + gap,
                                         corner & 2 ? rect.y + gap : rect.bottom() - gap, hours),
                             sample / samples, (double(column) + 0.5) / columns.stripes.height());
        }
        for (const auto face : {std::initializer_list<vtkIdType>{0, 2, 3, 1},
                                {4, 5, 7, 6},
                                {0, 1, 5, 4},
                                {1, 3, 7, 5},
                                {3, 2, 6, 7},
                                {2, 0, 4, 6}})
            builder.addPolygon(vtkIdType(8 * (column - first)), face);
    }
    auto actor = builder.texturedActor(columns.stripes);
    actor->GetProperty()->BackfaceCullingOn();
    actor->SetForceOpaque(solid);
    actor->SetForceTranslucent(!solid);
    return actor;
}

vtkSmartPointer<vtkVolume> gridVolume(const VoxelGrid& grid, const VoxelSpace& space) {
    vtkNew<vtkImageData> image;
    image->SetDimensions(grid.height, grid.width, grid.depth);
    const auto bounds = space.bounds(space.region, space.fromHours, space.toHours);
    image->SetSpacing(bounds[1] / (grid.height - 1), bounds[3] / (grid.width - 1), VoxelSpace::dayHeight / grid.depth);
    image->AllocateScalars(VTK_UNSIGNED_CHAR, 1);
    auto* voxel = static_cast<uint8_t*>(image->GetScalarPointer());
    for (int z = 0; z < grid.depth; ++z)
        for (int x = 0; x < grid.width; ++x)
            for (int y = 0; y < grid.height; ++y)
                *voxel++ = grid.values[size_t(z * grid.height + y) * size_t(grid.width) + size_t(x)];

    vtkNew<vtkGPUVolumeRayCastMapper> mapper;
    mapper->SetInputData(image);
    mapper->AutoAdjustSampleDistancesOff();
    mapper->CroppingOn();
    mapper->SetCroppingRegionPlanes(bounds.data());
    vtkNew<vtkColorTransferFunction> colours;
    vtkNew<vtkPiecewiseFunction> opacities;
    for (int stop = 0; stop <= 8; ++stop) {
        const float share = float(stop) / 8;
        const Colour colour = scene::ValueScale().colourOf(share);
        colours->AddRGBPoint(255 * share, colour[0], colour[1], colour[2]);
        opacities->AddPoint(255 * share, 0.03 * share + 0.5 * share * share);
    }
    auto volume = vtkSmartPointer<vtkVolume>::New();
    volume->SetMapper(mapper);
    volume->GetProperty()->SetColor(colours);
    volume->GetProperty()->SetScalarOpacity(opacities);
    volume->GetProperty()->SetScalarOpacityUnitDistance(0.03);
    return volume;
}

vtkSmartPointer<vtkActor> arrowsActor(const std::vector<Arrow>& arrows, const VoxelSpace& space) {
    PolygonBuilder builder;
    vtkNew<vtkFloatArray> directions;
    directions->SetName("direction");
    directions->SetNumberOfComponents(3);
    for (const Arrow& arrow : arrows) {
        if (arrow.hours < space.fromHours || arrow.hours > space.toHours)
            continue;
        builder.addPoint(space.point(arrow.x + 0.5, arrow.y + 0.5, arrow.hours),
                         Vec3::of(arrow.direction) * 0.5f + Vec3{0.5f, 0.5f, 0.5f});
        directions->InsertNextTuple3(arrow.direction[2], arrow.direction[0], arrow.direction[1]);
    }
    builder.data->GetPointData()->AddArray(directions);
    vtkNew<vtkArrowSource> shape;
    shape->SetTipResolution(5);
    shape->SetShaftResolution(3);
    shape->SetTipRadius(0.17);
    shape->SetShaftRadius(0.06);
    vtkNew<vtkGlyph3DMapper> mapper;
    mapper->SetInputData(builder.data);
    mapper->SetSourceConnection(shape->GetOutputPort());
    mapper->SetOrientationArray("direction");
    mapper->ScalingOn();
    mapper->SetScaleModeToNoDataScaling();
    mapper->SetScaleFactor(0.05);
    return actorOf(mapper);
}

vtkSmartPointer<vtkActor> sliceActor(const Image& picture, double hours, const VoxelSpace& space) {
    PolygonBuilder builder;
    for (int corner = 0; corner < 4; ++corner)
        builder.addPoint(space.point(corner & 1 ? space.region.right() : space.region.x,
                                     corner & 2 ? space.region.bottom() : space.region.y, hours + 0.02),
                         corner & 1, corner >> 1);
    builder.addPolygon(0, {0, 2, 3, 1});
    auto actor = builder.texturedActor(picture);
    actor->GetTexture()->SetInterpolate(picture.width() < space.region.width);
    actor->GetProperty()->LightingOff();
    actor->GetProperty()->SetAmbient(0.35);
    return actor;
}

vtkSmartPointer<vtkActor> outlineActor(const std::array<double, 6>& bounds) {
    vtkNew<vtkOutlineSource> outline;
    outline->SetBounds(bounds.data());
    vtkNew<vtkPolyDataMapper> mapper;
    mapper->SetInputConnection(outline->GetOutputPort());
    auto actor = actorOf(mapper);
    actor->GetProperty()->LightingOff();
    actor->GetProperty()->SetColor(0.27, 0.27, 0.27);
    return actor;
}

vtkSmartPointer<vtkActor> probesActor(const Image& probes, const std::vector<Point3>& positions, float exposure) {
    float extent = 0;
    for (const Point3& position : positions)
        extent = std::max(extent, (Vec3::of(position) - Vec3::of(positions[0])).length());
    const double radius = extent > 0 ? 0.16 * extent / std::cbrt(double(positions.size())) : 1;
    vtkNew<vtkSphereSource> source;
    source->SetRadius(1);
    source->SetThetaResolution(positions.size() > 500 ? 6 : 20);
    source->SetPhiResolution(positions.size() > 500 ? 4 : 14);
    source->Update();
    vtkPolyData* sphere = source->GetOutput();

    PolygonBuilder builder;
    vtkNew<vtkIdList> corners;
    for (size_t probe = 0; probe < positions.size(); ++probe) {
        const Point3& centre = positions[probe];
        for (vtkIdType point = 0; point < sphere->GetNumberOfPoints(); ++point) {
            const double* n = sphere->GetPoint(point);
            const Point3 light = probeLight(probes, int(probe), {float(n[1]), float(n[2]), float(n[0])});
            const auto shown = [&](size_t channel) { return std::sqrt(std::max(0.f, light[channel] * exposure)); };
            builder.addPoint({centre[2] + radius * n[0], centre[0] + radius * n[1], centre[1] + radius * n[2]},
                             Vec3{shown(0), shown(1), shown(2)});
        }
        for (vtkIdType cell = 0; cell < sphere->GetNumberOfCells(); ++cell) {
            sphere->GetCellPoints(cell, corners);
            builder.addPolygon(vtkIdType(probe) * sphere->GetNumberOfPoints(),
                               {corners->GetId(0), corners->GetId(1), corners->GetId(2)});
        }
    }
    auto actor = builder.actor();
    actor->GetProperty()->LightingOff();
    actor->GetProperty()->SetAmbient(0.35);
    return actor;
}

} // namespace lmc::render
