#pragma once

#include "app/report/report.h"
#include "codec/lightmap/play/footage.h"
#include "render/scene/level_mesh.h"

namespace lmc::app {

/// What a viewpoint sees, original beside decoded. It is ray traced, so it needs no display, and it is lit an atlas at
/// a time, so no two need be in memory.
class ViewpointPictures {
public:
    ViewpointPictures(scene::Viewpoint view, const scene::LevelMesh& mesh);

    double hours() const { return m_view.hours; }
    bool shows(int atlas) const;
    void light(int atlas, const Image& original, const Image& decoded);
    /// Both are exposed alike, for what is in view.
    PictureRow row() const;

private:
    scene::Viewpoint m_view;
    std::vector<scene::Place> m_places;
    /// Alpha tells which pixels were lit.
    Image m_original, m_decoded;
};

} // namespace lmc::app
