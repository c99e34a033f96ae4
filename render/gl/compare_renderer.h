#pragma once

#include "render/gl/clip_texture.h"
#include "render/gl/look.h"
#include "render/gl/region_loader.h"

namespace lmc::render {

/// Two layers to compare. Either may be absent.
struct Comparison {
    lightmap::Footage reference, decoded;
    double hours = 0;
    Look look;
    /// Rgba8, blended over the panes that ask for it. May be null.
    std::shared_ptr<const Image> overlay;
    bool showsTree = false;
    /// Marks NaN in magenta, Inf in cyan and negative values in green.
    bool flagsValues = false;
    /// For the decoded layer.
    Streaming streaming;
    /// The texels to a side that each of the overlay's covers.
    int overlayScale = 1;
    /// The reference is another file, which a game would stream in the same format.
    bool streamsReference = false;

    Streaming referenceStreaming() const {
        return streamsReference ? streaming : Streaming();
    } /// Rgba8 of the atlas's size. Where it is opaque, the difference is hatched. May be null.
    std::shared_ptr<const Image> padding;

    Rect bounds() const {
        return reference ? reference.track().shape.bounds() : decoded ? decoded.track().shape.bounds() : Rect();
    }
    /// Then it is decoded in the background, and drawn a little late.
    bool isLarge() const { return bounds().area() > mostTexelsAtOnce; }
    /// For a large one: every step'th texel of the rectangle.
    RegionLoader::Request partAt(const Rect& rect, int step, bool needsLeaves) const {
        return {reference, decoded, hours, rect, step, needsLeaves, referenceStreaming().format, streaming.format};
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
        bool showsOverlay = false;
    };

    /// `ready` is called on any thread when there is something new to draw.
    explicit CompareRenderer(std::function<void()> ready) : m_parts(RegionLoader::Use::Texels, std::move(ready)) {}

    /// Brings the layers to their time. It must come before draw() and texel().
    void load(const Comparison& comparison, const Rect& visible, double texelsPerPixel);
    /// Whether what was last loaded is still to come.
    bool isBehind() const { return m_inParts && m_parts.isBusy(); }
    void draw(const Comparison& comparison, const std::vector<Pane>& panes, QSize target);
    /// A value as it was last loaded.
    Rgba texel(Content content, int x, int y) const;

private:
    /// They hold every step'th texel of the rectangle. Any may be null.
    struct Textures {
        const Texture *reference, *decoded, *leaves;
        Rect rect;
        int step;
    };
    Textures texturesOf(const Comparison& comparison) const;
    void blend(const Texture& overlay, int scale, const Textures& textures, Texture& picture);
    void colour(const Comparison& comparison, const Textures& textures, const Pane& pane);

    ClipTexture m_reference, m_decoded;
    RegionLoader m_parts;
    bool m_inParts = false;
    /// Each job has its own, because software drivers pay for a branch that is not taken.
    Program m_colouring{"fill.vert", {"look.glsl", "atlas.frag"}},
        m_subtracting{"fill.vert", {"look.glsl", "atlas_difference.frag"}}, m_placing{"fill.vert", {"pane.frag"}},
        m_outlining{"fill.vert", {"tree.frag"}};
    Texture m_pictures[3], m_overlay, m_padding;
    std::shared_ptr<const Image> m_overlayImage, m_paddingImage;
};

} // namespace lmc::render
