#pragma once

#include "codec/lightmap/data/sun_track.h"
#include "render/gl/surface_renderer.h"

namespace lmc::render {

/// The sun as a game would draw it, with one shadow map over the whole mesh. live_sun.glsl reads it.
class LiveSun {
public:
    LiveSun() = default;
    LiveSun(const LiveSun&) = delete;
    ~LiveSun();

    /// It draws the shadow map only if the sun shines and has moved.
    void place(const lightmap::Sun& sun, const Occluder& mesh);
    void bind(Program& program) const;

private:
    void resize(int side);
    void drawShadows(const Occluder& mesh);

    lightmap::Sun m_sun;
    QVector3D m_direction;
    /// From the mesh to the shadow map's clip space, and the side of one of its texels in the mesh's units.
    QMatrix4x4 m_projection;
    float m_texelSize = 0;
    Texture m_depths;
    GLuint m_framebuffer = 0;
    /// Made when the sun first shines.
    std::optional<Program> m_program;
};

} // namespace lmc::render
