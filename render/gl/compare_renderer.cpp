#include "render/gl/compare_renderer.h"

namespace lmc::render {

/// Grown to a grid, so that a small pan needs nothing new, and thinning keeps to the same texels.
static Rect onGrid(const Rect& rect, int step, const Rect& bounds) {
    const int grid = 32 * step, left = rect.x / grid * grid, top = rect.y / grid * grid;
    const auto upTo = [grid](int length) { return (length + grid - 1) / grid * grid; };
    return Rect{left, top, upTo(rect.right() - left), upTo(rect.bottom() - top)}.intersected(bounds);
}

void CompareRenderer::load(const Comparison& comparison, const Rect& visible, double texelsPerPixel) {
    m_inParts = comparison.isLarge();
    if (m_inParts) {
        const auto step = int(std::bit_floor(unsigned(std::clamp(texelsPerPixel, 1.0, 1024.0))));
        m_parts.load(comparison.partAt(onGrid(visible, step, comparison.bounds()), step, comparison.showsTree));
    } else {
        if (comparison.reference)
            m_reference.show(comparison.reference, comparison.hours, comparison.referenceStreaming());
        if (comparison.decoded)
            m_decoded.show(comparison.decoded, comparison.hours, comparison.streaming);
    }
    if (comparison.overlay && comparison.overlay != std::exchange(m_overlayImage, comparison.overlay))
        m_overlay.reset(*comparison.overlay);
    if (comparison.padding && comparison.padding != std::exchange(m_paddingImage, comparison.padding))
        m_padding.reset(*comparison.padding);
}

CompareRenderer::Textures CompareRenderer::texturesOf(const Comparison& comparison) const {
    if (!m_inParts)
        return {comparison.reference ? &m_reference.light() : nullptr,
                comparison.decoded ? &m_decoded.light() : nullptr, comparison.decoded ? &m_decoded.leaves() : nullptr,
                comparison.bounds(), 1};
    const RegionLoader::Request& shown = m_parts.shown();
    return {shown.reference ? &m_parts.reference() : nullptr, shown.decoded ? &m_parts.decoded() : nullptr,
            shown.decoded && shown.needsLeaves ? &m_parts.leaves() : nullptr, shown.rect, shown.step};
}

void CompareRenderer::colour(const Comparison& comparison, const Textures& textures, const Pane& pane) {
    const Content content = pane.content;
    Texture& picture = m_pictures[size_t(content)];
    const Texture& first = *(content == Content::Decoded ? textures.decoded : textures.reference);
    if (picture.width() != first.width() || picture.height() != first.height())
        picture.resetWithRoom(first.width(), first.height(), Texture::Format::of(PixelFormat::Rgba8), nullptr);
    Program& program = content == Content::Difference ? m_subtracting : m_colouring;
    program.use();
    comparison.look.applyTo(program);
    program.setTexture("first", first);
    program.setTexture("second", textures.decoded ? *textures.decoded : first);
    program.setUniformValue("flagsValues", comparison.flagsValues);
    picture.fillWith(program);
    if (comparison.padding && content == Content::Difference) {
        // Padding becomes transparent, and pane.frag puts stripes behind what is.
        gl().glBlendFunc(GL_ZERO, GL_ONE_MINUS_SRC_ALPHA);
        blend(m_padding, 1, textures, picture);
    }
    if (comparison.overlay && pane.showsOverlay) {
        gl().glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
        blend(m_overlay, comparison.overlayScale, textures, picture);
    }
}

void CompareRenderer::blend(const Texture& overlay, int scale, const Textures& textures, Texture& picture) {
    const float texelsPerPixel = float(textures.step) / float(scale);
    m_placing.use();
    m_placing.setTexture("picture", overlay);
    m_placing.setUniformValue("origin", -QPointF(textures.rect.x, textures.rect.y) / textures.step);
    m_placing.setUniformValue("texelsPerPixel", texelsPerPixel, texelsPerPixel);
    m_placing.setUniformValue("level", 0);
    m_placing.setUniformValue("size", QSize(overlay.width(), overlay.height()));
    m_placing.setUniformValue("hatches", false);
    gl().glEnable(GL_BLEND);
    picture.fillWith(m_placing);
    gl().glDisable(GL_BLEND);
}

void CompareRenderer::draw(const Comparison& comparison, const std::vector<Pane>& panes, QSize target) {
    const Textures textures = texturesOf(comparison);
    const Rect& rect = textures.rect;
    for (const Pane& pane : panes) {
        const double zoom = pane.atlas.width() / comparison.bounds().width;
        const QRectF area(pane.atlas.topLeft() + QPointF(rect.x, rect.y) * zoom,
                          QSizeF(rect.width, rect.height) * zoom);
        const QRect visible = pane.clip & area.toRect();
        if (visible.isEmpty() || (pane.content != Content::Decoded && !textures.reference) ||
            (pane.content != Content::Reference && !textures.decoded))
            continue;
        const auto texelsPerPixel = float(1 / (zoom * textures.step));
        const auto coarsest =
            int(std::bit_width(unsigned(std::max({rect.width / textures.step, rect.height / textures.step, 1})))) - 1;
        const int level = std::clamp(int(std::lround(std::log2(texelsPerPixel))), 0, coarsest);
        colour(comparison, textures, pane);
        gl().glViewport(visible.x(), target.height() - visible.y() - visible.height(), visible.width(),
                        visible.height());
        const auto place = [&](Program& program, const char* name, const Texture& texture) {
            program.use();
            program.setTexture(name, texture);
            program.setUniformValue("origin", QPointF(area.left(), target.height() - area.top()));
            program.setUniformValue("texelsPerPixel", texelsPerPixel, -texelsPerPixel);
            program.setUniformValue("hatches", true);
            program.setUniformValue("level", level);
            program.setUniformValue("size", QSize(texture.width(), texture.height()));
            program.fill();
        };
        place(m_placing, "picture", m_pictures[size_t(pane.content)]);

        if (comparison.showsTree && textures.leaves)
            place(m_outlining, "leaves", *textures.leaves);
    }
    gl().glViewport(0, 0, target.width(), target.height());
}

Rgba CompareRenderer::texel(Content content, int x, int y) const {
    const auto texelOf = [&](bool ofDecoded) {
        return m_inParts ? m_parts.texel(ofDecoded, x, y) : (ofDecoded ? m_decoded : m_reference).texel(x, y);
    };
    Rgba value = texelOf(content != Content::Reference);
    for (size_t channel = 0; content == Content::Difference && channel < 4; ++channel)
        value[channel] -= texelOf(false)[channel];
    return value;
}

} // namespace lmc::render
