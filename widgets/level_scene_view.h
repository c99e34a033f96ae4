#pragma once

#include "render/gl/lightmap_shader.h"
#include "widgets/scene_view.h"

#include <QElapsedTimer>

namespace lmc::widgets {

/// A level under its lightmaps, to be walked through: the camera knows where the walls are, and the exposure adapts.
class LevelSceneView : public SceneView {
    Q_OBJECT

public:
    /// Its meshes must have been made from a LevelMesh.
    explicit LevelSceneView(const std::function<render::LevelLight()>& light, QWidget* parent = nullptr);

    /// While on, the look's exposure is a correction to what the light in view asks for.
    void setAdapting(bool adapting);
    /// The ends of the heat map's scale.
    void setHeatLegend(const QString& good, const QString& poor);
    /// A line along the bottom. It may be empty.
    void setNote(const QString& note);

    /// Marks the surface that lies nearest to a place, and says whether there is one. `texel` is a texel's side in UVs.
    bool select(const std::optional<scene::Place>& place, float texel);
    void flyToSelection();
    /// Frames the selection, and if that is framed already, the whole.
    void fit() override;

    scene::Viewpoint viewpoint() const;
    void setViewpoint(const scene::Viewpoint& view);
    void flyTo(const scene::Viewpoint& view);
    /// Those that were seen at the last draw.
    const std::vector<int>& atlasesInView() const { return m_atlasesInView; }

signals:
    void placeClicked(int atlas, QPointF uv);

private:
    std::optional<scene::LevelMesh::Hit> hitAt(QPointF position) const;
    void advanceFlight();
    void meter();
    render::Look lookToDraw() override;
    void draw() override;
    void drawOver(QPainter& painter) override;
    bool markerIsHidden() const override;
    void dragStarted(const QMouseEvent& event, QPointF start) override;
    void clicked(QPointF position) override;
    void zoomed(double factor, QPointF centre) override;

    /// The renderer owns it.
    render::LightmapShader* m_shader = nullptr;
    bool m_adapting = true;
    /// The light that the eye has adapted to so far.
    std::optional<float> m_adapted;
    QElapsedTimer m_sinceMetering;
    std::vector<int> m_atlasesInView;
    std::optional<scene::Viewpoint> m_selectionView;
    struct Flight {
        scene::Viewpoint from, to;
        QElapsedTimer clock;
    };
    std::optional<Flight> m_flight;
    QString m_good, m_poor, m_note;
};

} // namespace lmc::widgets
