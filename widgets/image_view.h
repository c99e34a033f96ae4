#pragma once

#include "render/gl/compare_renderer.h"
#include "widgets/gl_view.h"

namespace lmc::widgets {

/// Original, decoded and difference, with one zoom and pan for all.
class ImageView : public GlView {
    Q_OBJECT

public:
    enum class Layout { All, SideBySide, Wipe, Flip, Difference };
    using Content = render::CompareRenderer::Content;

    explicit ImageView(QWidget* parent = nullptr);
    ~ImageView() override;

    /// Zoom and pan stay, unless the size changes.
    void setComparison(render::Comparison comparison);
    /// What fit() shows: the part of the atlas that holds anything. Empty means all.
    void setContentBounds(const Rect& bounds);
    void setNames(const QString& reference, const QString& decoded);
    /// While on, the look's exposure is a correction to what the light in view asks for.
    void setAdapting(bool adapting);
    /// Says that the overlay is a heat map, with these ends. It then takes the last pane, and leaves the others clear.
    void setHeatLegend(std::optional<std::pair<QString, QString>> ends);
    void setPaneLayout(Layout layout);
    /// In Layout::Flip, changes between the two pictures.
    void flip();
    void setSelection(std::optional<QPoint> texel, const Rect& leaf);
    /// Texels that are tinted. Once marking is over, the tint leaves the decoded picture clear.
    struct Region {
        Rect texels;
        QColor colour;
    };
    void setRegions(std::vector<Region> regions);
    /// While on, a drag marks a region instead of panning.
    void setMarking(bool marking);

    void fit() override;
    void showActualSize();
    /// Centres a texel, zoomed in far enough to see it.
    void showTexel(QPoint texel);

    /// Zoom and pan, which hold for an atlas with these bounds.
    struct Framing {
        Rect bounds;
        std::optional<double> zoom;
        QPointF centre;
    };
    Framing framing() const { return {m_comparison.bounds(), m_zoom, m_centre}; }
    void setFraming(const Framing& framing);

    /// Pixels to a texel.
    double zoom() const;
    /// Those that any pane shows.
    Rect visibleTexels() const;
    /// Where a texel's centre is in the first pane with that content.
    QPointF positionOf(QPoint texel, Content content) const;

signals:
    void texelClicked(QPoint texel);
    void regionMarked(lmc::Rect region);
    /// The texel under the mouse and its values, or nothing.
    void described(const QString& text);

private:
    struct Pane {
        Content content;
        QRect frame, clip;
    };
    std::vector<Pane> panes() const;
    QRectF atlasIn(const Pane& pane) const;
    QRectF rectIn(const Pane& pane, const Rect& texels) const;
    QPointF placeAt(QPointF position) const;
    std::optional<QPoint> texelAt(QPointF position) const;
    Rect fitted() const;
    bool has(Content content) const;
    bool wipes() const;
    bool showsHeat(const Pane& pane) const;
    int wipeX() const { return int(m_wipe * width()); }

    render::Look adaptedLook() const;
    void draw() override;
    void drawOver(QPainter& painter) override;
    void drawNumbers(QPainter& painter, const Pane& pane) const;
    void release() override { m_renderer.reset(); }
    void dragStarted(const QMouseEvent& event, QPointF start) override;
    void dragged(const QMouseEvent& event, QPointF motion) override;
    void dragEnded() override;
    void leaveEvent(QEvent*) override { emit described({}); }
    void clicked(QPointF position) override;
    void hovered(QPointF position) override;
    void zoomed(double factor, QPointF centre) override;

    std::unique_ptr<render::CompareRenderer> m_renderer;
    render::Comparison m_comparison;
    render::Look m_drawnLook;
    std::optional<std::pair<QString, QString>> m_heatLegend;
    QString m_referenceName, m_decodedName;
    Layout m_layout = Layout::All;
    /// Unset while the atlas is fitted to the panes.
    std::optional<double> m_zoom;
    QPointF m_centre, m_markStart;
    double m_wipe = 0.5;
    bool m_flipped = false, m_marking = false, m_drawn = false, m_adapting = false;
    enum class Drag { Pan, Wipe, Mark } m_drag = Drag::Pan;
    std::optional<QPoint> m_selectedTexel;
    Rect m_content, m_selectedLeaf, m_marked;
    std::vector<Region> m_regions;
};

/// The ends of the difference's colour scale.
std::pair<QString, QString> legendEnds(const render::Look& look);

} // namespace lmc::widgets
