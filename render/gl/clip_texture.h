// Olsson's section 7.7 on the GPU: two key textures and each leaf's fraction, mixed in the shader that games get.
#pragma once

#include "render/gl/stream_texture.h"

namespace lmc::render {

class ClipTexture {
public:
    /// Brings light() to that footage and time. Only keys that changed are uploaded. A stream decodes in the
    /// background, and until it has its first picture the exact one is shown.
    void show(const lightmap::Footage& footage, double hours, const Streaming& streaming = {});

    /// Rgba32F, with linear filtering.
    const Texture& light() const { return m_light; }
    /// Each texel's leaf. Empty cells have one more than the last leaf.
    const Texture& leaves() const { return m_leaves; }
    /// The same value as in light(), from the CPU's copy of the keys.
    Rgba texel(int x, int y) const;

private:
    void load(const lightmap::Footage& footage);
    /// False if there is no stream, or it has no picture yet.
    bool showStream(double hours, const Streaming& streaming);

    Program m_mixer{"fill.vert", {"lmc_playback.glsl", "mix_keys.frag"}};
    lightmap::Footage m_footage;
    std::optional<double> m_hours;
    std::unique_ptr<lightmap::Player> m_player;
    std::unique_ptr<StreamTexture> m_stream;
    std::vector<uint32_t> m_leafOf;
    Texture m_keys[2], m_leaves, m_fractions, m_light;
};

} // namespace lmc::render
