#include "render/gl/compare_renderer.h"

namespace lmc::render {

void CompareRenderer::colour(const Comparison& comparison, Content content, bool shrunk) {
    Texture& picture = m_pictures[size_t(content)];
    const Rect bounds = comparison.bounds();
    if (picture.width() != bounds.width || picture.height() != bounds.height)
        picture.reset(bounds.width, bounds.height, Texture::Format::of(PixelFormat::Rgba8), nullptr);
    Program& program = content == Content::Difference ? m_subtracting : m_colouring;
    program.use();
    comparison.look.applyTo(program);
    program.setTexture("first", (content == Content::Decoded ? m_decoded : m_reference).light());
    program.setTexture("second", m_decoded.light());
    program.setUniformValue("flagsValues", comparison.flagsValues);
    picture.fillWith(program);
    if (comparison.overlay && content != Content::Difference) {
        m_placing.use();
        m_placing.setTexture("picture", m_overlay);
        m_placing.setUniformValue("origin", QPointF());
        m_placing.setUniformValue("texelsPerPixel", 1.f, 1.f);
        m_placing.setUniformValue("level", 0);
        gl().glEnable(GL_BLEND);
        gl().glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
        picture.fillWith(m_placing);
        gl().glDisable(GL_BLEND);
    }
    picture.setFilters(shrunk ? GL_NEAREST_MIPMAP_NEAREST : GL_NEAREST, GL_NEAREST);
    if (shrunk)
        gl().glGenerateMipmap(GL_TEXTURE_2D);
}

void CompareRenderer::load(const Comparison& comparison) {
    if (comparison.reference)
        m_reference.show(comparison.reference, comparison.hours);
    if (comparison.decoded)
        m_decoded.show(comparison.decoded, comparison.hours, comparison.streaming);
    if (comparison.overlay && comparison.overlay != std::exchange(m_overlayImage, comparison.overlay))
        m_overlay.reset(*comparison.overlay);
}

void CompareRenderer::draw(const Comparison& comparison, const std::vector<Pane>& panes, QSize target) {
    for (const Pane& pane : panes) {
        const QRect visible = pane.clip & pane.atlas.toRect();
        if (visible.isEmpty() || (pane.content != Content::Decoded && !comparison.reference) ||
            (pane.content != Content::Reference && !comparison.decoded))
            continue;
        const auto texelsPerPixel = float(comparison.bounds().width / pane.atlas.width());
        const auto coarsest =
            int(std::bit_width(unsigned(std::max(comparison.bounds().width, comparison.bounds().height)))) - 1;
        const int level = std::clamp(int(std::lround(std::log2(texelsPerPixel))), 0, coarsest);
        colour(comparison, pane.content, level > 0);
        gl().glViewport(visible.x(), target.height() - visible.y() - visible.height(), visible.width(),
                        visible.height());
        const auto place = [&](Program& program, const char* name, const Texture& texture) {
            program.use();
            program.setTexture(name, texture);
            program.setUniformValue("origin", QPointF(pane.atlas.left(), target.height() - pane.atlas.top()));
            program.setUniformValue("texelsPerPixel", texelsPerPixel, -texelsPerPixel);
            program.setUniformValue("level", level);
            program.fill();
        };
        place(m_placing, "picture", m_pictures[size_t(pane.content)]);

        if (comparison.showsTree && comparison.decoded)
            place(m_outlining, "leaves", m_decoded.leaves());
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
