// Draws through the runtime's stream, so that the picture has the very texels that a game gets.
#pragma once

#include "codec/lightmap/play/footage.h"
#include "render/gl/gl.h"

#include <functional>

namespace lmc::lightmap {
struct GameFormat;
}

namespace lmc::render {

struct Streaming {
    /// Null for the exact decode.
    const lightmap::GameFormat* format = nullptr;
    /// Asks for another draw soon, while the stream is behind.
    std::function<void()> redraw;
};

class StreamTexture {
public:
    /// A format that the graphics card lacks is an Error.
    StreamTexture(lightmap::Footage footage, const lightmap::GameFormat& format);
    ~StreamTexture();

    const lightmap::GameFormat& format() const { return m_format; }
    /// Uploads what a thread has decoded since the last call, and never waits for it. A damaged key is an Error.
    void update(double hours);
    bool hasPicture() const;
    bool isExact() const;

    /// These two need a picture.
    void blendInto(Texture& light);
    Rgba texel(int x, int y) const;

private:
    struct Engine;

    lightmap::Footage m_footage;
    const lightmap::GameFormat& m_format;
    Program m_blender{"fill.vert", {"lmc_playback.glsl", "blend_stream.frag"}};
    std::unique_ptr<Engine> m_engine;
};

} // namespace lmc::render
