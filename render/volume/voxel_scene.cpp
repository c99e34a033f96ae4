#include "render/volume/voxel_scene.h"

#include "codec/core/text.h"
#include "render/volume/voxel_props.h"

#include <vtkActor.h>
#include <vtkBox.h>
#include <vtkCamera.h>
#include <vtkCommand.h>
#include <vtkCubeAxesActor.h>
#include <vtkGPUVolumeRayCastMapper.h>
#include <vtkGenericOpenGLRenderWindow.h>
#include <vtkGenericRenderWindowInteractor.h>
#include <vtkInteractorStyleTerrain.h>
#include <vtkOpenGLState.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkTextProperty.h>
#include <vtkVolume.h>

#if __has_include(<vtk_glad.h>)
#include <vtk_glad.h>
#else
#include <vtk_glew.h>
#endif

#include <cmath>
#include <utility>

namespace lmc::render {

/// From VTK 9.3 the offset is along the axis and away from it.
static void setTitleDistance(auto& axes, double distance) {
    double offset[] = {0, distance};
    if constexpr (requires { axes.SetTitleOffset(offset); })
        axes.SetTitleOffset(offset);
    else
        axes.SetTitleOffset(distance);
}

/// From VTK 9.4 the context's owner supplies OpenGL's functions. The generic window's OpenGLInit() would call some
/// before they are loaded, so its base class's goes first.
static void initialiseOpenGl(auto& window, VoxelScene::GlLoader loader) {
    if constexpr (requires { window.SetOpenGLSymbolLoader(loader, nullptr); }) {
        window.SetOpenGLSymbolLoader(loader, nullptr);
        window.vtkOpenGLRenderWindow::OpenGLInit();
    }
    window.OpenGLInit();
}

/// What the first draws add, one each.
enum class Stage { Nothing, Window, Props, Axes };

struct VoxelScene::Parts {
    vtkNew<vtkGenericOpenGLRenderWindow> window;
    vtkNew<vtkGenericRenderWindowInteractor> interactor;
    vtkNew<vtkInteractorStyleTerrain> style;
    vtkNew<vtkRenderer> renderer;
    vtkNew<vtkCubeAxesActor> axes;
    vtkSmartPointer<vtkActor> columns, arrows, slice, selection, probes;
    vtkSmartPointer<vtkVolume> volume;
    VoxelContent wanted, shown;
    VoxelSpace space;
    std::optional<Drag> drag;
    GlLoader loader = nullptr;
    Stage stage = Stage::Nothing;
    bool framed = false;

    /// Props are made and freed only here, while the context is current.
    template <class Prop, class Make>
    void renew(vtkSmartPointer<Prop>& prop, bool changed, bool present, Make make) {
        if (!changed && present == (prop != nullptr))
            return;
        renderer->RemoveViewProp(prop);
        prop = present ? make() : nullptr;
        if (prop)
            renderer->AddViewProp(prop);
    }

    void renewProps() {
        const VoxelContent& now = wanted;
        const bool resized = now.region != shown.region, atlas = !now.probes;
        const bool moved = resized || now.fromHours != shown.fromHours || now.toHours != shown.toHours;
        framed = framed && !resized && atlas == !shown.probes;
        space = {now.region, now.fromHours, now.toHours};
        renew(columns, moved || now.columns != shown.columns, atlas && now.columns,
              [&] { return columnsActor(*now.columns, space); });
        renew(volume, moved || now.grid != shown.grid, atlas && now.grid, [&] { return gridVolume(*now.grid, space); });
        renew(arrows, moved || now.arrows != shown.arrows, atlas && now.arrows && !now.arrows->empty(),
              [&] { return arrowsActor(*now.arrows, space); });
        renew(slice, now.slice != shown.slice, atlas && now.slice,
              [&] { return sliceActor(*now.slice, now.sliceHours, space); });
        renew(selection, true, atlas && !now.selected.empty(),
              [&] { return outlineActor(space.bounds(now.selected, now.selectedFrom, now.selectedTo)); });
        renew(probes, now.probes != shown.probes, !atlas,
              [&] { return probesActor(*now.probes, now.probePositions, now.exposure); });
        if (columns) {
            // Solid boxes would hide whatever else is shown.
            const bool seeThrough = volume || arrows;
            columns->SetForceOpaque(!seeThrough);
            columns->GetProperty()->SetOpacity(seeThrough ? 0.12 : 1);
        }
        if (auto* mapper = volume ? vtkGPUVolumeRayCastMapper::SafeDownCast(volume->GetMapper()) : nullptr) {
            mapper->SetSampleDistance(drag ? 0.03f : 0.01f);
            mapper->SetImageSampleDistance(drag ? 3 : 1);
        }
        shown = wanted;
    }

