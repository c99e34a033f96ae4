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
    /// What the map shows, and the ends of its scale.
    void setMapLegend(const QString& title, const std::pair<QString, QString>& ends);
    /// With a colour, the left button paints instead of orbiting.
    void setBrush(const std::optional<QColor>& colour);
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
    /// What lies under the brush.
    void brushed(const std::vector<lmc::scene::Place>& places);
    void strokeEnded();

private:
    void dab(QPointF centre);
    std::optional<scene::LevelMesh::Hit> hitAt(QPointF position) const;
    void advanceFlight();
    void meter();
    render::Look lookToDraw() override;
    void draw() override;
    void drawOver(QPainter& painter) override;
    bool markerIsHidden() const override;
    void dragStarted(const QMouseEvent& event, QPointF start) override;
    void dragged(const QMouseEvent& event, QPointF motion) override;
    void dragEnded() override;
    void hovered(QPointF position) override;
    void leaveEvent(QEvent*) override;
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
    std::pair<QString, QString> m_mapEnds;
    QString m_note;
    std::optional<QColor> m_brush;
    std::optional<QPointF> m_pointer;
    /// In pixels.
    double m_brushRadius = 28;
    bool m_paints = false;
};

} // namespace lmc::widgets
