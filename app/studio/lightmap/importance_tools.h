#pragma once

#include "app/studio/lightmap/view_state.h"
#include "widgets/image_view.h"
#include "widgets/level_scene_view.h"

class QActionGroup;
class QMenu;
class QToolBar;

namespace lmc::studio {

/// Makes parts of the atlas more or less important: by a rectangle in the images, by a brush in the scene, or by
/// object. It shows what is marked in both.
class ImportanceTools : public QObject {
    Q_OBJECT

public:
    ImportanceTools(ViewState& state, widgets::ImageView& images, widgets::LevelSceneView& scene, QObject* parent);

    /// Switches painting on and off.
    QAction* paintAction() const { return m_paint; }
    /// For the Edit menu.
    QList<QAction*> commands() const;
    /// Each gives the selected object a level.
    const QList<QAction*>& objectActions() const { return m_objectActions; }
    void addTo(QToolBar* bar);

    /// Rgba8, with a texel for each patch. Null while nothing is marked.
    const std::shared_ptr<const Image>& tint() const { return m_tint; }
    /// The scene's number for the open atlas.
    void setAtlas(int atlas) { m_atlas = atlas; }

signals:
    void described(const QString& text);

private:
    QAction *m_paint, *m_clear;
    QList<QAction*> m_objectActions;
    std::shared_ptr<const Image> m_tint;
    int m_atlas = 0;
};

} // namespace lmc::studio
