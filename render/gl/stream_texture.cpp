#include "render/gl/stream_texture.h"

#include "codec/io/images/block_image.h"
#include "render/gl/stream_copy.h"

#include <QOpenGLContext>

#include <thread>

namespace lmc::render {
namespace {

/// There is one thread, but room for the pages of this many, since the window draws far less often than a game.
constexpr int workersOfRoom = 4;

bool cardHas(rt::Format format) {
    const char* extension = rt::factsOf(format).gl.extension;
    return !extension || QOpenGLContext::currentContext()->hasExtension(extension);
}

} // namespace

struct StreamTexture::Engine {
    Engine(const lightmap::Footage& footage, const lightmap::GameFormat& choice)
        : copy(footage, choice, workersOfRoom), onCard(cardHas(copy.format())),
          glFormat(Texture::Format::of(onCard ? copy.format() : PixelFormat::Rgba16F)) {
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
        const auto* bytes = static_cast<const uint8_t*>(upload.texels);
        if (!onCard)
            gl().glTexSubImage2D(
                GL_TEXTURE_2D, 0, rect.x, rect.y, rect.width, rect.height, glFormat.layout, glFormat.type,
                io::decodeBlockImage({copy.format(), rect.width, rect.height, {bytes, bytes + upload.bytes}})
                    .converted(PixelFormat::Rgba16F)
                    .at(0, 0));
        else if (rt::hasBlocks(copy.format()))
            gl().glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, rect.x, rect.y, rect.width, rect.height, glFormat.internal,
                                           GLsizei(upload.bytes), upload.texels);
        else
            gl().glTexSubImage2D(GL_TEXTURE_2D, 0, rect.x, rect.y, rect.width, rect.height, glFormat.layout,
                                 glFormat.type, upload.texels);
    }

    /// It also gives single texels, which may be asked for while no context is current.
    StreamCopy copy;
    /// Blocks that the card lacks, as desktops lack ASTC, are decoded here.
    bool onCard;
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
