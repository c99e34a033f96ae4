#include "render/gl/stream_texture.h"

#include "codec/core/limits.h"
#include "codec/io/images/block_image.h"
#include "codec/lightmap/play/game_formats.h"
#include "codec/lightmap/play/track_pages.h"
#include "codec/runtime/base/reader.h"
#include "codec/runtime/play/stream.h"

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

Rgba texelIn(const rt::Surface& surface, int x, int y) {
    if (rt::hasBlocks(surface.format)) {
        const uint8_t* block = surface.at(x / rt::blockSide, y / rt::blockSide);
        const auto format = surface.format == rt::Format::Bc6H ? io::BlockFormat::Bc6h : io::BlockFormat::Bc7;
        return io::decodeBlockImage(
                   {format, rt::blockSide, rt::blockSide, Bytes(block, block + io::BlockImage::blockBytes)})
            .texel(x % rt::blockSide, y % rt::blockSide);
    }
    Rgba value;
    if (surface.format != rt::Format::R11G11B10F) {
        unpackTexels(PixelFormat(surface.format), surface.at(x, y), 1, value.data());
        return value;
    }
    // Halves without their sign and their last bits.
    const auto word = rt::loadNumber<uint32_t>(surface.at(x, y));
    return {halfToFloat(uint16_t((word & 2047) << 4)), halfToFloat(uint16_t((word >> 11 & 2047) << 4)),
            halfToFloat(uint16_t(word >> 22 << 5)), 1};
}

} // namespace

struct StreamTexture::Engine {
    Engine(const lightmap::Footage& footage, const lightmap::GameFormat& choice)
        : pages(footage.clip->timeline, footage.track()), format(choice.of(pages.source().shape)),
          glFormat(glFormatOf(format)) {
        const rt::Shape& shape = pages.source().shape;
        const uint64_t bytes = rt::imageBytes(format, shape.width, shape.height);
        requireMemory(double(LMC_STREAM_TEXTURES * bytes));
        if (!stream.open(pages.source(), {format}, false, workersOfRoom))
            throw std::bad_alloc();
        for (int i = 0; i < LMC_STREAM_TEXTURES; ++i) {
            textures[i].reset(shape.width, shape.height, glFormat, nullptr);
            memory[i].resize(bytes);
            copies[i] = rt::Surface::tight(memory[i].data(), shape.width, shape.height, format);
        }
        worker = std::thread([this] { stream.queue().serve(); });
    }
    ~Engine() {
        stream.queue().stop();
        worker.join();
    }

    void take(const lmc_upload& upload) {
        const lmc_rect& rect = upload.rect;
        gl().glBindTexture(GL_TEXTURE_2D, textures[upload.texture].id());
        if (rt::hasBlocks(format))
            gl().glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, rect.x, rect.y, rect.width, rect.height, glFormat.internal,
                                           GLsizei(upload.bytes), upload.texels);
        else
            gl().glTexSubImage2D(GL_TEXTURE_2D, 0, rect.x, rect.y, rect.width, rect.height, glFormat.layout,
                                 glFormat.type, upload.texels);
        const rt::Surface& copy = copies[upload.texture];
        uint8_t* row = copy.at(int(rt::unitsAlong(format, rect.x)), int(rt::unitsAlong(format, rect.y)));
        for (size_t from = 0; from < upload.bytes; from += upload.row_bytes)
            std::memcpy(row + ptrdiff_t(from / upload.row_bytes) * copy.step,
                        static_cast<const uint8_t*>(upload.texels) + from, upload.row_bytes);
    }

    lightmap::TrackPages pages;
    rt::Format format;
    Texture::Format glFormat;
    rt::Stream stream;
    Texture textures[LMC_STREAM_TEXTURES];
    /// For reading single texels, which may be asked for while no context is current.
    Bytes memory[LMC_STREAM_TEXTURES];
    rt::Surface copies[LMC_STREAM_TEXTURES];
    std::thread worker;
};

StreamTexture::StreamTexture(lightmap::Footage footage, const lightmap::GameFormat& format)
    : m_footage(std::move(footage)), m_format(format), m_engine(std::make_unique<Engine>(m_footage, format)) {}

StreamTexture::~StreamTexture() = default;

void StreamTexture::update(double hours) {
    m_engine->stream.update(hours, 0, SIZE_MAX);
    while (const lmc_upload* upload = m_engine->stream.next())
        m_engine->take(*upload);
    m_engine->pages.check(m_engine->stream.fault());
}

bool StreamTexture::hasPicture() const {
    return m_engine->stream.view().state != LMC_STREAM_EMPTY;
}

bool StreamTexture::isExact() const {
    return m_engine->stream.view().state == LMC_STREAM_EXACT;
}

void StreamTexture::blendInto(Texture& light) {
    const lmc_view view = m_engine->stream.view();
    m_blender.use();
    m_blender.setTexture("first", m_engine->textures[view.first]);
    m_blender.setTexture("second", m_engine->textures[view.second]);
    m_blender.setUniformValue("fraction", view.fraction);
    light.fillWith(m_blender);
}

Rgba StreamTexture::texel(int x, int y) const {
    const lmc_view view = m_engine->stream.view();
    Rgba value = texelIn(m_engine->copies[view.first], x, y);
    const Rgba second = texelIn(m_engine->copies[view.second], x, y);
    for (size_t channel = 0; channel < 4; ++channel)
        value[channel] = std::lerp(value[channel], second[channel], view.fraction);
    return value;
}

} // namespace lmc::render
