#include "render/gl/stream_texture.h"

#include "codec/core/text.h"
#include "render/gl/stream_copy.h"

#include <QOpenGLContext>

#include <thread>

namespace lmc::render {
namespace {

/// There is one thread, but room for the pages of this many, since the window draws far less often than a game.
constexpr int workersOfRoom = 4;

Texture::Format glFormatOf(rt::Format format) {
    if (format == rt::Format::R11G11B10F)
        return {GL_R11F_G11F_B10F, GL_RGB, GL_UNSIGNED_INT_10F_11F_11F_REV};
    if (!rt::hasBlocks(format))
        return Texture::Format::of(PixelFormat(format));
    if (!QOpenGLContext::currentContext()->hasExtension("GL_ARB_texture_compression_bptc"))
        throw Error(Text::tr("This graphics card cannot show BC6H or BC7. Choose another format."));
    if (format == rt::Format::Bc6H)
        return {GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT, GL_RGB, GL_FLOAT};
    return {GL_COMPRESSED_RGBA_BPTC_UNORM, GL_RGBA, GL_UNSIGNED_BYTE};
}

} // namespace

struct StreamTexture::Engine {
    Engine(const lightmap::Footage& footage, const lightmap::GameFormat& choice)
        : copy(footage, choice, workersOfRoom), glFormat(glFormatOf(copy.format())) {
        for (Texture& texture : textures)
            texture.reset(footage.track().shape.width, footage.track().shape.height, glFormat, nullptr);
        worker = std::thread([this] { copy.stream().queue().serve(); });
    }
    ~Engine() {
        copy.stream().queue().stop();
        worker.join();
    }

    void take(const lmc_upload& upload) {
        const lmc_rect& rect = upload.rect;
        gl().glBindTexture(GL_TEXTURE_2D, textures[upload.texture].id());
        if (rt::hasBlocks(copy.format()))
            gl().glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, rect.x, rect.y, rect.width, rect.height, glFormat.internal,
                                           GLsizei(upload.bytes), upload.texels);
        else
            gl().glTexSubImage2D(GL_TEXTURE_2D, 0, rect.x, rect.y, rect.width, rect.height, glFormat.layout,
                                 glFormat.type, upload.texels);
    }

    /// It also gives single texels, which may be asked for while no context is current.
    StreamCopy copy;
    Texture::Format glFormat;
    Texture textures[LMC_STREAM_TEXTURES];
    std::thread worker;
};

StreamTexture::StreamTexture(lightmap::Footage footage, const lightmap::GameFormat& format)
    : m_footage(std::move(footage)), m_format(format), m_engine(std::make_unique<Engine>(m_footage, format)) {}

StreamTexture::~StreamTexture() = default;

void StreamTexture::update(double hours) {
    m_engine->copy.update(hours, 0, [this](const lmc_upload& upload) { m_engine->take(upload); });
}

bool StreamTexture::hasPicture() const {
    return m_engine->copy.stream().view().state != LMC_STREAM_EMPTY;
}

bool StreamTexture::isExact() const {
    return m_engine->copy.stream().view().state == LMC_STREAM_EXACT;
}

void StreamTexture::blendInto(Texture& light) {
    const lmc_view view = m_engine->copy.stream().view();
    m_blender.use();
    m_blender.setTexture("first", m_engine->textures[view.first]);
    m_blender.setTexture("second", m_engine->textures[view.second]);
    m_blender.setUniformValue("fraction", view.fraction);
    light.fillWith(m_blender);
}

Rgba StreamTexture::texel(int x, int y) const {
    return m_engine->copy.texel(x, y);
}

} // namespace lmc::render
