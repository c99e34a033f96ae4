#pragma once

#include "render/gl/compare_renderer.h"
#include "render/gl/live_sun.h"
#include "render/gl/probe_spheres.h"

#include <map>

namespace lmc::render {

/// An atlas at one time. What is null is not known yet.
struct AtlasStill {
    std::shared_ptr<const Image> reference, decoded;
    /// Rgba8 with a colour for each patch or leaf, and how much of that picture the atlas covers.
    std::shared_ptr<const Image> heat;
    QPointF heatSpan{1, 1};
};

/// All that lights a level.
struct LevelLight {
    /// The atlas that is being tuned plays from its keys. Of its still, only the heat is used.
    int openAtlas = 0;
    Comparison open;
    std::map<int, AtlasStill> stills;
    bool showsHeat = false;
    /// For the open atlas: Rgba8 with a tint for each patch, or null; and the texels that are outlined.
    std::shared_ptr<const Image> tint;
    QPointF tintSpan{1, 1};
    Rect selected;
    /// It is added to every lightmap, unless it is black.
    lightmap::Sun sun;
    ProbeComparison probes;
};

/// Lights a mesh by its atlases with whatever `source` gives at each draw.
class LightmapShader final : public SurfaceShader {
public:
    /// `ready` is called on any thread when there is something new to draw.
    LightmapShader(std::function<LevelLight()> source, std::function<void()> ready)
        : m_source(std::move(source)), m_large(RegionLoader::Use::Filtered, std::move(ready)) {}

    QStringList sources() const override { return {"live_sun.glsl", "lightmap_surface.glsl"}; }
    bool prepare() override;
    void drawBefore(const Occluder& mesh) override;
    void drawAfter(const Occluder& mesh, const SurfaceShot& shot) override;
    void bind(Program& program) override;
    void bindAtlas(Program& program, int atlas) override;

    bool isBehind() const { return m_light.open.isLarge() && m_large.isBusy(); }
    /// The original's if there is one, as it was last prepared. Black where nothing is known.
    Rgba lightAt(const scene::Place& place) const;
    /// Zero unless a live sun shines.
    Vec3 towardsSun() const;

private:
    Rgba bakedLightAt(const scene::Place& place) const;

    struct Upload {
        std::shared_ptr<const Image> image;
        Texture texture;

        void show(const std::shared_ptr<const Image>& wanted, GLenum filter);
    };
    struct Uploads {
        Upload reference, decoded, heat;
    };

    std::function<LevelLight()> m_source;
    LevelLight m_light;
    ClipTexture m_reference, m_decoded;
    RegionLoader m_large;
    const Texture *m_openReference = nullptr, *m_openDecoded = nullptr;
    std::map<int, Uploads> m_uploads;
    Upload m_tint;
    LiveSun m_sun;
    /// Made when there first are probes to show.
    std::optional<ProbeSpheres> m_spheres;
};

} // namespace lmc::render
