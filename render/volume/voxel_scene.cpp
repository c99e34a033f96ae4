#include "render/volume/voxel_scene.h"

#include "render/volume/voxel_props.h"

#include <vtkActor.h>
#include <vtkBox.h>
#include <vtkCamera.h>
#include <vtkCommand.h>
#include <vtkGPUVolumeRayCastMapper.h>
#include <vtkGenericOpenGLRenderWindow.h>
#include <vtkGenericRenderWindowInteractor.h>
#include <vtkInteractorStyleTerrain.h>
#include <vtkOpenGLState.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkVolume.h>

#if __has_include(<vtk_glad.h>)
#include <vtk_glad.h>
#else
#include <vtk_glew.h>
#endif

#include <cmath>
#include <set>
#include <utility>

namespace lmc::render {

/// From VTK 9.4 the context's owner supplies OpenGL's functions. The generic window's OpenGLInit() would call some
/// before they are loaded, so its base class's goes first.
static void initialiseOpenGl(auto& window, VoxelScene::GlLoader loader) {
    if constexpr (requires { window.SetOpenGLSymbolLoader(loader, nullptr); }) {
        window.SetOpenGLSymbolLoader(loader, nullptr);
        window.vtkOpenGLRenderWindow::OpenGLInit();
    }
    window.OpenGLInit();
}

struct VoxelScene::Parts {
    vtkNew<vtkGenericOpenGLRenderWindow> window;
    vtkNew<vtkGenericRenderWindowInteractor> interactor;
    vtkNew<vtkInteractorStyleTerrain> style;
    vtkNew<vtkRenderer> renderer;
    vtkSmartPointer<vtkActor> solid, faded, arrows, slice, cage, probes;
    vtkSmartPointer<vtkVolume> volume;
    VoxelContent wanted, shown;
    VoxelSpace space;
    std::optional<Drag> drag;
    GlLoader loader = nullptr;
    /// The props whose shaders have been compiled.
    std::set<const void*> known;
    bool initialised = false, framed = false, mayAddUnknown = false, isBehind = true;

    /// Props are made and freed only here, while the context is current.
    template <class Prop, class Make>
    void renew(vtkSmartPointer<Prop>& prop, bool changed, bool present, Make make) {
        if (!changed && present == (prop != nullptr))
            return;
        if (present && !known.contains(&prop) && !std::exchange(mayAddUnknown, false)) {
            isBehind = true;
            return;
        }
        renderer->RemoveViewProp(prop);
        prop = present ? make() : nullptr;
        if (prop) {
            known.insert(&prop);
            renderer->AddViewProp(prop);
        }
    }

    void renewProps() {
        const VoxelContent& now = wanted;
        const bool resized = now.region != shown.region, atlas = !now.probes;
        const bool moved = resized || now.fromHours != shown.fromHours || now.toHours != shown.toHours;
        const BoxColumns* columns = atlas ? now.columns.get() : nullptr;
        framed = framed && !resized && atlas == !shown.probes;
        mayAddUnknown = true;
        isBehind = false;
        space = {now.region, now.fromHours, now.toHours};
        renew(probes, now.probes != shown.probes, !atlas,
              [&] { return probesActor(*now.probes, now.probePositions, now.exposure); });
        renew(slice, now.slice != shown.slice, atlas && now.slice,
              [&] { return sliceActor(*now.slice, now.sliceHours, space); });
        renew(solid, moved || now.columns != shown.columns, columns && columns->solidCount > 0,
              [&] { return columnsActor(*columns, true, space); });
        renew(faded, moved || now.columns != shown.columns, columns && columns->solidCount < columns->rects.size(),
              [&] { return columnsActor(*columns, false, space); });
        renew(cage, resized, atlas, [&] { return outlineActor(space.bounds(space.region, 0, 24)); });
        renew(volume, moved || now.grid != shown.grid, atlas && now.grid, [&] { return gridVolume(*now.grid, space); });
        renew(arrows, moved || now.arrows != shown.arrows, atlas && now.arrows && !now.arrows->empty(),
              [&] { return arrowsActor(*now.arrows, space); });
        if (solid) {
            // Solid boxes would hide whatever else is shown.
            const bool seeThrough = volume || arrows;
            solid->SetForceOpaque(!seeThrough);
            solid->GetProperty()->SetOpacity(seeThrough ? 0.25 : 1);
        }
        if (auto* mapper = volume ? vtkGPUVolumeRayCastMapper::SafeDownCast(volume->GetMapper()) : nullptr) {
            mapper->SetSampleDistance(drag ? 0.03f : 0.01f);
            mapper->SetImageSampleDistance(drag ? 3 : 1);
        }
        shown = wanted;
    }

