#include "render/gl/compare_renderer.h"

namespace lmc::render {

void CompareRenderer::colour(const Comparison& comparison, Content content, bool shrunk) {
    Texture& picture = m_pictures[size_t(content)];
    const Rect bounds = comparison.bounds();
    if (picture.width() != bounds.width || picture.height() != bounds.height)
        picture.reset(bounds.width, bounds.height, Texture::Format::of(PixelFormat::Rgba8), nullptr);
    m_colouring.use();
    comparison.look.applyTo(m_colouring);
    m_colouring.setTexture("first", (content == Content::Decoded ? m_decoded : m_reference).light());
    m_colouring.setTexture("second", m_decoded.light());
    m_colouring.setTexture("overlay", m_overlay);
    m_colouring.setUniformValue("isDifference", content == Content::Difference);
    m_colouring.setUniformValue("hasOverlay", comparison.overlay != nullptr && content != Content::Difference);
    m_colouring.setUniformValue("flagsValues", comparison.flagsValues);
    picture.fillWith(m_colouring);
    picture.setFilters(shrunk ? GL_LINEAR_MIPMAP_NEAREST : GL_NEAREST, GL_NEAREST);
    if (shrunk)
        gl().glGenerateMipmap(GL_TEXTURE_2D);
}

void CompareRenderer::draw(const Comparison& comparison, const std::vector<Pane>& panes, QSize target) {
    if (comparison.reference)
        m_reference.show(comparison.reference, comparison.hours);
    if (comparison.decoded)
        m_decoded.show(comparison.decoded, comparison.hours);
    if (comparison.overlay && comparison.overlay != std::exchange(m_overlayImage, comparison.overlay))
        m_overlay.reset(*comparison.overlay);

    for (const Pane& pane : panes) {
        const QRect visible = pane.clip & pane.atlas.toRect();
        if (visible.isEmpty() || (pane.content != Content::Decoded && !comparison.reference) ||
            (pane.content != Content::Reference && !comparison.decoded))
            continue;
        const auto texelsPerPixel = float(comparison.bounds().width / pane.atlas.width());
        colour(comparison, pane.content, texelsPerPixel > 1);
        m_placing.use();
        m_placing.setTexture("picture", m_pictures[size_t(pane.content)]);
        m_placing.setTexture("leaves", m_decoded.leaves());
        m_placing.setUniformValue("origin", QPointF(pane.atlas.left(), target.height() - pane.atlas.top()));
        m_placing.setUniformValue("texelsPerPixel", texelsPerPixel, -texelsPerPixel);
        m_placing.setUniformValue("showsTree", comparison.showsTree && comparison.decoded);
        gl().glViewport(visible.x(), target.height() - visible.y() - visible.height(), visible.width(),
                        visible.height());
        m_placing.fill();
    }
    gl().glViewport(0, 0, target.width(), target.height());
}

Rgba CompareRenderer::texel(Content content, int x, int y) const {
    Rgba value = (content == Content::Reference ? m_reference : m_decoded).texel(x, y);
    for (size_t channel = 0; content == Content::Difference && channel < 4; ++channel)
        value[channel] -= m_reference.texel(x, y)[channel];
    return value;
}

} // namespace lmc::render
