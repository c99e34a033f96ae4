#include "render/gl/stream_copy.h"

#include "codec/core/limits.h"
#include "codec/io/images/block_image.h"
#include "codec/lightmap/play/mix.h"
#include "codec/runtime/base/reader.h"

#include <cstring>

namespace lmc::render {

static io::BlockFormat blockFormatOf(rt::Format format) {
    return format == rt::Format::Bc6H ? io::BlockFormat::Bc6h : io::BlockFormat::Bc7;
}

static Rgba texelIn(const rt::Surface& surface, int x, int y) {
    if (rt::hasBlocks(surface.format)) {
        const uint8_t* block = surface.at(x / rt::blockSide, y / rt::blockSide);
        return io::decodeBlockImage({blockFormatOf(surface.format), rt::blockSide, rt::blockSide,
                                     Bytes(block, block + io::BlockImage::blockBytes)})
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

StreamCopy::StreamCopy(lightmap::Footage footage, const lightmap::GameFormat& choice, int workers)
    : m_footage(std::move(footage)), m_pages(m_footage.clip->timeline, m_footage.track()),
      m_format(choice.of(m_pages.source().shape)) {
    const rt::Shape& shape = m_pages.source().shape;
    const uint64_t bytes = rt::imageBytes(m_format, shape.width, shape.height);
    requireMemory(double(LMC_STREAM_TEXTURES * bytes));
    if (!m_stream.open(m_pages.source(), {m_format}, false, workers))
        throw std::bad_alloc();
    for (int i = 0; i < LMC_STREAM_TEXTURES; ++i) {
        m_memory[i].resize(bytes);
        m_surfaces[i] = rt::Surface::tight(m_memory[i].data(), shape.width, shape.height, m_format);
    }
}

void StreamCopy::update(double hours, double seconds, const std::function<void(const lmc_upload&)>& take) {
    m_stream.update(hours, seconds, SIZE_MAX);
    while (const lmc_upload* upload = m_stream.next()) {
        const rt::Surface& copy = m_surfaces[upload->texture];
        uint8_t* row =
            copy.at(int(rt::unitsAlong(m_format, upload->rect.x)), int(rt::unitsAlong(m_format, upload->rect.y)));
        for (size_t from = 0; from < upload->bytes; from += upload->row_bytes)
            std::memcpy(row + ptrdiff_t(from / upload->row_bytes) * copy.step,
                        static_cast<const uint8_t*>(upload->texels) + from, upload->row_bytes);
        m_unpacked[upload->texture] = {};
        if (take)
            take(*upload);
    }
    m_pages.check(m_stream.fault());
}

Rgba StreamCopy::texel(int x, int y) const {
    const lmc_view view = m_stream.view();
    Rgba value = texelIn(m_surfaces[view.first], x, y);
    const Rgba second = texelIn(m_surfaces[view.second], x, y);
    for (size_t channel = 0; channel < 4; ++channel)
        value[channel] = std::lerp(value[channel], second[channel], view.fraction);
    return value;
}

const Image& StreamCopy::unpacked(int texture) {
    const Rect bounds = m_footage.track().shape.bounds();
    Image& image = m_unpacked[texture];
    if (!image.empty())
        return image;
    if (rt::hasBlocks(m_format))
        return image = io::decodeBlockImage({blockFormatOf(m_format), bounds.width, bounds.height, m_memory[texture]})
                           .converted(PixelFormat::Rgba16F);
    image = Image(bounds.width, bounds.height, PixelFormat::Rgba16F);
    for (int y = 0; y < bounds.height; ++y)
        for (int x = 0; x < bounds.width; ++x)
            image.setTexel(x, y, texelIn(m_surfaces[texture], x, y));
    return image;
}

Image StreamCopy::region(double hours, const Rect& rect, const Progress& progress) {
    update(hours, INFINITY, [&](const lmc_upload&) { progress.check(); });
    const lmc_view view = m_stream.view();
    const Image &first = unpacked(view.first), &second = unpacked(view.second);
    Image image(rect.width, rect.height, PixelFormat::Rgba16F);
    for (int y = 0; y < rect.height; ++y)
        lightmap::mixTexels(image.format(), first.at(rect.x, rect.y + y), second.at(rect.x, rect.y + y), view.fraction,
                            size_t(rect.width), image.at(0, y));
    return image;
}

} // namespace lmc::render
