#pragma once

#include "app/studio/lightmap/lightmap_document.h"
#include "codec/lightmap/play/footage.h"
#include "codec/lightmap/quality/flaws.h"
#include "render/scene/atlas_objects.h"

#include <QElapsedTimer>
#include <QPoint>

namespace lmc::studio {

class Inspection;

/// The time, the layer and the selection that all views of a lightmap document share.
class ViewState : public QObject {
    Q_OBJECT

public:
    ViewState(LightmapDocument& document, QObject* parent);

    LightmapDocument& document() const { return m_document; }
    /// Null without an original.
    const lightmap::Original* original() const;
    /// Of the original, or else of the file. One frame until there is either.
    const lightmap::Timeline& timeline() const;
    std::vector<lightmap::LayerShape> layers() const;

    /// The atlas's. Empty until there is an original or a result.
    Rect bounds() const;
    QPoint texelAt(const Point2& uv) const;

    /// The chosen layer's place among layers(). Irradiance is 0.
    size_t layer() const { return m_layer; }
    lightmap::Role role() const { return m_role; }
    /// Whether it holds directions or other 8-bit data, which get no exposure.
    bool showsData() const { return lightmap::isDirection(m_role) || m_role == LMC_DATA; }
    void setLayer(size_t layer);
    /// That layer of a clip, or nothing.
    static lightmap::Footage footageIn(const std::shared_ptr<const lightmap::Clip>& clip, size_t layer);
    /// A clip's first layer of that role, or nothing.
    static lightmap::Footage footageIn(const std::shared_ptr<const lightmap::Clip>& clip, lightmap::Role role);
    lightmap::Footage originalFootage() const { return footageIn(m_document.originalClip(), m_layer); }
    /// Perhaps a preview.
    lightmap::Footage decodedFootage() const;
    /// Its texels in the texture format, once a result has been measured in that. Its leaves and keys are not the
    /// file's.
    lightmap::Footage sampledFootage() const;
    /// The last finished result, or null.
    std::shared_ptr<const LightmapResult> result() const;
    /// The chosen layer's quality in a result, or null.
    const lightmap::LayerQuality* qualityIn(const std::shared_ptr<const LightmapResult>& result) const;
    /// The same, but only if it belongs to decodedFootage().
    const lightmap::LayerQuality* decodedQuality() const;

    double hours() const { return m_hours; }
    int frame() const { return timeline().nearestFrame(m_hours); }
    void seek(double hours);
    void step(int frames);
    bool isPlaying() const { return m_timer.isActive(); }
    void setPlaying(bool playing);
    void setLooping(bool looping) { m_looping = looping; }

    std::optional<QPoint> texel() const { return m_texel; }
    /// The decoded leaf that holds the selected texel.
    std::optional<size_t> leaf() const;
    /// A texel outside the layer clears the selection.
    void select(QPoint texel);
    void selectLeaf(size_t leaf);
    /// Stops, goes to that time and texel, and asks the views to show it.
    void reveal(QPoint texel, double hours);
    /// The same in its layer. The views outline it and expose for it, until the user goes to another frame or place.
    void revealFlaw(lightmap::Flaw flaw);
    const lightmap::Flaw* flaw() const;
    Inspection& inspection() const { return *m_inspection; }

    /// Of the scene's mesh. Null without one.
    const std::shared_ptr<const scene::AtlasObjects>& objects() const { return m_objects; }
    void setObjects(std::shared_ptr<const scene::AtlasObjects> objects);
    /// The name of the object that uses a texel of the atlas, or empty.
    QString objectAt(QPoint texel) const;
    static QString nameOf(const scene::AtlasObjects::Object& object);
    /// The one that uses the selected texel.
    std::optional<size_t> object() const;
    void revealObject(size_t object);

signals:
    void objectsChanged();
    void timeChanged();
    void playingChanged(bool playing);
    /// The layer, the result or the pinned result.
    void dataChanged();
    void selectionChanged();
    void revealed(QPoint texel);

private:
    void advance();

    LightmapDocument& m_document;
    Inspection* m_inspection;
    std::optional<lightmap::Flaw> m_flaw;
    size_t m_layer = 0;
    lightmap::Role m_role = LMC_IRRADIANCE;
    double m_hours = 0;
    std::optional<QPoint> m_texel;
    std::shared_ptr<const scene::AtlasObjects> m_objects;
    bool m_looping = true;
    QTimer m_timer;
    QElapsedTimer m_clock;
};

} // namespace lmc::studio
