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
    /// `fallback` gives the mesh while the setting is empty. It runs in the background, and may be empty.
    MeshLoader(Document& document, widgets::SceneView* view, QToolBar* bar, std::function<Mesh()> fallback,
               io::UvSet uvSet = io::UvSet::Lightmap);

private:
    void load();

    Document& m_document;
    widgets::SceneView* m_view;
    std::function<Mesh()> m_fallback;
    io::UvSet m_uvSet;
    std::optional<std::string> m_path;
    Job m_job;
};

} // namespace lmc::studio
