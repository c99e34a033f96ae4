#include "render/gl/clip_texture.h"

namespace lmc::render {

void ClipTexture::load(const lightmap::Footage& footage) {
    const lightmap::Track& track = footage.track();
    const int width = track.shape.width, height = track.shape.height;
    m_footage = {};
    m_hours.reset();
    m_stream.reset();
    m_light.reset(width, height, Texture::Format::of(PixelFormat::Rgba32F), nullptr);
    m_light.setFilters(GL_LINEAR, GL_LINEAR);
    m_player = std::make_unique<lightmap::Player>(footage.clip, footage.layer, lightmap::Player::Fetch::Ahead);
    m_leafOf.resize(track.shape.bounds().area());
    track.writeLeafMap(m_leafOf.data(), uint32_t(track.leaves.size()));
    m_leaves.reset(width, height, Texture::integers, m_leafOf.data());
    for (int texture : {0, 1})
        m_keys[texture].reset(m_player->keyTexture(texture));
    m_footage = footage;
}

bool ClipTexture::showStream(double hours, const Streaming& streaming) {
    if (m_stream && &m_stream->format() != streaming.format)
        m_stream.reset();
    if (!streaming.format)
        return false;
    if (!m_stream)
        m_stream = std::make_unique<StreamTexture>(m_footage, *streaming.format);
    m_stream->update(hours);
    if (!m_stream->isExact() && streaming.redraw)
        streaming.redraw();
    if (!m_stream->hasPicture())
        return false;
    m_stream->blendInto(m_light);
    m_hours.reset();
    return true;
}

void ClipTexture::show(const lightmap::Footage& footage, double hours, const Streaming& streaming) {
    if (footage != m_footage)
        load(footage);
    if (showStream(hours, streaming) || m_hours == hours)
        return;
    m_player->seek(hours);
    m_hours = hours;
    for (int texture : {0, 1})
        for (const Rect& rect : m_player->changed(texture))
            m_keys[texture].update(m_player->keyTexture(texture), rect);
    constexpr size_t rowLength = 1024;
    std::vector fractions(m_player->fractions().begin(), m_player->fractions().end());
    const size_t rows = fractions.size() / rowLength + 1;
    fractions.resize(rows * rowLength);
    m_fractions.reset(rowLength, int(rows), Texture::floats, fractions.data());

    m_mixer.use();
    m_mixer.setTexture("key0", m_keys[0]);
    m_mixer.setTexture("key1", m_keys[1]);
    m_mixer.setTexture("leaves", m_leaves);
    m_mixer.setTexture("fractions", m_fractions);
    m_light.fillWith(m_mixer);
}

Rgba ClipTexture::texel(int x, int y) const {
    if (m_stream && m_stream->hasPicture())
        return m_stream->texel(x, y);
    const uint32_t leaf = m_leafOf[size_t(y) * size_t(m_light.width()) + size_t(x)];
    const float fraction = leaf < m_player->fractions().size() ? m_player->fractions()[leaf] : 0;
    Rgba value = m_player->keyTexture(0).texel(x, y);
    const Rgba second = m_player->keyTexture(1).texel(x, y);
    for (size_t channel = 0; channel < 4; ++channel)
        value[channel] = value[channel] * (1 - fraction) + second[channel] * fraction;
    return value;
}

} // namespace lmc::render