    void labelAxes(double pixelRatio) {
        const auto bounds = space.bounds(space.region, 0, 24);
        axes->SetBounds(probes ? probes->GetBounds() : bounds.data());
        const double* extent = axes->GetBounds();
        axes->SetXAxisRange(probes ? extent[0] : space.region.y, probes ? extent[1] : space.region.bottom());
        axes->SetYAxisRange(probes ? extent[2] : space.region.x, probes ? extent[3] : space.region.right());
        axes->SetZAxisRange(probes ? extent[4] : 0, probes ? extent[5] : 24);
        const std::string x = Text::tr("Atlas x"), y = Text::tr("Atlas y"), time = Text::tr("Time of day (h)");
        axes->SetXTitle(probes ? "z" : y.c_str());
        axes->SetYTitle(probes ? "x" : x.c_str());
        axes->SetZTitle(probes ? "y" : time.c_str());
        axes->SetScreenSize(11 * pixelRatio);
        axes->SetLabelOffset(10);
        setTitleDistance(*axes.Get(), 16);
    }

    void frameCamera() {
        vtkCamera* camera = renderer->GetActiveCamera();
        camera->SetFocalPoint(0, 0, 0);
        camera->SetPosition(2, -1.1, 1.15);
        camera->SetViewUp(0, 0, 1);
        renderer->ResetCamera(axes->GetBounds());
        camera->Dolly(0.88);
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
    parts.axes->SetCamera(parts.renderer->GetActiveCamera());
    parts.axes->SetFlyModeToOuterEdges();
    parts.axes->SetLabelScaling(false, 0, 0, 0);
    parts.axes->XAxisMinorTickVisibilityOff();
    parts.axes->YAxisMinorTickVisibilityOff();
    parts.axes->ZAxisMinorTickVisibilityOff();
    parts.renderer->AddActor(parts.axes);
}

VoxelScene::~VoxelScene() {
    m_parts->window->Finalize();
}

void VoxelScene::setContent(VoxelContent content) {
    m_parts->wanted = std::move(content);
}

void VoxelScene::draw(int width, int height, double pixelRatio) {
    Parts& parts = *m_parts;
    parts.window->SetIsCurrent(true);
    parts.window->SetReadyForRendering(true);
    parts.stage = isSetUp() ? parts.stage : Stage(int(parts.stage) + 1);
    parts.axes->SetVisibility(isSetUp());
    if (parts.stage == Stage::Window) {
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
    if (parts.stage >= Stage::Props) {
        parts.renewProps();
        parts.labelAxes(pixelRatio);
        if (!parts.framed)
            parts.frameCamera();
    }
    parts.renderer->ResetCameraClippingRange();
    parts.window->Render();
    state->Pop();
    parts.window->SetReadyForRendering(false);
}

bool VoxelScene::isSetUp() const {
    return m_parts->stage == Stage::Axes;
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

std::optional<VoxelScene::Pick> VoxelScene::pick(int x, int y) const {
    const Parts& parts = *m_parts;
    if (!parts.columns)
        return std::nullopt;
    double ends[2][4];
    for (int depth : {0, 1}) {
        parts.renderer->SetDisplayPoint(x, parts.window->GetSize()[1] - 1 - y, depth);
        parts.renderer->DisplayToWorld();
        parts.renderer->GetWorldPoint(ends[depth]);
    }
    const double ray[] = {ends[1][0] - ends[0][0], ends[1][1] - ends[0][1], ends[1][2] - ends[0][2]};
    std::optional<Pick> picked;
    double nearest = INFINITY;
    const std::vector<Rect>& rects = parts.shown.columns->rects;
    for (size_t column = 0; column < rects.size(); ++column) {
        double point[3], distance = 0;
        if (vtkBox::IntersectBox(parts.space.bounds(rects[column], parts.space.fromHours, parts.space.toHours).data(),
                                 ends[0], ray, point, distance) &&
            distance < nearest) {
            nearest = distance;
            picked =
                Pick{parts.shown.columns->leaves[column], std::min(point[2] / VoxelSpace::dayHeight * 24, 24 - 1e-6)};
        }
    }
    return picked;
}

} // namespace lmc::render