    void frameCamera() {
        vtkCamera* camera = renderer->GetActiveCamera();
        camera->SetFocalPoint(0, 0, 0);
        camera->SetPosition(2, -0.55, 1.25);
        camera->SetViewUp(0, 0, 1);
        auto bounds = space.bounds(space.region, 0, 24);
        renderer->ResetCamera(probes ? probes->GetBounds() : bounds.data());
        camera->Dolly(probes ? 1 : 1.3);
        framed = true;
    }
};

VoxelScene::VoxelScene(GlLoader loader) : m_parts(std::make_unique<Parts>()) {
    Parts& parts = *m_parts;
    parts.loader = loader;
    parts.window->SetMultiSamples(0);
    parts.window->SetReadyForRendering(false);
    parts.window->SetFrameBlitModeToBlitToCurrent();
    parts.window->AddRenderer(parts.renderer);
    parts.interactor->SetRenderWindow(parts.window);
    parts.interactor->SetInteractorStyle(parts.style);
    parts.interactor->EnableRenderOff();
    parts.interactor->Enable();
    parts.renderer->SetBackground(0.09, 0.09, 0.09);
    parts.renderer->SetBackgroundAlpha(1);
}

VoxelScene::~VoxelScene() {
    m_parts->window->Finalize();
}

void VoxelScene::setContent(VoxelContent content) {
    m_parts->wanted = std::move(content);
}

void VoxelScene::draw(int width, int height) {
    Parts& parts = *m_parts;
    parts.window->SetIsCurrent(true);
    parts.window->SetReadyForRendering(true);
    const bool wasInitialised = std::exchange(parts.initialised, true);
    if (!wasInitialised) {
        parts.window->SetForceMaximumHardwareLineWidth(1);
        initialiseOpenGl(*parts.window.Get(), parts.loader);
    }
    parts.window->SetSize(width, height);
    parts.interactor->SetSize(width, height);
    // Qt has changed the state since VTK last saw it, and expects its own back.
    vtkOpenGLState* state = parts.window->GetState();
    state->Reset();
    state->Push();
    parts.window->OpenGLInitState();
    state->vtkglEnable(GL_DEPTH_TEST);
    if (wasInitialised) {
        parts.renewProps();
        if (!parts.framed)
            parts.frameCamera();
    }
    parts.renderer->ResetCameraClippingRange();
    parts.window->Render();
    state->Pop();
    parts.window->SetReadyForRendering(false);
}

bool VoxelScene::isSetUp() const {
    return !m_parts->isBehind;
}

void VoxelScene::beginDrag(Drag drag, int x, int y) {
    m_parts->drag = drag;
    m_parts->interactor->SetEventInformationFlipY(x, y);
    m_parts->interactor->InvokeEvent(drag == Drag::Orbit ? vtkCommand::LeftButtonPressEvent
                                                         : vtkCommand::MiddleButtonPressEvent);
}

void VoxelScene::moveDrag(int x, int y) {
    m_parts->interactor->SetEventInformationFlipY(x, y);
    m_parts->interactor->InvokeEvent(vtkCommand::MouseMoveEvent);
}

void VoxelScene::endDrag() {
    if (const auto drag = std::exchange(m_parts->drag, std::nullopt))
        m_parts->interactor->InvokeEvent(drag == Drag::Orbit ? vtkCommand::LeftButtonReleaseEvent
                                                             : vtkCommand::MiddleButtonReleaseEvent);
}

void VoxelScene::zoom(double factor) {
    m_parts->renderer->GetActiveCamera()->Dolly(factor);
}

void VoxelScene::resetCamera() {
    m_parts->framed = false;
}

void VoxelScene::lookAt(const Rect& texels, double hours) {
    // In sides of the atlas.
    constexpr double leastDistance = 0.7;
    const VoxelSpace& space = m_parts->space;
    vtkCamera* camera = m_parts->renderer->GetActiveCamera();
    const auto target = space.point(texels.x + texels.width / 2.0, texels.y + texels.height / 2.0, hours);
    const double distance = leastDistance + 3 * std::max(texels.width, texels.height) * space.texel();
    std::array<double, 3> ahead{};
    camera->GetDirectionOfProjection(ahead.data());
    camera->SetFocalPoint(target.data());
    camera->SetPosition(target[0] - ahead[0] * distance, target[1] - ahead[1] * distance,
                        target[2] - ahead[2] * distance);
}

std::optional<VoxelScene::Voxel> VoxelScene::pick(int x, int y) const {
    const Parts& parts = *m_parts;
    const VoxelSpace& space = parts.space;
    double ends[2][4];
    for (int depth : {0, 1}) {
        parts.renderer->SetDisplayPoint(x, parts.window->GetSize()[1] - 1 - y, depth);
        parts.renderer->DisplayToWorld();
        parts.renderer->GetWorldPoint(ends[depth]);
    }
    const double ray[] = {ends[1][0] - ends[0][0], ends[1][1] - ends[0][1], ends[1][2] - ends[0][2]};
    std::optional<Voxel> picked;
    double nearest = INFINITY;
    const auto tryBox = [&](const Rect& rect, double from, double to) {
        double point[3], distance = 0;
        if (!vtkBox::IntersectBox(space.bounds(rect, from, to).data(), ends[0], ray, point, distance) ||
            distance >= nearest)
            return;
        nearest = distance;
        picked = Voxel{std::clamp(space.region.x + point[1] / space.texel(), rect.x + 0.5, rect.right() - 0.5),
                       std::clamp(space.region.y + point[0] / space.texel(), rect.y + 0.5, rect.bottom() - 0.5),
                       std::clamp(point[2] / VoxelSpace::dayHeight * 24, from, std::max(from, to - 1e-6))};
    };
    if (parts.slice)
        tryBox(space.region, parts.shown.sliceHours, parts.shown.sliceHours + 1e-6);
    const BoxColumns* columns = parts.solid || parts.faded ? parts.shown.columns.get() : nullptr;
    for (size_t column = 0; columns && column < columns->rects.size(); ++column) {
        if (column == columns->solidCount && picked)
            break;
        tryBox(columns->rects[column], space.fromHours, space.toHours);
    }
    return picked;
}

std::optional<std::array<double, 2>> VoxelScene::project(const Voxel& voxel) const {
    vtkRenderer* renderer = m_parts->renderer;
    const auto point = m_parts->space.point(voxel.x, voxel.y, voxel.hours);
    const double *eye = renderer->GetActiveCamera()->GetPosition(),
                 *ahead = renderer->GetActiveCamera()->GetDirectionOfProjection();
    if ((point[0] - eye[0]) * ahead[0] + (point[1] - eye[1]) * ahead[1] + (point[2] - eye[2]) * ahead[2] < 1e-2)
        return std::nullopt;
    renderer->SetWorldPoint(point[0], point[1], point[2], 1);
    renderer->WorldToDisplay();
    const double* shown = renderer->GetDisplayPoint();
    return std::array{shown[0], m_parts->window->GetSize()[1] - 1 - shown[1]};
}

} // namespace lmc::render
