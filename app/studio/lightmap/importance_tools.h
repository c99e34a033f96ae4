#pragma once

#include "app/studio/lightmap/view_state.h"
#include "codec/lightmap/signal/importance.h"
#include "widgets/image_view.h"
#include "widgets/level_scene_view.h"

class QActionGroup;
class QMenu;
class QToolBar;

namespace lmc::studio {

/// None if its text is not valid: the encoder says what is wrong with that.
lightmap::Importance importanceIn(const Settings& settings);

/// Makes parts of the atlas more or less important: by a rectangle in the images, by a brush in the scene, or by
/// object. It shows what is marked in both.
class ImportanceTools : public QObject {
    Q_OBJECT

public:
    ImportanceTools(ViewState& state, widgets::ImageView& images, widgets::LevelSceneView& scene, QObject* parent);

    /// The level's name, without what it does.
    static QString nameOf(int level);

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
    int level() const;
    void follow();
    void show();
    void brush(const std::vector<scene::Place>& places);
    void markObject(int level);
    void commit();

    ViewState& m_state;
    widgets::ImageView& m_images;
    widgets::LevelSceneView& m_scene;
    QAction *m_paint, *m_clear;
    QActionGroup* m_levels;
    QMenu *m_levelMenu, *m_objectMenu;
    QList<QAction*> m_objectActions;
    /// The document's, and during a stroke what that has added.
    lightmap::Importance m_importance;
    std::optional<Settings> m_followed;
    std::shared_ptr<const Image> m_tint;
    int m_atlas = 0;
};

} // namespace lmc::studio
