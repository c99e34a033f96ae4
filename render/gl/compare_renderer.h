#pragma once

#include "render/gl/clip_texture.h"
#include "render/gl/look.h"

namespace lmc::render {

/// Two layers to compare. Either may be absent.
struct Comparison {
    lightmap::Footage reference, decoded;
    double hours = 0;
    Look look;
    /// Rgba8, blended over the pictures. May be null.
    std::shared_ptr<const Image> overlay;
    bool showsTree = false;
    /// Marks NaN in magenta, Inf in cyan and negative values in green.
    bool flagsValues = false;
    /// For the decoded layer.
    Streaming streaming;

    Rect bounds() const {
        return reference ? reference.track().shape.bounds() : decoded ? decoded.track().shape.bounds() : Rect();
    }
};

/// Draws the original, the decoded layer and their difference into rectangles of the current framebuffer.
class CompareRenderer {
public:
    enum class Content { Reference, Decoded, Difference };

    /// In device pixels from the top left.
    struct Pane {
        Content content;
        QRect clip;
        /// Where the whole atlas lies.
        QRectF atlas;
    };

    /// Brings the layers to their time. It must come before draw() and texel().
    void load(const Comparison& comparison);
    void draw(const Comparison& comparison, const std::vector<Pane>& panes, QSize target);
    /// A value as it was last loaded.
    Rgba texel(Content content, int x, int y) const;

private:
    void colour(const Comparison& comparison, Content content, bool shrunk);

    ClipTexture m_reference, m_decoded;
    /// Each job has its own, because software drivers pay for a branch that is not taken.
    Program m_colouring{"fill.vert", {"look.glsl", "atlas.frag"}},
        m_subtracting{"fill.vert", {"look.glsl", "atlas_difference.frag"}}, m_placing{"fill.vert", {"pane.frag"}},
        m_outlining{"fill.vert", {"tree.frag"}};
    Texture m_pictures[3], m_overlay;
    std::shared_ptr<const Image> m_overlayImage;
};

} // namespace lmc::render
