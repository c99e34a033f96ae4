#pragma once

#include "app/studio/document.h"
#include "codec/io/meshes/mesh_file.h"
#include "widgets/scene_view.h"

class QToolBar;

namespace lmc::studio {

/// Keeps a scene view's mesh in step with the setting `mesh`, and offers to choose one.
class MeshLoader : public QObject {
    Q_OBJECT

public:
    using Preparer = std::function<render::SurfaceMesh(Mesh)>;
    /// `fallback` gives the mesh while the setting is empty. It and `prepare` run in the background, and may be empty.
    MeshLoader(Document& document, widgets::SceneView* view, QToolBar* bar, std::function<Mesh()> fallback,
               io::UvSet uvSet = io::UvSet::Lightmap, Preparer prepare = {});

private:
    void load();

    Document& m_document;
    widgets::SceneView* m_view;
    std::function<Mesh()> m_fallback;
    io::UvSet m_uvSet;
    Preparer m_prepare;
    std::optional<std::string> m_path;
    Job m_job;
};

} // namespace lmc::studio
