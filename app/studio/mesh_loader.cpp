#include "app/studio/mesh_loader.h"

#include "app/studio/dialogs.h"
#include "widgets/icons.h"

#include <QToolBar>

namespace lmc::studio {

MeshLoader::MeshLoader(Document& document, widgets::SceneView* view, QToolBar* bar, std::function<Mesh()> fallback,
                       io::UvSet uvSet, Preparer prepare)
    : QObject(view), m_document(document), m_view(view), m_fallback(std::move(fallback)), m_uvSet(uvSet),
      m_prepare(std::move(prepare)) {
    QAction* choose = bar->addAction(tr("Choose Mesh…"), this, [this] {
        askForPath(m_view->window(), PathUse::Open, tr("Choose a Mesh"), tr("Meshes (*.obj *.gltf *.glb *.fbx)"), {},
                   [this](const std::filesystem::path& path) { m_document.change("mesh", toUtf8(path)); });
    });
    widgets::named(choose, "choose-mesh")->setPriority(QAction::LowPriority);
    choose->setToolTip(tr("Choose an OBJ or glTF mesh with UVs for this data."));
    connect(&document, &Document::settingsChanged, this, &MeshLoader::load);
    // Without a mesh, it is the one thing to do here.
    connect(view, &widgets::SceneView::meshChanged, choose, [view, choose, bar] {
        choose->setPriority(view->mesh() ? QAction::LowPriority : QAction::NormalPriority);
        bar->widgetForAction(choose)->updateGeometry();
    });
    connect(&m_job, &Job::failed, view, &widgets::SceneView::setMessage);
    load();
}

void MeshLoader::load() {
    const std::string path = m_document.settings().text("mesh");
    if (std::exchange(m_path, path) == path)
        return;
    m_job.cancel();
    m_view->setMesh(nullptr);
    if (path.empty() && !m_fallback)
        return m_view->setMessage(tr("To see the light on the level, choose a mesh with the atlas's UVs, or put a "
                                     "scene.obj beside the frames."));
    m_view->setMessage({});
    m_job.start(
        {},
        [path, input = m_document.opened().input, fallback = m_fallback, uvSet = m_uvSet,
         prepare = m_prepare](const Progress&) {
            Mesh mesh = path.empty() ? fallback() : io::readMesh(pathFromUtf8(path), uvSet, input);
            return std::make_shared<const render::SurfaceMesh>(prepare ? prepare(std::move(mesh))
                                                                       : render::SurfaceMesh(std::move(mesh)));
        },
        [this](const auto& mesh) { m_view->setMesh(mesh); });
}

} // namespace lmc::studio
